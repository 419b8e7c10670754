import { remember } from '../collections.js';
import { FALSE } from '../logic/formula.js';
import type { GrantPicker } from '../simulation/principal.js';
import { isNear, reaches } from '../simulation/scope.js';
import { contains } from '../tenancy/compartment-tree.js';
import type { Compartment, Grant, Tenancy } from '../tenancy/types.js';
import { bearsOn } from './classes.js';
import type { Comparison } from './comparison.js';
import { granteesWith } from './grant-search.js';
import type { Focus, Probe } from './probe.js';

/** On each side, the grants that can make a difference to what a probe finds, whoever asks. */
export interface Bearing {
  to: GrantPicker;
  from: GrantPicker;
}

/** @param many it will be asked of so many grantees that a search is quicker than a look at each */
export function bearingOn(
  probe: Probe,
  comparison: Comparison,
  focus: Focus,
  many = false,
): Bearing {
  const { allow, deny, top, permissions } = probe;
  const { from, to, shifted } = comparison;
  const shifts = shifted.some((it) => contains(top, it));
  const covers = bearsOn(focus.operation ? (focus.permissions ?? []) : permissions, to.catalog);
  const whole = focus.operation !== undefined || !(allow || deny);
  const picker = (tenancy: Tenancy, matters: (grant: Grant) => boolean): GrantPicker => {
    const here = tenancy.tree.counterpart(top);
    const near = (scope: Compartment): boolean =>
      focus.only ? reaches(scope, here) !== FALSE : shifts || isNear(scope, here);
    const bears = (grant: Grant): boolean =>
      (whole || matters(grant)) && covers(grant) && near(grant.scope);
    const picked = new Map<string, readonly Grant[]>();
    const found = many && new Set(granteesWith(tenancy, covers, near));
    return (id) =>
      found && !found.has(id)
        ? undefined
        : remember(picked, id, () => tenancy.grants.get(id)?.filter(bears) ?? []);
  };
  return {
    to: picker(to, (grant) => grant === allow || grant.effect === 'deny'),
    // What a deny stopped was not allowed, whatever else applied.
    from: from ? picker(from, (grant) => !deny || grant === deny) : () => [],
  };
}
