import { uniqueBy } from '../core/collections.js';
import type { Sources, Unread } from '../sources/types.js';
import type { Config } from './config-schema.js';
import type { Gap, Review } from './types.js';

type Gaps = Pick<Review, 'gaps' | 'not_analysed'>;
type Entry = Unread & { removed?: boolean };

/** All that cannot be read in one commit. */
export function allGaps({ unread }: Sources, config: Config): Gaps {
  return sortOut(
    unread.filter(({ kind }) => kind !== 'other-file'),
    config,
  );
}

/** What changed and cannot be read. `fingerprints` says what is behind the gaps that block. */
export function changedGaps(
  base: Sources,
  head: Sources,
  config: Config,
): Gaps & { fingerprints: string[] } {
  const key = ({ subject, fingerprint }: Unread): string => `${subject}\n${fingerprint}`;
  const onlyIn = (own: Sources, other: Sources): Unread[] => {
    const others = new Set(other.unread.map(key));
    return own.unread.filter((it) => !others.has(key(it)));
  };
  const gone = onlyIn(base, head);
  const added: Entry[] = onlyIn(head, base).filter((now) => {
    const same = gone.findIndex((old) => old.subject === now.subject);
    const moved = gone.findIndex(
      (old) => old.fingerprint === now.fingerprint && old.kind === now.kind,
    );
    if (same >= 0 || moved >= 0) gone.splice(same >= 0 ? same : moved, 1);
    return (same >= 0 || moved < 0) && (now.kind !== 'other-file' || base.files.includes(now.file));
  });
  const removed: Entry[] = gone
    .filter(({ kind }) => kind !== 'other-file')
    .map((old) => ({
      ...old,
      removed: true,
      message: `Before the change: ${old.message}`,
      hint: REMOVED_HINT,
    }));
  const entries = [...added, ...removed];
  const fingerprints = entries
    .filter((it) => blocks(it, config))
    .map((it) => `${key(it)}${it.removed ?? ''}`);
  return { ...sortOut(entries, config), fingerprints };
}

const REMOVED_HINT = 'Check what it granted or denied.';

function sortOut(entries: readonly Entry[], config: Config): Gaps {
  const gapsOf = (blocking: boolean): Gap[] =>
    uniqueBy(
      entries.filter((it) => blocks(it, config) === blocking),
      (it) => [it.file, it.line, it.message].join(),
    ).map(({ message, hint, file, line, removed }) => ({
      message,
      hint,
      file,
      line,
      ...(removed && { removed }),
    }));
  return { gaps: gapsOf(true), not_analysed: gapsOf(false) };
}

function blocks({ kind, removed }: Entry, { gate }: Config): boolean {
  if (kind === 'module') return gate.unread_modules === 'all';
  if (kind === 'policy-module') return gate.unread_modules !== 'none';
  // A broken file cannot have been deployed, and repairing it must not need an approval.
  return !(removed && kind === 'file');
}
