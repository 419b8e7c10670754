import { bearsOn, permissionClasses, permissionsOf } from '../../core/access/classes.js';
import { isDeny } from '../../core/access/comparison.js';
import { viewpointOf } from '../../core/access/views.js';
import { remember } from '../../core/collections.js';
import { and, constant, or, TRUE, type Formula } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { coverageOf } from '../../core/simulation/coverage.js';
import { decide } from '../../core/simulation/decide.js';
import { subtreeFacts } from '../../core/simulation/facts.js';
import { principalOf } from '../../core/simulation/principal.js';
import { byList } from '../../core/tenancy/grant-lists.js';
import type { Grant, Tenancy } from '../../core/tenancy/types.js';
import { bind, fromNow, type Binding } from './binding.js';
import type { CheckContext } from '../strategy.js';

const denying = new WeakMap<Tenancy, Tenancy>();
const deniesIn = byList((grants) => grants.filter(isDeny));

/**
 * The tenancy with its denies alone, so that a rule can put chosen allows against them. A deny on
 * a name that holds a symbol binds only that name, since it may turn out to be anyone's.
 */
export function deniesOf(tenancy: Tenancy): Tenancy {
  return remember(denying, tenancy, () => {
    const grants = new Map<string, Grant[]>();
    tenancy.grants.forEach((all, id) => {
      const denies = deniesIn(all, tenancy.catalog);
      if (denies.length > 0) grants.set(id, denies);
    });
    return { ...tenancy, grants, symbolicGrantees: [] };
  });
}

interface Question {
  /** By default, all that the grant covers. */
  permissions?: readonly string[];
  binding?: Binding;
}

/** When an allow gives something from now on, anywhere in its scope, in spite of the denies. */
function effectOf(
  grant: Grant,
  { tenancy, now }: Pick<CheckContext, 'tenancy' | 'now'>,
  { permissions, binding = () => undefined }: Question = {},
): Formula {
  const { catalog } = tenancy;
  const principal = principalOf(deniesOf(tenancy), { grantees: [grant.grantee] });
  const { permissions: covered } = coverageOf(grant, catalog);
  const denied = viewpointOf(tenancy, principal, grant.scope, [subtreeFacts(grant.scope)]);
  const asked = permissions ?? permissionsOf(grant, catalog);
  const denies = denied.grants.filter((it) => bearsOn(asked, catalog)(it.grant));
  if (grant.condition === TRUE && denies.length === 0) {
    return constant(asked.some((it) => covered.has(it)));
  }
  const grants = [{ grant, when: TRUE }, ...denies].map((it) => ({
    grant: { ...it.grant, condition: bind(it.grant.condition, binding) },
    when: bind(it.when, binding),
  }));
  const bearing = grants.map((it) => it.grant);
  const allowed = or(
    permissionClasses(asked, bearing, catalog)
      .flatMap((members) => members.slice(0, 1))
      .map((permission) => decide({ ...denied, grants }, permission).allowed),
  );
  return and([allowed, fromNow(allowed, now)]);
}

export function takesEffect(...question: Parameters<typeof effectOf>): boolean {
  return isPossible(effectOf(...question));
}
