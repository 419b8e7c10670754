import { statSync, type BigIntStats } from 'node:fs';
import { resolve } from 'node:path';
import { isDownloaded } from './entries.js';
import { askGit, runGit } from './run-git.js';

export interface Tracked {
  mode: string;
  id: string;
  /** Left off the disk on purpose, by a sparse checkout. */
  sparse: boolean;
  /** Whether a file with this status still has the content of `id`. */
  matches(status: BigIntStats): boolean;
}

const RECORD = /(\S) (\d+) (\w+) (\d)\t([^\0]*)\0((?: {2}.*\n)*)/g;
const STATUS = /ctime: (\d+):(\d+)\s+mtime: (\d+):(\d+)\s.*\ssize: (\d+)/s;
const BILLION = 1_000_000_000n;

/**
 * The tracked and the untracked, not ignored, paths below a folder, as Latin-1 bytes. Undefined if
 * git has nothing to say: outside a checkout, or in a folder that is ignored whole.
 */
export async function listCheckout(
  dir: string,
): Promise<Map<string, Tracked | undefined> | undefined> {
  // Asking git which files are modified would run the repository's clean filters, so the recorded
  // status of each file is compared here instead.
  const [staged, others, index] = await Promise.all([
    runGit(dir, ['ls-files', '-z', '-t', '--stage', '--debug']),
    runGit(dir, ['ls-files', '-z', '--others', '--exclude-standard']),
    askGit(dir, ['rev-parse', '--git-path', 'index']),
  ]);
  if (!staged.ok || !others.ok || index === undefined) return undefined;
  const written = statSync(resolve(dir, index), { bigint: true, throwIfNoEntry: false })?.mtimeNs;

  const paths = new Map<string, Tracked | undefined>();
  for (const raw of others.output.toString('latin1').split('\0')) {
    if (raw !== '' && !isDownloaded(raw)) paths.set(raw.replace(/\/$/, ''), undefined);
  }
  for (const record of staged.output.toString('latin1').matchAll(RECORD)) {
    const [, tag, mode = '', id = '', stage, raw = '', recorded = ''] = record;
    const matches = (status: BigIntStats): boolean =>
      // A file changed in the instant that the index was written may differ with the same status.
      stage === '0' && status.mtimeNs < (written ?? 0n) && hasStatus(status, recorded);
    paths.set(raw, { mode, id, sparse: tag === 'S', matches });
  }
  return paths.size > 0 ? paths : undefined;
}

function hasStatus({ ctimeNs, mtimeNs, size }: BigIntStats, recorded: string): boolean {
  const actual = [ctimeNs / BILLION, ctimeNs % BILLION, mtimeNs / BILLION, mtimeNs % BILLION, size];
  return STATUS.exec(recorded)?.slice(1).join() === actual.join();
}
