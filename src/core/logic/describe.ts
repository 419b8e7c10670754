import type { Formula, Leaf } from './formula.js';
import { FALSE, leavesOf, mapLeaves, not, some, TRUE } from './formula.js';
import { implies } from './solve.js';
import { passes, type Glob, type ValueTest } from './value-test.js';
import { COMPARTMENT_ID, COMPARTMENT_NAME, isAlwaysPresent, isSetVariable } from './variables.js';

/** Simplifying asks the solver twice for every leaf, so it is kept to what a person could read. */
const MAX_LEAVES_TO_SIMPLIFY = 16;
const MAX_LENGTH = 200;

/** A formula in short. Undefined when it always holds. */
export function describeFormula(formula: Formula): string | undefined {
  if (implies(TRUE, formula)) return undefined;
  const small = leavesOf(formula).length <= MAX_LEAVES_TO_SIMPLIFY;
  const text = describe(small ? simplify(formula) : formula, true);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}

/** Drops each occurrence of a leaf that makes no difference, until none is left to drop. */
function simplify(formula: Formula): Formula {
  for (let target = 0, count = 1; target < count; target++) {
    for (const value of [TRUE, FALSE]) {
      count = 0;
      const shorter = mapLeaves(formula, (leaf) => (count++ === target ? value : leaf));
      const same = shorter !== formula && implies(formula, shorter) && implies(shorter, formula);
      if (same) return simplify(shorter);
    }
  }
  return formula;
}

function describe(formula: Formula, positive: boolean): string {
  if (formula.kind === 'constant') return (formula === TRUE) === positive ? 'always' : 'never';
  if (formula.kind === 'not') return describe(formula.part, !positive);
  if (!('parts' in formula)) return describeLeaf(formula, positive, false);
  const all = (formula.kind === 'and') === positive;
  const flat = partsOf(positive ? formula : not(formula), all);
  const parts = all ? subtractLists(flat) : flat;
  // "x is present" with "x is not 'a'" is what the language writes as `x != 'a'`.
  const present = new Set(
    parts.flatMap((part) => (all && part.kind === 'some' ? part.variable : [])),
  );
  const compared = new Set(parts.flatMap(comparedBy));
  const texts = parts
    .filter((part) => !all || !compared.has(presenceOf(part) ?? ''))
    .map((part) =>
      part.kind === 'not' && part.part.kind === 'some'
        ? describeLeaf(part.part, false, present.has(part.part.variable))
        : describe(part, true),
    );
  return texts.length === 1 ? (texts[0] ?? '') : `${all ? 'all' : 'any'} {${texts.join(', ')}}`;
}

/** The parts of an `all` or an `any`, with negations moved inward and nesting undone. */
function partsOf(formula: Formula, all: boolean): Formula[] {
  const inner = formula.kind === 'not' ? formula.part : formula;
  const positive = inner === formula;
  if (!('parts' in inner) || ((inner.kind === 'and') === positive) !== all) return [formula];
  return inner.parts.flatMap((part) => partsOf(positive ? part : not(part), all));
}

/** "x is a or b, and not a" is "x is b", which is how a value added to a list should read. */
function subtractLists(parts: readonly Formula[]): Formula[] {
  const [list] = parts.flatMap((part) => {
    if (part.kind !== 'some' || part.test.kind !== 'matches' || isSetVariable(part.variable))
      return [];
    const { test } = part;
    const bans = parts.flatMap((it) =>
      it.kind === 'not' && it.part.kind === 'some' && it.part.variable === part.variable
        ? { ban: it, test: it.part.test }
        : [],
    );
    const literal = test.globs.every((glob) => glob.length === 1);
    return literal && bans.length > 0 ? { part, globs: test.globs, bans } : [];
  });
  if (!list) return [...parts];
  const { part, bans } = list;
  const globs = list.globs.filter(([value = '']) => !bans.some(({ test }) => passes(test, value)));
  const rest = parts.filter((it) => it !== part && !bans.some(({ ban }) => ban === it));
  return subtractLists([...rest, some(part.label, { kind: 'matches', globs })]);
}

function presenceOf(formula: Formula): string | undefined {
  return formula.kind === 'some' && formula.test.kind === 'any' ? formula.variable : undefined;
}

/** The variables whose presence goes without saying beside this formula. */
function comparedBy(formula: Formula): string[] {
  const leaf = formula.kind === 'not' ? formula.part : formula;
  if (leaf.kind === 'related') return [leaf.left, leaf.right];
  if (leaf.kind === 'unknown') return leaf.about === undefined ? [] : [leaf.about];
  if ('parts' in leaf) {
    const [first = [], ...others] = leaf.parts.map(comparedBy);
    return first.filter((variable) => others.every((it) => it.includes(variable)));
  }
  return leaf.kind === 'some' && leaf.test.kind !== 'any' ? [leaf.variable] : [];
}

function describeLeaf(leaf: Leaf, positive: boolean, knownPresent = false): string {
  if (leaf.kind === 'unknown') {
    if (positive) return leaf.name;
    const equality = leaf.about !== undefined && leaf.name.startsWith(' = ', leaf.about.length);
    return equality ? leaf.name.replace(' = ', ' != ') : `not (${leaf.name})`;
  }
  if (leaf.kind === 'related') {
    const operator = positive ? '=' : '!=';
    if (leaf.relation === 'subset') return `${leaf.left} ${operator} ${leaf.right}`;
    const name = leaf.relation === 'equal' ? 'sets-equal' : 'sets-intersect';
    return `${positive ? '' : 'not '}${name}(${leaf.left}, ${leaf.right})`;
  }
  const { label, test } = leaf;
  if (test.kind === 'any') return `${label} is ${positive ? 'present' : 'absent'}`;
  if (positive || test.kind !== 'matches') {
    return `${label} ${positive ? '' : 'not '}${describeTest(test)}`;
  }
  const values = describeValues(test.globs);
  const filledIn = [COMPARTMENT_ID, COMPARTMENT_NAME].includes(leaf.variable);
  if (knownPresent || filledIn || isAlwaysPresent(leaf.variable)) {
    return `${label} ${test.globs.length > 1 ? 'not in' : '!='} ${values}`;
  }
  return `${label} is absent or not ${values}`;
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
