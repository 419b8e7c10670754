import { groupBy, remember } from '../../core/collections.js';
import type { Compartment, Statement, Tenancy } from '../../core/tenancy/types.js';
import { tally, type Tally } from './tally.js';

export interface PathCount extends Tally {
  /** The statements attached to the compartment itself. */
  attached: readonly Statement[];
}

/** The statements on the way from the root to each compartment, parents first. */
export function countPaths({ tree, statements }: Tenancy): Map<Compartment, PathCount> {
  const byCompartment = groupBy(statements, ({ policy }) => policy.compartment);
  const counts = new Map<Compartment, PathCount>();
  const countAt = (compartment: Compartment): PathCount =>
    remember(counts, compartment, () => {
      const above = compartment.parent ? countAt(compartment.parent) : { least: 0, most: 0 };
      const attached = byCompartment.get(compartment) ?? [];
      const own = tally(attached.map(({ when }) => when));
      return { attached, least: above.least + own.least, most: above.most + own.most };
    });
  for (const compartment of [...tree.all, ...byCompartment.keys()]) countAt(compartment);
  return counts;
}
