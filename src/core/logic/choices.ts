// A small satisfiability search. It only proposes values; `passes` says what they mean.
import { groupBy, unique, uniqueBy } from '../collections.js';
import { Budget, BudgetExceeded } from './budget.js';
import type { Formula, Leaf } from './formula.js';
import { constant, leavesOf, mapLeaves, or, TRUE, unknown } from './formula.js';
import { sampleStrings } from './sample-strings.js';
import { sampleInstants } from './sample-times.js';
import { timeValue } from './time.js';
import { passes } from './value-test.js';
import { isAlwaysPresent, isSetVariable, isTimeVariable } from './variables.js';
import { POLICY_TYPE, TIMESTAMP } from './variables.js';

type Test = Extract<Leaf, { kind: 'some' }>;

/** Values that make a formula true. A variable that is not listed may be anything. */
export interface Witness {
  /** By variable, in the author's case. No values means absent. */
  values: Map<string, string[]>;
  /** The leaves that could not be decided, and what was assumed of each. */
  assumed: { leaf: Exclude<Leaf, Test>; holds: boolean }[];
  /** The search gave up, so the formula may in fact be impossible. */
  exhausted: boolean;
}

export interface Choice {
  decide: (leaf: Leaf) => boolean | undefined;
  record: (witness: Witness) => void;
}

interface Search {
  budget: Budget;
  thorough: boolean;
  impossible: Set<string>;
  /** A set is searched as one yes-or-no leaf for each value that it could hold. */
  members: Map<string, { label: string; value: string }>;
}

/** Throws `BudgetExceeded` when it gives up. */
export function findChoices(formula: Formula): Choice[] | undefined {
  const cautious = mapLeaves(formula, (leaf, positive) =>
    leaf.kind === 'some' ? leaf : constant(!positive),
  );
  const hasPatterns = testsIn(formula, () => true).some(
    ({ test }) => 'globs' in test && test.globs.some((glob) => glob.length > 1),
  );
  for (const attempt of unique([cautious, formula])) {
    for (const thorough of hasPatterns ? [false, true] : [true]) {
      const state: Search = {
        budget: new Budget(),
        thorough,
        impossible: new Set(),
        members: new Map(),
      };
      const choices = choose(expandSets(attempt, state), state);
      if (choices) return choices;
    }
  }
  return undefined;
}

function testsIn(formula: Formula, wanted: (variable: string) => boolean): Test[] {
  return leavesOf(formula).filter(
    (leaf): leaf is Test => leaf.kind === 'some' && wanted(leaf.variable),
  );
}

function distinctStrings(tests: readonly Test[], { budget, thorough }: Search): string[] {
  const samples =
    tests[0]?.variable === POLICY_TYPE
      ? ['allow', 'deny']
      : sampleStrings(
          tests.map(({ test }) => test),
          budget,
          thorough,
        );
  budget.spend(Math.ceil((samples.length * tests.length) / 10));
  return uniqueBy(samples, (value) => tests.map(({ test }) => passes(test, value)).join());
}

function expandSets(formula: Formula, search: Search): Formula {
  const expanded = new Map<string, Formula>();
  for (const [variable, tests] of groupBy(testsIn(formula, isSetVariable), (it) => it.variable)) {
    const values = distinctStrings(tests, search);
    for (const { key, label, test } of tests) {
      const passing = values.filter((value) => passes(test, value));
      const members = passing.map((value) => {
        const member = unknown(`\0${variable} holds ${value}`);
        search.members.set(member.key, { label, value });
        return member;
      });
      expanded.set(key, or(members));
    }
  }
  return mapLeaves(formula, (leaf) => expanded.get(leaf.key) ?? leaf);
}

/** Deeper than any real condition, and far from the limit of the call stack. */
const MAX_DEPTH = 1500;

function choose(formula: Formula, search: Search, depth = 0): Choice[] | undefined {
  if (formula === TRUE) return [];
  if (formula.kind === 'constant' || search.impossible.has(formula.key)) return undefined;
  if (depth > MAX_DEPTH) throw new BudgetExceeded();
  for (const choice of choicesFor(firstLeaf(formula), formula, search)) {
    search.budget.spend(leavesOf(formula).length);
    const rest = mapLeaves(formula, (leaf) => {
      const value = choice.decide(leaf);
      return value === undefined ? leaf : constant(value);
    });
    const others = choose(rest, search, depth + 1);
    if (others) return [choice, ...others];
  }
  search.impossible.add(formula.key);
  return undefined;
}

/** A leaf of the smallest part, which is the likeliest to cut the search short. */
function firstLeaf(formula: Formula): Leaf {
  if (formula.kind === 'not') return firstLeaf(formula.part);
  if (formula.kind === 'constant') throw new Error('A simplified formula holds no constant.');
  if (!('parts' in formula)) return formula;
  return firstLeaf(formula.parts.reduce((a, b) => (b.key.length < a.key.length ? b : a)));
}

function choicesFor(leaf: Leaf, formula: Formula, search: Search): Choice[] {
  if (leaf.kind !== 'some') return [false, true].map((holds) => assume(leaf, holds, search));
  if (isTimeVariable(leaf.variable)) {
    const tests = testsIn(formula, isTimeVariable);
    const at = (test: Test, ms: number): boolean => passes(test.test, timeValue(test.variable, ms));
    const instants = uniqueBy(sampleInstants(tests, search.budget), (ms) =>
      tests.map((test) => at(test, ms)).join(),
    );
    return instants.map((ms) => ({
      decide: (it) => (it.kind === 'some' && isTimeVariable(it.variable) ? at(it, ms) : undefined),
      record: ({ values }) => values.set(TIMESTAMP, [timeValue(TIMESTAMP, ms)]),
    }));
  }
  const { variable, label } = leaf;
  const strings = distinctStrings(
    testsIn(formula, (name) => name === variable),
    search,
  );
  const options = [...strings.map((value) => [value]), ...(isAlwaysPresent(variable) ? [] : [[]])];
  return options.map((option) => ({
    decide: (it) =>
      it.kind === 'some' && it.variable === variable
        ? option.some((value) => passes(it.test, value))
        : undefined,
    record: ({ values }) => values.set(label, option),
  }));
}

function assume(leaf: Exclude<Leaf, Test>, holds: boolean, search: Search): Choice {
  const member = search.members.get(leaf.key);
  return {
    decide: (it) => (it.key === leaf.key ? holds : undefined),
    record: ({ values, assumed }) => {
      if (!member) return void assumed.push({ leaf, holds });
      const same = [...values.keys()].find((it) => it.toLowerCase() === member.label.toLowerCase());
      const label = same ?? member.label;
      values.set(label, [...(values.get(label) ?? []), ...(holds ? [member.value] : [])]);
    },
  };
}
