// Asked about a tenancy that is cut down to the grants that can bear on one, a check stays
// near-linear, though `any-user` is part of every principal.
import { bearsOn, permissionsOf } from '../core/access/classes.js';
import { remember } from '../core/collections.js';
import { FALSE } from '../core/logic/formula.js';
import { OPEN, reduce } from '../core/logic/reduce.js';
import { PRINCIPAL_TYPE } from '../core/logic/variables.js';
import type { ActorKind } from '../core/simulation/actor.js';
import { isShared } from '../core/simulation/actor.js';
import { coverageOf, type Coverage } from '../core/simulation/coverage.js';
import { PRINCIPAL_TYPES } from '../core/simulation/facts.js';
import { standingOf } from '../core/simulation/principal.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import { byList, indexGrants } from '../core/tenancy/grant-lists.js';
import type { Compartment, Grant, Tenancy } from '../core/tenancy/types.js';

/** One grantee's grants, by the id of their scope and then by what they cover. */
type Shelves = Map<string, Map<Coverage, Grant[]>>;

const UNPLACED = '';

/** Every other grant that may apply to this one's grantee, at its scope, for a permission of it. */
export function nearbyGrants(grant: Grant, tenancy: Tenancy): Grant[] {
  const { catalog } = tenancy;
  const bears = bearsOn(permissionsOf(grant, catalog), catalog);
  const anywhere = scopeKey(grant.scope) === UNPLACED;
  const scopes = [UNPLACED, ...lineage(grant.scope).map(({ id }) => id)];
  const { kind, memberships } = standingOf(tenancy, { grantees: [grant.grantee] });
  const found: Grant[] = [];
  for (const id of memberships.keys()) {
    const list = tenancy.grants.get(id);
    if (!list) continue;
    const shelves = shelvesOf(list, catalog)(kind);
    for (const key of anywhere ? shelves.keys() : scopes) {
      shelves.get(key)?.forEach((grants) => {
        if (!grants[0] || !bears(grants[0])) return;
        for (const other of grants) if (other !== grant) found.push(other);
      });
    }
  }
  return found;
}

/** The same compartments and groups, with no grants but these. */
export function withOnly(tenancy: Tenancy, kept: readonly Grant[]): Tenancy {
  return { ...tenancy, ...indexGrants(kept) };
}

/** Most grants to `any-user` ask for one type of principal, and so never bear on a group. */
export function mayApplyTo({ grantee, condition }: Grant, kind: ActorKind): boolean {
  if (!isShared(grantee)) return true;
  const type = PRINCIPAL_TYPES[kind];
  return reduce(condition, (variable) => (variable === PRINCIPAL_TYPE ? type : OPEN)) !== FALSE;
}

const shelvesOf = byList((grants, catalog) => {
  const byKind = new Map<ActorKind, Shelves>();
  return (kind: ActorKind): Shelves =>
    remember(byKind, kind, () => {
      const shelves: Shelves = new Map();
      for (const grant of grants.filter((it) => mayApplyTo(it, kind))) {
        const shelf = remember(shelves, scopeKey(grant.scope), () => new Map());
        remember(shelf, coverageOf(grant, catalog), () => []).push(grant);
      }
      return shelves;
    });
});

function scopeKey(scope: Compartment): string {
  return lineage(scope).some(({ floating }) => floating) ? UNPLACED : scope.id;
}
