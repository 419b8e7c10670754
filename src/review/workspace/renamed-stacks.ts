import type { Stack } from '../../sources/types.js';

/** A stack that is gone and one that is new are the same if they share this much. */
const LEAST_LIKENESS = 0.5;

/** The stacks before a change, with each that was renamed under its new name. */
export function followRenames(before: readonly Stack[], after: readonly Stack[]): Stack[] {
  const onlyIn = (own: readonly Stack[], other: readonly Stack[]): [Stack, Set<string>][] =>
    own
      .filter(({ name }) => !other.some((it) => it.name === name))
      .map((it) => [it, contentOf(it)]);
  const added = onlyIn(after, before);
  const pairs = onlyIn(before, after).flatMap(([old, content]) =>
    added.map(([now, other]) => {
      const shared = [...content].filter((item) => other.has(item)).length;
      const likeness = (2 * shared) / (content.size + other.size || 1);
      return {
        old,
        now,
        likeness: likeness + (old.directory === now.directory ? LEAST_LIKENESS : 0),
      };
    }),
  );
  const names = new Map<Stack, string>();
  const taken = new Set<Stack>();
  for (const { old, now, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || names.has(old) || taken.has(now)) continue;
    names.set(old, now.name);
    taken.add(now);
  }
  return before.map((stack) => ({ ...stack, name: names.get(stack) ?? stack.name }));
}

function contentOf({ declarations: { policies, groups, compartments } }: Stack): Set<string> {
  const statements = policies.flatMap((policy) => policy.statements.map(({ text }) => text));
  const names = [...groups, ...compartments].map(({ name }) => name);
  return new Set(
    [...statements, ...names].map((text) => text.toLowerCase().replaceAll(/\s+/g, '')),
  );
}
