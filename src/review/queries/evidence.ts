import { bearsOn, permissionClasses } from '../../core/access/classes.js';
import type { Access, Cause } from '../../core/access/types.js';
import { placeFacts, viewpointOf } from '../../core/access/views.js';
import { unique, uniqueBy } from '../../core/collections.js';
import { FALSE, TRUE } from '../../core/logic/formula.js';
import { placeOf } from '../../core/problem.js';
import { contextFacts } from '../../core/simulation/context.js';
import { coverageOf } from '../../core/simulation/coverage.js';
import { decide } from '../../core/simulation/decide.js';
import { findActor } from '../../core/simulation/find-actor.js';
import { principalOf } from '../../core/simulation/principal.js';
import { reaches } from '../../core/simulation/scope.js';
import type { WhereContext } from '../../core/simulation/types.js';
import type { Grant, Tenancy } from '../../core/tenancy/types.js';

/** The statements that take effect for a row: to end its access, each allow has to go. */
export function grantsBehind(row: Access, tenancy: Tenancy, context?: WhereContext): Grant[] {
  const actor = findActor(tenancy, row.principal_key, row.member_of);
  if (typeof actor === 'string') return [];
  const place = tenancy.tree.find(row.compartment_path);
  const facts = [contextFacts(context), placeFacts(tenancy, place)];
  const view = viewpointOf(tenancy, principalOf(tenancy, actor), place, facts);
  const grants = view.grants.map(({ grant }) => grant);
  const effective = new Set(
    permissionClasses(row.permissions, grants, tenancy.catalog).flatMap(([permission = '']) => [
      ...decide(view, permission).effects.keys(),
    ]),
  );
  return grants.filter((grant) => effective.has(grant));
}

/** The denies that take something from these allows, in the row's compartment or those it omits. */
export function deniesAgainst(allows: readonly Grant[], row: Access, tenancy: Tenancy): Grant[] {
  const actor = findActor(tenancy, row.principal_key, row.member_of);
  if (typeof actor === 'string') return [];
  const { catalog, tree } = tenancy;
  const { grants, exempt } = principalOf(tenancy, actor);
  const denies = grants.map(({ grant }) => grant).filter(({ effect }) => effect === 'deny');
  if (exempt === TRUE || denies.length === 0) return [];
  const places = [row.compartment_path, ...row.except_paths].map((path) => tree.find(path));
  const granted = unique(allows.flatMap((it) => [...coverageOf(it, catalog).permissions]));
  return denies
    .filter(({ scope }) => places.some((place) => reaches(scope, place) !== FALSE))
    .filter(bearsOn(granted, catalog));
}

/** The row with these statements among its causes, allows first. */
export function citing<Row extends Access>(row: Row, grants: readonly Grant[]): Row {
  const cited = grants.map(({ effect, statement: { origin, text, policy } }): Cause => ({
    kind: effect,
    change: 'unchanged',
    ...placeOf(origin),
    text,
    policy_name: policy.name,
  }));
  const causes = uniqueBy([...row.causes, ...cited], (cause) =>
    JSON.stringify(cause).toLowerCase(),
  );
  return {
    ...row,
    causes: causes.sort((a, b) => Number(a.kind === 'deny') - Number(b.kind === 'deny')),
  };
}
