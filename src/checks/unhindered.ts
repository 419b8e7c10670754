import { permissionClasses, permissionsOf } from '../core/access/classes.js';
import { viewpointOf } from '../core/access/views.js';
import { and, FALSE, not } from '../core/logic/formula.js';
import { decide } from '../core/simulation/decide.js';
import { principalOf } from '../core/simulation/principal.js';
import type { Grant, Tenancy } from '../core/tenancy/types.js';
import { nearbyGrants, withOnly } from './nearby.js';
import { admitsStranger, type Stranger } from './stranger.js';

/** The permissions of an allow that neither its condition nor a deny keeps from a stranger. */
export function unhindered(grant: Grant, tenancy: Tenancy, stranger: Stranger): readonly string[] {
  const { catalog } = tenancy;
  const denies = nearbyGrants(grant, tenancy).filter(({ effect }) => effect === 'deny');
  const near = withOnly(tenancy, [grant, ...denies]);
  const view = viewpointOf(near, principalOf(near, { grantees: [grant.grantee] }), grant.scope, []);
  const permissions = permissionsOf(grant, catalog);
  const classes = permissionClasses(permissions, [grant, ...denies], catalog);
  const open = classes.filter(([permission = '']) => {
    const { effects, denied } = decide(view, permission);
    return admitsStranger(and([effects.get(grant) ?? FALSE, not(denied)]), stranger);
  });
  return open.length === classes.length ? permissions : open.flat();
}
