import type { Catalog } from '../../../core/catalog/types.js';
import { groupBy, remember } from '../../../core/collections.js';
import { FALSE, mentions, TRUE, type Formula } from '../../../core/logic/formula.js';
import { coverageOf, type Coverage } from '../../../core/simulation/coverage.js';
import { ADMINISTRATORS } from '../../../core/tenancy/principal-key.js';
import type { Grant } from '../../../core/tenancy/types.js';
import type { CheckContext } from '../../strategy.js';
import { isPrincipalVariable, project } from '../binding.js';
import { isShared } from '../shared-grants.js';
import { SENSITIVE } from './steps.js';
import type { Holder, World } from './types.js';

const parts = new WeakMap<Coverage, string[]>();

/** The permissions that a grant may cover, of those that some route needs. */
export function sensitiveParts(grant: Grant, catalog: Catalog): string[] {
  const coverage = coverageOf(grant, catalog);
  return remember(parts, coverage, () => SENSITIVE.filter((it) => coverage.covers(it) !== FALSE));
}

/** Finds who holds any permission that a route needs. The Administrators have nothing to gain. */
export function surveyHolders({ tenancy, now }: CheckContext): World {
  const partsOf = (grant: Grant): string[] => sensitiveParts(grant, tenancy.catalog);
  const holders = new Map<string, Holder[]>();
  const shared: Holder[] = [];
  for (const [id, all] of tenancy.grants) {
    const grants = all.filter((it) => isLocalAllow(it) && partsOf(it).length > 0);
    const grantee = grants[0]?.grantee;
    if (!grantee || id === ADMINISTRATORS) continue;
    const pinned = grants.map((grant) => ({
      grant,
      pin: isShared(grantee) ? pinOf(grant) : TRUE,
    }));
    for (const [key, members] of groupBy(pinned, ({ pin }) => pin.key)) {
      const holds = new Map<string, Grant[]>();
      for (const { grant } of members) {
        for (const permission of partsOf(grant)) remember(holds, permission, () => []).push(grant);
      }
      const pin = members[0]?.pin ?? TRUE;
      const holder = { id: `${id} ${key}`, grantees: [grantee], holds, pin };
      remember(holders, id, () => []).push(holder);
      if (isShared(grantee)) shared.push(holder);
    }
  }
  return { tenancy, now, holders, shared };
}

/** Someone who is all of these groups at once. */
export function joinHolders(ids: readonly string[], { holders, tenancy }: World): Holder {
  const grantees = ids.map((id) => tenancy.directory.member(id));
  const holds = new Map<string, Grant[]>();
  for (const holder of ids.flatMap((id) => holders.get(id) ?? [])) {
    for (const [permission, grants] of holder.holds) {
      holds.set(permission, [...(holds.get(permission) ?? []), ...grants]);
    }
  }
  return { id: ids.join(' and '), grantees, holds, pin: TRUE };
}

/** An allow that bears on this tenancy, which an `endorse` does not. */
export function isLocalAllow({ effect, kind }: Grant): boolean {
  return effect === 'allow' && kind !== 'endorse';
}

function pinOf({ condition }: Grant): Formula {
  return project(condition, (leaf) => mentions(leaf, isPrincipalVariable));
}
