import { placeFacts, viewpointOf } from '../../core/access/views.js';
import { remember, uniqueBy } from '../../core/collections.js';
import { and, FALSE, not, or, type Formula } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { contextFacts } from '../../core/simulation/context.js';
import { coverageOf } from '../../core/simulation/coverage.js';
import { decide } from '../../core/simulation/decide.js';
import { principalOf } from '../../core/simulation/principal.js';
import { reaches } from '../../core/simulation/scope.js';
import type { Compartment, Grantee, Policy, Tenancy } from '../../core/tenancy/types.js';
import { withOnly } from '../nearby.js';

const EDITS = ['POLICY_UPDATE', 'POLICY_DELETE'];

/** The keys of the principals that can change the policy `to` and not, or not as freely, `from`. */
export function editorGains(tenancy: Tenancy): (from: Policy, to: Policy) => string[] {
  const grants = [...tenancy.grants.values()]
    .flat()
    .filter((grant) => EDITS.some((it) => coverageOf(grant, tenancy.catalog).covers(it) !== FALSE));
  const relevant = withOnly(tenancy, grants);
  const byName = grants.some(({ condition }) => /target\.policy\.(name|id)/.test(condition.key));
  const keyOf = (policy: Policy): Policy | Compartment => (byName ? policy : policy.compartment);
  const editors = new Map<Policy | Compartment, Map<string, Formula>>();

  const editorsOf = (policy: Policy): Map<string, Formula> =>
    remember(editors, keyOf(policy), () => {
      const near = grants.filter(({ scope }) => reaches(scope, policy.compartment) !== FALSE);
      const grantees = uniqueBy(
        near.map(({ grantee }) => grantee),
        ({ id }) => id,
      );
      return new Map(grantees.map((it) => [it.key, canEdit(it, policy, relevant)]));
    });
  return (from, to) => {
    if (keyOf(from) === keyOf(to)) return [];
    const before = editorsOf(from);
    return [...editorsOf(to)].flatMap(([key, now]) => {
      const old = before.get(key) ?? FALSE;
      return now.key !== old.key && isPossible(and([now, not(old)])) ? key : [];
    });
  };
}

function canEdit(grantee: Grantee, { name, ocid, compartment }: Policy, tenancy: Tenancy): Formula {
  const target = contextFacts({
    'target.policy.name': name,
    ...(ocid && { 'target.policy.id': ocid }),
  });
  const principal = principalOf(tenancy, { grantees: [grantee] });
  const sources = [target, placeFacts(tenancy, compartment)];
  const view = viewpointOf(tenancy, principal, compartment, sources);
  return or(EDITS.map((permission) => decide(view, permission).allowed));
}
