import { diffArrays } from 'diff/lib/diff/array.js';
import { statementRef } from '../../checks/statement-ref.js';
import { groupBy } from '../../core/collections.js';
import { canonicalText } from '../../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import type { StatementChange } from '../types.js';

type Change = Omit<StatementChange, 'tenancy'>;

/** A removed statement and an added one are one edit if they share this much of their words. */
const LEAST_LIKENESS = 0.6;
/** Past this many pairs in one policy, edits are shown as removals and additions. */
const MOST_PAIRS = 10_000;

/** The repository's statements that were added, removed, edited or moved to another policy. */
export function diffStatements(before: Tenancy, after: Tenancy): Change[] {
  const [gone, fresh] = [onlyIn(before, after), onlyIn(after, before)];
  const partners = new Map<Statement, Statement>();
  const pair = (old: Statement, now: Statement): void => {
    partners.set(now, old);
    gone.delete(old);
  };
  const unpaired = (): Statement[] => [...fresh].filter((it) => !partners.has(it));
  const written = ({ text, when }: Statement): string => text.trim() + JSON.stringify(when);
  for (const keyOf of [(it: Statement) => it.policy.id + written(it), canonicalText]) {
    const waiting = groupBy(gone, keyOf);
    for (const now of unpaired()) {
      const old = waiting.get(keyOf(now))?.shift();
      if (old) pair(old, now);
    }
  }
  const byPolicy = groupBy(gone, ({ policy }) => policy.name);
  for (const [name, added] of groupBy(unpaired(), ({ policy }) => policy.name)) {
    for (const [old, now] of likelyEdits(byPolicy.get(name) ?? [], added)) {
      if (gone.has(old) && !partners.has(now)) pair(old, now);
    }
  }
  return [
    ...[...fresh].flatMap((now): Change[] => {
      const old = partners.get(now);
      if (!old) return [{ change: 'added', after: statementRef(now) }];
      const refs = { before: statementRef(old), after: statementRef(now) };
      if (written(old) !== written(now))
        return [{ change: 'changed', ...refs, words: wordsOf(old.text, now.text) }];
      return old.policy.id === now.policy.id ? [] : [{ change: 'moved', ...refs }];
    }),
    ...[...gone].map((old): Change => ({ change: 'removed', before: statementRef(old) })),
  ];
}

function onlyIn(own: Tenancy, other: Tenancy): Set<Statement> {
  const shared = new Set(other.policies);
  return new Set(own.policies.flatMap((it) => (it.origin && !shared.has(it) ? it.statements : [])));
}

/** The likeliest first. */
function likelyEdits(
  removed: readonly Statement[],
  added: readonly Statement[],
): [Statement, Statement][] {
  if (removed.length * added.length > MOST_PAIRS) return [];
  const split = (it: Statement): [Statement, Set<string>] => [
    it,
    new Set(canonicalText(it).split(' ')),
  ];
  const candidates = added.map(split);
  return removed
    .map(split)
    .flatMap(([old, words]) =>
      candidates.map(([now, others]) => {
        const shared = [...words].filter((word) => others.has(word)).length;
        return { old, now, likeness: (2 * shared) / (words.size + others.size) };
      }),
    )
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ old, now }) => [old, now]);
}

function wordsOf(before: string, after: string): Change['words'] {
  const words = (text: string): string[] => text.trim().split(/\s+/);
  return diffArrays(words(before), words(after), { maxEditLength: 200 })?.map(
    ({ added, removed, value }) => ({
      change: added ? 'added' : removed ? 'removed' : 'same',
      text: `${value.join(' ')} `,
    }),
  );
}
