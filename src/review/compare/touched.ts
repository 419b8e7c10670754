import { mayApplyTo } from '../../checks/nearby.js';
import { bearsOn, permissionsOf } from '../../core/access/classes.js';
import type { Catalog } from '../../core/catalog/types.js';
import { remember } from '../../core/collections.js';
import { isShared, kindOf, type ActorKind } from '../../core/simulation/actor.js';
import { isNear } from '../../core/simulation/scope.js';
import type { Grant, Grantee } from '../../core/tenancy/types.js';

/** Whether a finding on a grant can depend on those that a change adds or removes. */
export function touchedBy(changed: readonly Grant[], catalog: Catalog): (grant: Grant) => boolean {
  const shared = changed.filter(({ grantee }) => isShared(grantee));
  const named = new Set(changed.flatMap(({ grantee }) => (isShared(grantee) ? [] : grantee.id)));
  const testsFor = (kind: ActorKind): ((grant: Grant) => boolean)[] =>
    shared
      .filter((it) => mayApplyTo(it, kind))
      .map((it) => {
        const overlaps = bearsOn(permissionsOf(it, catalog), catalog);
        return (grant) => overlaps(grant) && isNear(grant.scope, it.scope);
      });
  const tests = new Map<Grantee['kind'], ReturnType<typeof testsFor>>();
  return (grant) => {
    const { grantee } = grant;
    if (named.has(grantee.id)) return true;
    if (shared.length === 0) return false;
    const own = remember(tests, grantee.kind, () => testsFor(kindOf({ grantees: [grantee] })));
    return own.some((touches) => touches(grant));
  };
}
