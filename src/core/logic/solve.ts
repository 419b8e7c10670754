import { LRUCache } from 'lru-cache';
import { BudgetExceeded } from './budget.js';
import { findChoices, type Choice, type Witness } from './choices.js';
import { and, not, TRUE, type Formula } from './formula.js';

export type { Witness };

/** The same few conditions come up again and again. The size is in characters of their keys. */
const outcomes = new LRUCache<string, 'possible' | 'impossible' | 'exhausted'>({
  maxSize: 4_000_000,
  sizeCalculation: (_, key) => key.length,
});

/**
 * Finds values that make a reduced formula true, if any can. It prefers a witness that holds
 * however the unknowns turn out.
 */
export function solve(formula: Formula): Witness | undefined {
  if (formula.kind === 'constant') return formula === TRUE ? witnessOf([]) : undefined;
  const known = outcomes.get(formula.key);
  if (known === 'impossible') return undefined;
  try {
    if (known !== 'exhausted') {
      const choices = findChoices(formula);
      outcomes.set(formula.key, choices ? 'possible' : 'impossible');
      return choices && witnessOf(choices);
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    outcomes.set(formula.key, 'exhausted');
  }
  return { ...witnessOf([]), exhausted: true };
}

/** False only when it is proved that the formula can never hold. */
export function isPossible(formula: Formula): boolean {
  return outcomes.get(formula.key) === 'possible' || solve(formula) !== undefined;
}

/** True only when it is proved. */
export function implies(premise: Formula, conclusion: Formula): boolean {
  return premise.key === conclusion.key || !isPossible(and([premise, not(conclusion)]));
}

function witnessOf(choices: readonly Choice[]): Witness {
  const witness: Witness = { values: new Map(), assumed: [], exhausted: false };
  for (const choice of choices) choice.record(witness);
  return witness;
}
