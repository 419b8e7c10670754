import type { Formula, Leaf } from './formula.js';
import { and, FALSE, leavesOf, mapLeaves, not, TRUE } from './formula.js';
import { implies } from './solve.js';
import type { Glob, ValueTest } from './value-test.js';
import { isAlwaysPresent } from './variables.js';

/** Simplifying asks the solver twice for every leaf, so it is kept to what a person could read. */
const MAX_LEAVES_TO_SIMPLIFY = 16;
const MAX_LENGTH = 200;

/** A formula in short, given that `assumed` holds. Undefined when it always holds. */
export function describeFormula(formula: Formula, assumed: Formula = TRUE): string | undefined {
  if (implies(assumed, formula)) return undefined;
  const small = leavesOf(formula).length <= MAX_LEAVES_TO_SIMPLIFY;
  const text = describe(small ? simplify(formula, assumed) : formula, true);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}

/** Drops each occurrence of a leaf that makes no difference, until none is left to drop. */
function simplify(formula: Formula, assumed: Formula): Formula {
  for (let target = 0, count = 1; target < count; target++) {
    for (const value of [TRUE, FALSE]) {
      count = 0;
      const shorter = mapLeaves(formula, (leaf) => (count++ === target ? value : leaf));
      const same =
        shorter !== formula &&
        implies(and([assumed, formula]), shorter) &&
        implies(and([assumed, shorter]), formula);
      if (same) return simplify(shorter, assumed);
    }
  }
  return formula;
}

function describe(formula: Formula, positive: boolean): string {
  if (formula.kind === 'constant') return (formula === TRUE) === positive ? 'always' : 'never';
  if (formula.kind === 'not') return describe(formula.part, !positive);
  if (!('parts' in formula)) return describeLeaf(formula, positive, false);
  const all = (formula.kind === 'and') === positive;
  const parts = formula.parts.map((part) => (positive ? part : not(part)));
  // "x is present" with "x is not 'a'" is what the language writes as `x != 'a'`.
  const negated = parts.flatMap((it) =>
    it.kind === 'not' && it.part.kind === 'some' ? it.part : [],
  );
  const isPresence = (it: Formula, variable: string): boolean =>
    all && it.kind === 'some' && it.test.kind === 'any' && it.variable === variable;
  const texts = parts
    .filter((part) => !negated.some(({ variable }) => isPresence(part, variable)))
    .map((part) => {
      if (part.kind !== 'not' || part.part.kind !== 'some') return describe(part, true);
      const { variable } = part.part;
      return describeLeaf(
        part.part,
        false,
        parts.some((it) => isPresence(it, variable)),
      );
    });
  return texts.length === 1 ? (texts[0] ?? '') : `${all ? 'all' : 'any'} {${texts.join(', ')}}`;
}

export function describeLeaf(leaf: Leaf, positive: boolean, knownPresent = false): string {
  if (leaf.kind === 'unknown') return positive ? leaf.name : `not (${leaf.name})`;
  if (leaf.kind === 'related') return `${leaf.left} ${positive ? '=' : '!='} ${leaf.right}`;
  const { label, test } = leaf;
  if (test.kind === 'any') return `${label} is ${positive ? 'present' : 'absent'}`;
  if (positive || test.kind !== 'matches') {
    return `${label} ${positive ? '' : 'not '}${describeTest(test)}`;
  }
  const values = describeValues(test.globs);
  if (!knownPresent && !isAlwaysPresent(leaf.variable))
    return `${label} is absent or not ${values}`;
  return `${label} ${test.globs.length > 1 ? 'not in' : '!='} ${values}`;
}

function describeTest(test: Exclude<ValueTest, { kind: 'any' }>): string {
  if (test.kind === 'between') return `between '${test.from}' and '${test.to}'`;
  if ('bound' in test) return `${test.kind} '${test.bound}'`;
  const operator = test.globs.length > 1 ? 'in' : '=';
  return `${test.kind === 'outside' ? 'holding more than' : operator} ${describeValues(test.globs)}`;
}

function describeValues(globs: readonly Glob[]): string {
  const values = globs.map((glob) => (glob.length > 1 ? `/${glob.join('*')}/` : `'${glob[0]}'`));
  return values.length > 1 ? `(${values.join(', ')})` : values.join();
}
