// What Terraform's defaults give is taken to be deployed, so it needs no assumption.
import { FALSE, mapLeaves, type Formula, type Leaf } from '../logic/formula.js';
import { solve, type Witness } from '../logic/solve.js';
import { OVERRIDDEN } from '../tenancy/declarations.js';

/** Where stacks share a tenancy, the name of one follows. */
export function isOverride(leaf: Leaf): boolean {
  return leaf.kind === 'unknown' && !leaf.written && leaf.name.startsWith(OVERRIDDEN);
}

export function byDefault(formula: Formula): Formula {
  return mapLeaves(formula, (leaf) => (isOverride(leaf) ? FALSE : leaf));
}

/** Prefers a witness that holds with the defaults as they are. */
export function solveByDefault(formula: Formula): Witness | undefined {
  const witness = solve(formula);
  return witness?.assumed.length ? (solve(byDefault(formula)) ?? witness) : witness;
}
