// Finds the grants that overlap a statement without a pass over the tenancy. One index serves every
// tenancy that shares its compartments; the few lists that differ from it are searched directly.
import { groupBy, remember } from '../collections.js';
import { coverageOf } from '../simulation/coverage.js';
import type { CompartmentTree } from '../tenancy/compartment-tree.js';
import type { Compartment, Grant, Tenancy } from '../tenancy/types.js';
import { allGrants } from './comparison.js';

interface Index extends Pick<Tenancy, 'grants' | 'catalog'> {
  /** Grants that cover the same, by their scope. */
  shelves: { sample: Grant; byScope: Map<Compartment, Grant[]> }[];
}

/** Past this share of lists that differ, the index is built again. */
const MOST_STALE = 0.1;

const indexes = new WeakMap<CompartmentTree, Index>();
const views = new WeakMap<Tenancy, { index: Index; stale: ReadonlySet<string> }>();

/**
 * The ids of the grantees that may have such a grant, in order. Some may not.
 *
 * @param covers must depend on nothing but the grant's action and effect
 */
export function granteesWith(
  tenancy: Tenancy,
  covers: (grant: Grant) => boolean,
  near: (scope: Compartment) => boolean,
): string[] {
  const { index, stale } = remember(views, tenancy, () => viewOf(tenancy));
  const found = new Set(stale);
  for (const { sample, byScope } of index.shelves) {
    if (!covers(sample)) continue;
    byScope.forEach((grants, scope) => {
      if (near(scope)) for (const { grantee } of grants) found.add(grantee.id);
    });
  }
  return [...found].sort();
}

function viewOf(tenancy: Tenancy): { index: Index; stale: Set<string> } {
  const { tree, grants, catalog } = tenancy;
  const known = indexes.get(tree);
  const stale = new Set<string>();
  grants.forEach((list, id) => {
    if (known?.grants.get(id) !== list) stale.add(id);
  });
  if (known?.catalog === catalog && stale.size <= grants.size * MOST_STALE) {
    return { index: known, stale };
  }
  const alike = groupBy(allGrants(tenancy), (grant) => coverageOf(grant, catalog));
  const shelves = [...alike.values()].flatMap((all) =>
    all[0] ? { sample: all[0], byScope: groupBy(all, ({ scope }) => scope) } : [],
  );
  const index = { grants, catalog, shelves };
  indexes.set(tree, index);
  return { index, stale: new Set() };
}
