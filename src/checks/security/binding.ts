// Questions about one imagined request. Unlike in the simulator, a symbol here equals only itself,
// so `request.principal.id = '${var.id}'` shuts out a stranger instead of leaving a doubt.
import { constant, FALSE, mapLeaves, mentions, some, TRUE } from '../../core/logic/formula.js';
import type { Formula, Leaf } from '../../core/logic/formula.js';
import { formatInstant } from '../../core/logic/time.js';
import { passes, type ValueTest } from '../../core/logic/value-test.js';
import { TIMESTAMP } from '../../core/logic/variables.js';
import { storedUserName } from '../../core/tenancy/user-name.js';

/** The values of a variable: none if it is absent, undefined if it may be anything. */
export type Binding = (variable: string) => readonly string[] | undefined;

/** A value that no statement names. */
export const UNNAMED: readonly string[] = ['\0'];

/** A bound variable is taken to differ from any other variable that it is compared with. */
export function bind(formula: Formula, binding: Binding): Formula {
  return mapLeaves(formula, (leaf) => {
    if (leaf.kind === 'unknown') return leaf;
    if (leaf.kind === 'related') return (binding(leaf.left) ?? binding(leaf.right)) ? FALSE : leaf;
    const values = binding(leaf.variable);
    if (!values) return leaf;
    const test = leaf.variable.endsWith('.user.name') ? asStored(leaf.test) : leaf.test;
    return constant(values.some((value) => passes(test, value)));
  });
}

function asStored(test: ValueTest): ValueTest {
  if (!('globs' in test)) return test;
  return { ...test, globs: test.globs.flatMap((glob) => [glob, glob.map(storedUserName)]) };
}

/** What a formula requires of the kept leaves, if all others turn out in its favour. */
export function project(formula: Formula, keep: (leaf: Leaf) => boolean): Formula {
  return mapLeaves(formula, (leaf, positive) => (keep(leaf) ? leaf : constant(positive)));
}

/** A fact such as whether a statement exists, rather than a part of a `where` clause. */
export function isAssumption(leaf: Leaf): boolean {
  return leaf.kind === 'unknown' && !leaf.written;
}

export function isPrincipalVariable(variable: string): boolean {
  return /^request\.(principal|user|groups|instance|resource|service)\b/.test(variable);
}

/** What to add to a formula so that it speaks of requests from now on. */
export function fromNow(formula: Formula, now: Date): Formula {
  if (!mentions(formula, (variable) => variable === TIMESTAMP)) return TRUE;
  return some(TIMESTAMP, { kind: 'after', bound: formatInstant(now.getTime()) });
}

/** The plain strings that the leaves compare a variable with. */
export function valuesNamed(leaves: readonly Leaf[], variable: string): string[] {
  return leaves.flatMap((leaf) =>
    leaf.kind === 'some' && leaf.variable === variable && 'globs' in leaf.test
      ? leaf.test.globs.filter((glob) => glob.length === 1).flat()
      : [],
  );
}
