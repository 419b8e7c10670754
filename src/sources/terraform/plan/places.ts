import { groupBy } from '../../../core/collections.js';
import { mayEqual } from '../../../core/logic/value-test.js';
import type { Origin } from '../../../core/problem.js';
import { hasSymbol } from '../../../core/symbol.js';
import { mergeDeclarations } from '../../../core/tenancy/declarations.js';
import type { FileTree } from '../../types.js';
import { readTerraform } from '../read-terraform.js';

/** Where the repository writes what a plan holds, as far as that can be told from names. */
export interface Places {
  ofResource(name: string): Origin | undefined;
  ofStatement(text: string, policy: string): Origin | undefined;
}

export async function findPlaces(tree: FileTree): Promise<Places> {
  const { stacks } = await readTerraform(tree);
  const { policies, groups, compartments, users } = mergeDeclarations(
    stacks.map(({ declarations }) => declarations),
  );
  const named = finder([...policies, ...groups, ...compartments, ...users], ({ name }) => name);
  const written = finder(
    policies.flatMap(({ name, statements }) => statements.map((it) => ({ ...it, policy: name }))),
    ({ text }) => text,
  );
  return {
    ofResource: (name) => named(name)[0]?.origin,
    ofStatement(text, policy) {
      const fitting = written(text.trim());
      return (fitting.find((it) => mayEqual(it.policy, policy)) ?? fitting[0])?.origin;
    },
  };
}

/** Finds the items with exactly a text, or else those whose symbols could give it. */
function finder<T>(items: T[], textOf: (item: T) => string): (text: string) => T[] {
  const exact = groupBy(items, textOf);
  const symbolic = items.filter((item) => hasSymbol(textOf(item)));
  return (text) => exact.get(text) ?? symbolic.filter((item) => mayEqual(textOf(item), text));
}
