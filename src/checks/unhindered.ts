import { permissionClasses } from '../core/access/classes.js';
import { viewpointOf } from '../core/access/views.js';
import { remember } from '../core/collections.js';
import { and, FALSE, not, TRUE } from '../core/logic/formula.js';
import { coverageOf } from '../core/simulation/coverage.js';
import { decide } from '../core/simulation/decide.js';
import { principalOf, type Principal, type Reach } from '../core/simulation/principal.js';
import type { Grant, Tenancy } from '../core/tenancy/types.js';
import { admitsStranger, type Stranger } from './stranger.js';

const denies = new WeakMap<Principal, Reach[]>();

/** The permissions of an allow that neither its condition nor a deny keeps from a stranger. */
export function unhindered(grant: Grant, tenancy: Tenancy, stranger: Stranger): string[] {
  const { catalog } = tenancy;
  const principal = principalOf(tenancy, { grantees: [grant.grantee] });
  const against = remember(denies, principal, () =>
    principal.grants.filter((it) => it.grant.effect === 'deny'),
  );
  const grants = [{ grant, when: TRUE }, ...against];
  const view = viewpointOf(tenancy, { ...principal, grants }, grant.scope, []);
  const permissions = [...coverageOf(grant, catalog).permissions];
  const bearing = view.grants.map((it) => it.grant);
  return permissionClasses(permissions, bearing, catalog).flatMap((members) => {
    const { effects, denied } = decide(view, members[0] ?? '');
    return admitsStranger(and([effects.get(grant) ?? FALSE, not(denied)]), stranger) ? members : [];
  });
}
