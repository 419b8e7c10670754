import type { Catalog } from '../../../core/catalog/types.js';
import { groupBy, remember } from '../../../core/collections.js';
import { FALSE, mentions, TRUE, type Formula } from '../../../core/logic/formula.js';
import { isShared } from '../../../core/simulation/actor.js';
import { coverageOf, type Coverage } from '../../../core/simulation/coverage.js';
import type { Grant, Grantee } from '../../../core/tenancy/types.js';
import { isPrincipalVariable, project } from '../binding.js';
import { SENSITIVE } from './steps.js';
import type { Holder, Step, World } from './types.js';

const parts = new WeakMap<Coverage, string[]>();

/** The permissions that a grant may cover, of those that some route needs. */
export function sensitiveParts(grant: Grant, catalog: Catalog): string[] {
  const coverage = coverageOf(grant, catalog);
  return remember(parts, coverage, () => SENSITIVE.filter((it) => coverage.covers(it) !== FALSE));
}

/** Who holds any permission that a route needs, among those whom one grantee's grants reach. */
export function holdersIn(all: readonly Grant[], catalog: Catalog): Holder[] {
  const grants = all.filter((it) => isLocalAllow(it) && sensitiveParts(it, catalog).length > 0);
  const grantee = grants[0]?.grantee;
  if (!grantee) return [];
  if (!isShared(grantee)) return [holderOf(grantee, grants, TRUE, catalog)];
  return [...groupBy(grants, (grant) => pinOf(grant).key).values()].flatMap((alike) =>
    alike[0] ? holderOf(grantee, alike, pinOf(alike[0]), catalog) : [],
  );
}

function holderOf(grantee: Grantee, grants: Grant[], pin: Formula, catalog: Catalog): Holder {
  const holds = new Map<string, Grant[]>();
  for (const grant of grants) {
    for (const part of sensitiveParts(grant, catalog)) remember(holds, part, () => []).push(grant);
  }
  return { id: `${grantee.id} ${pin.key}`, grantees: [grantee], holds, pin };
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

const borrowers = new WeakMap<Holder, Map<Step, Holder>>();

/** The holder as if it had all of a step that it has the first permission for. */
export function withLoan(holder: Holder, step: Step): Holder {
  const known = remember(borrowers, holder, () => new Map());
  return remember(known, step, () => ({ ...holder, lent: step }));
}

/** An allow that bears on this tenancy, which an `endorse` does not. */
export function isLocalAllow({ effect, kind }: Grant): boolean {
  return effect === 'allow' && kind !== 'endorse';
}

function pinOf({ condition }: Grant): Formula {
  return project(condition, (leaf) => mentions(leaf, isPrincipalVariable));
}
