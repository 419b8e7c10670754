import { hasSymbol, symbol } from '../symbol.js';
import { hidesAddress, storedText } from '../tenancy/user-name.js';
import { relateToValues } from './compile.js';
import type { Formula, Leaf } from './formula.js';
import { and, constant, doubt, FALSE, mapLeaves, not, or, present, some } from './formula.js';
import { TRUE, undecided } from './formula.js';
import { globMatches, mayEqual, passes, type Glob, type ValueTest } from './value-test.js';

/** What is known of one variable in a request. */
export interface Fact {
  values: readonly string[];
  /** It may hold something beside `values`. */
  open: boolean;
  /** It is known to hold something, even if not what. */
  present?: boolean;
  /** Values that it is known not to hold. */
  excludes?: (value: string) => boolean;
  /** Values that it holds only when something else is so. */
  maybe?: readonly { value: string; when: Formula }[];
}

export type Facts = (variable: string) => Fact;

export const OPEN: Fact = { values: [], open: true };
export const ABSENT: Fact = { values: [], open: false };

export function known(...values: string[]): Fact {
  return { values, open: false };
}

/**
 * Evaluates as far as the facts go. With every variable known, and no symbol, the result is a
 * constant. Comparisons with a symbol come out as `unknown` leaves.
 */
export function reduce(formula: Formula, facts: Facts): Formula {
  return mapLeaves(formula, (leaf) => {
    if (leaf.kind !== 'some') return leaf.kind === 'related' ? reduceRelation(leaf, facts) : leaf;
    const fact = facts(leaf.variable);
    if (!fact.maybe?.length) return reduceTest(leaf, fact);
    const sure: Facts = (variable) => ({ ...facts(variable), maybe: undefined });
    const further = fact.maybe.map(({ value, when }) =>
      and([valuePasses(leaf.test, value), reduce(when, sure)]),
    );
    return or([reduceTest(leaf, fact), ...further]);
  });
}

function reduceTest(leaf: Extract<Leaf, { kind: 'some' }>, fact: Fact): Formula {
  const { test, label } = leaf;
  if (test.kind === 'matches' && fact.excludes) {
    const globs = test.globs.filter((glob) => glob.length > 1 || !fact.excludes?.(glob[0] ?? ''));
    const rest = some(label, { kind: 'matches', globs });
    return reduce(rest, () => ({ ...fact, excludes: undefined }));
  }
  if (test.kind === 'any' && (fact.present || fact.values.length > 0)) return TRUE;
  const outcomes = fact.values.map((value) => valuePasses(test, value));
  if (!fact.open) return or(outcomes);
  if (!('globs' in test)) return or([...outcomes, leaf]);
  const symbolic = test.globs.filter(isSymbolic);
  const globs = test.globs.filter((glob) => !isSymbolic(glob));
  if (symbolic.length === 0) return or([...outcomes, leaf]);
  const rest = some(label, { kind: test.kind, globs });
  const held = fact.present ? TRUE : present(label);
  if (test.kind === 'outside') {
    const other = undecided(label, `${label} is not ${symbolic.join()}`);
    return or([...outcomes, and([rest, other])]);
  }
  const equalities = symbolic.map((glob) =>
    and([held, undecided(label, `${label} = '${glob[0]}'`)]),
  );
  return or([...outcomes, rest, ...equalities]);
}

function isSymbolic(glob: Glob): boolean {
  return glob.some(hasSymbol);
}

function valuePasses(test: ValueTest, value: string): Formula {
  const symbolic = 'globs' in test && (hasSymbol(value) || test.globs.some(isSymbolic));
  if (!symbolic && !('globs' in test && hidesAddress(value))) return constant(passes(test, value));
  const matches = or(test.globs.map((glob) => valueMatches(glob, value)));
  return test.kind === 'matches' ? matches : not(matches);
}

function valueMatches(glob: Glob, value: string): Formula {
  if (!hasSymbol(value) && !isSymbolic(glob)) {
    if (!hidesAddress(value)) return constant(globMatches(glob, value));
    // A whole address can be checked against the digest, and a part of one cannot.
    if (glob.length === 1) return constant(globMatches(glob.map(storedText), value));
    return glob.join('') === '' ? TRUE : doubt(value, 'is', glob.join('*'));
  }
  if (glob.length === 1 && globMatches(glob, value)) return TRUE;
  const possible = mayEqual(value, glob.join(symbol('*')));
  return possible ? doubt(value, 'is', glob.join('*')) : FALSE;
}

function reduceRelation(leaf: Extract<Leaf, { kind: 'related' }>, facts: Facts): Formula {
  const [left, right] = [facts(leaf.left), facts(leaf.right)];
  const isOpen = ({ open, maybe = [] }: Fact): boolean => open || maybe.length > 0;
  if (isOpen(left) && isOpen(right)) {
    // What is already known of the two sides is part of the question.
    const seen = [left, right].map(({ values, maybe = [] }) => [
      ...values,
      ...maybe.map(({ value, when }) => value + when.key),
    ]);
    return seen.flat().length === 0 ? leaf : { ...leaf, key: leaf.key + JSON.stringify(seen) };
  }
  const [variable, { values }] = isOpen(right) ? [leaf.right, left] : [leaf.left, right];
  return values.length > 0 ? reduce(relateToValues(variable, values, leaf.relation), facts) : FALSE;
}
