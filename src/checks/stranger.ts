// Whether a condition really narrows. `x != 'a'`, `x = /*/` and "after 2020" only carve a little
// out: they still hold for a stranger, a request whose values no statement has in mind. The
// stranger does not depend on the condition, so weakening one can only let more strangers in.
import type { Formula, Leaf } from '../core/logic/formula.js';
import { and, constant, FALSE, mapLeaves, present } from '../core/logic/formula.js';
import { isPossible } from '../core/logic/solve.js';
import { DAY_MS, timeValue } from '../core/logic/time.js';
import { passes } from '../core/logic/value-test.js';
import { isTimeVariable } from '../core/logic/variables.js';

export interface Stranger {
  /** The variables that it is strange in. The others may hold whatever suits the condition. */
  variables: (variable: string) => boolean;
  /** With this, it must also get in at all hours and on all days of the following year. */
  now?: Date;
  /** Counts a condition that the repository cannot supply as one that keeps it out. */
  certain?: boolean;
}

/** Seven steps of this length meet every day of the week, and hours all round the clock. */
const STEP_MS = 54 * DAY_MS + 3.5 * 3_600_000;
const STEPS = [0, 1, 2, 3, 4, 5, 6];

/** An unknown that compares a variable with a symbol, which a stranger does not match either. */
const SYMBOLIC_MATCH = /^([\w.:@-]+) = /;

export function admitsStranger(formula: Formula, stranger: Stranger): boolean {
  const { variables, now, certain } = stranger;
  let timed = false;
  const strange = mapLeaves(formula, (leaf, positive) => {
    timed ||= leaf.kind === 'some' && isTimeVariable(leaf.variable);
    const value = strangeValue(leaf, variables);
    if (value) return value;
    return certain && leaf.kind === 'unknown' && leaf.written ? constant(!positive) : leaf;
  });
  if (!timed || !now) return isPossible(strange);
  const start = Date.UTC(now.getUTCFullYear() + 1, 0);
  return isPossible(and(STEPS.map((step) => atInstant(strange, start + step * STEP_MS))));
}

function strangeValue(leaf: Leaf, isStrange: Stranger['variables']): Formula | undefined {
  if (leaf.kind === 'related') return [leaf.left, leaf.right].some(isStrange) ? FALSE : undefined;
  if (leaf.kind === 'unknown') {
    const variable = leaf.written && SYMBOLIC_MATCH.exec(leaf.name)?.[1];
    return variable && isStrange(variable.toLowerCase()) ? FALSE : undefined;
  }
  const { variable, label, test } = leaf;
  if (isTimeVariable(variable) || !isStrange(variable)) return undefined;
  // Somebody has to set a tag, so even asking for any value of it narrows.
  if (variable.includes('.tag.')) return FALSE;
  const value = /[._]id$/.test(variable) ? 'ocid1.\0.oc1..\0' : '\0';
  return passes(test, value) ? present(label) : FALSE;
}

function atInstant(formula: Formula, ms: number): Formula {
  return mapLeaves(formula, (leaf) =>
    leaf.kind === 'some' && isTimeVariable(leaf.variable)
      ? constant(passes(leaf.test, timeValue(leaf.variable, ms)))
      : leaf,
  );
}
