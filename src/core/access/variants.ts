import { remember } from '../collections.js';
import { mentions, type Formula } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
import { isCompartmentVariable } from '../logic/variables.js';
import { combineFacts } from '../simulation/facts.js';
import type { Compartment } from '../tenancy/types.js';
import type { Comparison } from './comparison.js';
import { placeFacts } from './views.js';

const found = new WeakMap<Comparison, Map<string, Compartment[]>>();

/** The known compartments from `top` down in which a condition comes out otherwise than above. */
export function variantsOf(
  condition: Formula,
  top: Compartment,
  comparison: Comparison,
): Compartment[] {
  if (!mentions(condition, isCompartmentVariable)) return [];
  const { from, to } = comparison;
  const sides = from && from.tree !== to.tree ? [to, from] : [to];
  const outcomeAt = (place: Compartment): string =>
    sides
      .map((side) => placeFacts(side, side.tree.counterpart(place), place))
      .map(
        (facts) =>
          reduce(
            condition,
            combineFacts([facts], () => OPEN),
          ).key,
      )
      .join();
  const cache = remember(found, comparison, () => new Map());
  return remember(cache, `${top.id} ${condition.key}`, () => {
    const outcomes = new Map<Compartment | undefined, string>();
    return to.tree.subtree(top).filter((place) => {
      outcomes.set(place, outcomeAt(place));
      return outcomes.get(place) !== outcomes.get(place.parent) && !place.removed;
    });
  });
}
