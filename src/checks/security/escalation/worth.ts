// What a grant or a way is worth to whoever has it.
import { TRUE } from '../../../core/logic/formula.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant } from '../../../core/tenancy/types.js';
import { atMost, rankOf } from '../../severity.js';
import type { Severity } from '../../types.js';
import { changesThings, isOnEverything, verbOf } from '../strength.js';
import { WRITE_POLICIES } from './policy-ways.js';
import { OTHERS, type Way, type World } from './types.js';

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

export function discount(way: Way): Way {
  return way.doubt ? { ...way, severity: atMost('medium', way.severity) } : way;
}

/** It can grant itself anything in the way's scope. */
export function controls({ route, doubt, partial }: Way): boolean {
  return route === WRITE_POLICIES && !doubt && !partial;
}

export function isTotal({ severity }: Way): boolean {
  return severity === 'critical';
}

export function worstFirst(ways: Way[]): Way[] {
  const weigh = ({ severity, through, outcome, condition }: Way): number =>
    rankOf(severity) * 4 +
    // A named principal says more than "any", and a short way to the top more than a long one.
    (Boolean(through) === (outcome === OTHERS) ? 2 : 0) +
    (condition === TRUE ? 1 : 0);
  return ways.sort((a, b) => weigh(b) - weigh(a));
}
