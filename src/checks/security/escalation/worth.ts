// What a grant is worth to someone who takes it over.
import { TRUE } from '../../../core/logic/formula.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant } from '../../../core/tenancy/types.js';
import type { Severity } from '../../types.js';
import { changesThings, isOnEverything, verbOf } from '../strength.js';
import type { World } from './types.js';

export function worthOf(grant: Grant, { tenancy: { catalog } }: World): Severity {
  if (isOnEverything(grant) && changesThings(grant, catalog)) return 'high';
  if (verbOf(grant, catalog) !== 'manage') return 'low';
  return !grant.scope.parent && grant.condition === TRUE ? 'high' : 'medium';
}

/** Whether some allows, none of them under a condition of its own, give all that a grant does. */
export function isCovered(grant: Grant, allows: readonly Grant[], { tenancy }: World): boolean {
  const coverages = allows
    .filter(({ condition }) => condition === TRUE || condition.key === grant.condition.key)
    .filter(({ scope }) => contains(scope, grant.scope))
    .map((it) => coverageOf(it, tenancy.catalog));
  const wanted = coverageOf(grant, tenancy.catalog);
  if (coverages.includes(wanted)) return true;
  for (const permission of wanted.permissions) {
    if (!coverages.some((it) => it.covers(permission) === TRUE)) return false;
  }
  return true;
}
