// What is allowed in one tenancy: the gains over a tenancy in which nothing is.
import { InputError } from '../problem.js';
import { findActor } from '../simulation/find-actor.js';
import { findPlace } from '../simulation/simulate.js';
import type { Tenancy } from '../tenancy/types.js';
import { allGrants, compareTenancies } from './comparison.js';
import { followLeads } from './follow.js';
import { actorLeads } from './leads.js';
import { byDanger, rowsOf } from './rows.js';
import { select } from './selector.js';
import type { Access, AccessSelector } from './types.js';

/** Each group, dynamic group or service that alone has the selected access in that compartment. */
export function whoCan(tenancy: Tenancy, selector: AccessSelector): Access[] {
  const { focuses, problems } = select(selector, 'deny', tenancy);
  if (problems.length > 0) throw new InputError(problems.map((message) => ({ message })));
  const comparison = compareTenancies(undefined, tenancy);
  const leads = allGrants(tenancy)
    .filter(({ effect }) => effect === 'allow')
    .map((allow) => ({ actor: { grantees: [allow.grantee] }, allow }));
  return focuses
    .map((focus) => ({ ...focus, only: true }))
    .flatMap((focus) => rowsOf(followLeads(leads, comparison, focus), comparison, focus))
    .sort(byDanger);
}

/** All that a principal can do: in one compartment if that is given, else everywhere. */
export function accessOf(
  tenancy: Tenancy,
  request: { principal_key: string; member_of?: string[]; compartment_path?: string },
): Access[] {
  const { principal_key, member_of, compartment_path: path } = request;
  const actor = findActor(tenancy, principal_key, member_of);
  if (typeof actor === 'string') throw new InputError({ message: actor });
  if (actor.missing) throw new InputError({ message: actor.missing });
  const top = path === undefined ? undefined : findPlace(tenancy, path);
  if (typeof top === 'string') throw new InputError({ message: top });
  const comparison = compareTenancies(undefined, tenancy);
  const focus = { top, only: top !== undefined };
  return rowsOf(followLeads(actorLeads(actor, comparison), comparison, focus), comparison, focus);
}
