// Where a change can have led to a gain. The work here follows the change: the rest of the
// tenancy is scanned only for a lifted deny, a shifted compartment or a retagged group.
import { mentions } from '../logic/formula.js';
import { GROUP_TAG, isCompartmentVariable, isGroupVariable } from '../logic/variables.js';
import { joinGrantees, type Actor } from '../simulation/actor.js';
import { coverageOf } from '../simulation/coverage.js';
import { principalOf, type Reach } from '../simulation/principal.js';
import { reaches } from '../simulation/scope.js';
import { MATCHED_RESOURCE } from '../tenancy/principal-key.js';
import { sameTags } from '../tenancy/tags.js';
import type { Grant, Grantee, Group, Tenancy } from '../tenancy/types.js';
import { allGrants, grantsOnlyIn, twinOf, type Comparison } from './comparison.js';
import { sharedPermissions, type Lead, type Shift } from './probe.js';

const isAllow = (grant: Grant): boolean => grant.effect === 'allow';
const isDeny = (grant: Grant): boolean => grant.effect === 'deny';

/** For every principal there could be. */
export function findLeads(comparison: Comparison): Lead[] {
  const { from, to } = comparison;
  const added = grantsOnlyIn(to, from)
    .filter(isAllow)
    .flatMap((allow) => allowLead(allow));
  if (!from) return added;
  const lifted = grantsOnlyIn(from, to)
    .filter(isDeny)
    .flatMap((deny) => denyLeads(deny, to));
  const identities =
    from.directory === to.directory ? [] : [...groupLeads(from, to), ...userLeads(from, to)];
  return [...added, ...lifted, ...compartmentLeads(from, comparison), ...identities];
}

/** For one actor as it is, with no further memberships. */
export function actorLeads(actor: Actor, { from, to }: Comparison): Lead[] {
  const grants = (tenancy: Tenancy): Grant[] =>
    principalOf(tenancy, actor).grants.map((it) => it.grant);
  const allows = grants(to)
    .filter(isAllow)
    .map((allow) => ({ actor, allow }));
  const denies = from ? grants(from).filter(isDeny) : [];
  const unseen = to.captured.policies ? [] : denies.map((deny) => ({ actor, deny }));
  // A lead with a deny comes first, so that the row names the deny among its causes.
  const lifted = denies.filter((deny) => !twinOf(deny, to));
  return [...lifted.flatMap((deny) => allows.map((it) => ({ ...it, deny }))), ...allows, ...unseen];
}

function allowLead(allow: Grant, shift?: Shift, ...also: Grantee[]): Lead[] {
  const actor = joinGrantees(allow.grantee, ...also);
  return actor ? [{ actor, allow, shift }] : [];
}

function denyLeads(deny: Grant, to: Tenancy, shift?: Shift, ...also: Grantee[]): Lead[] {
  const alone = joinGrantees(deny.grantee, ...also);
  if (!alone) return [];
  const summary = { actor: alone, deny, shift };
  const denied = coverageOf(deny, to.catalog);
  const leads = allGrants(to).flatMap((allow): Lead[] => {
    if (!isAllow(allow) || allow.statement.policy.builtIn) return [];
    if (sharedPermissions(denied, coverageOf(allow, to.catalog)).length === 0) return [];
    const actor = joinGrantees(allow.grantee, deny.grantee, ...also);
    if (!actor) return [];
    const imagined = actor.grantees.length > alone.grantees.length && !hasUsers(actor, to);
    return [{ actor, allow, deny, shift, summary: imagined ? summary : undefined }];
  });
  return to.captured.policies ? leads : [...leads, summary];
}

function hasUsers({ grantees }: Actor, { directory }: Tenancy): boolean {
  return directory
    .membersOf(grantees.at(-1)?.id ?? '')
    .some((user) => grantees.every(({ id }) => user.groups.includes(id)));
}

/** Leads from the statements that are on both sides and that a shift bears on. */
function shiftLeads(
  [from, to]: [Tenancy, Tenancy],
  affected: (grant: Grant) => boolean,
  shift: Shift,
  ...also: Grantee[]
): Lead[] {
  return allGrants(to).flatMap((grant) => {
    const twin = affected(grant) && twinOf(grant, from);
    if (!twin) return [];
    return isAllow(grant) ? allowLead(grant, shift, ...also) : denyLeads(twin, to, shift, ...also);
  });
}

function compartmentLeads(from: Tenancy, { to, shifted }: Comparison): Lead[] {
  return shifted.flatMap((compartment) => {
    const twin = from.tree.counterpart(compartment);
    const moved = twin.parent?.id !== compartment.parent?.id;
    const affected = ({ condition, scope }: Grant): boolean =>
      mentions(condition, isCompartmentVariable) ||
      (moved &&
        reaches(scope, compartment).key !== reaches(from.tree.counterpart(scope), twin).key);
    return shiftLeads([from, to], affected, { kind: 'compartment', compartment });
  });
}

function groupLeads(from: Tenancy, to: Tenancy): Lead[] {
  const groups = new Map([...from.directory.groups, ...to.directory.groups]);
  const usesTags = ({ condition }: Grant): boolean =>
    mentions(condition, (variable) => variable.startsWith(GROUP_TAG));
  const [, name = ''] = MATCHED_RESOURCE.split('/');
  const resource = { grantees: [to.directory.grantee({ kind: 'resource', name })] };
  return [...groups.values()].flatMap((group: Group) => {
    const [old, now] = [from, to].map(({ directory }) => directory.groups.get(group.id));
    const retagged = sameTags(old?.tags ?? {}, now?.tags ?? {})
      ? []
      : shiftLeads(
          [from, to],
          usesTags,
          { kind: 'group-tags', group },
          to.directory.grantee(group),
        );
    if (old?.matchingRule?.formula.key === now?.matchingRule?.formula.key) return retagged;
    const own = (grant: Grant): boolean => grant.grantee.id === group.id;
    return [
      ...retagged,
      ...memberLeads([from, to], resource, own, { kind: 'matching-rule', group }),
    ];
  });
}

function userLeads(from: Tenancy, to: Tenancy): Lead[] {
  const users = new Map([...from.directory.users, ...to.directory.users]);
  return [...users.values()].flatMap((user) => {
    const [old = [], now = []] = [from, to].map((it) => it.directory.users.get(user.id)?.groups);
    const changed = [...old, ...now].filter((id) => !old.includes(id) || !now.includes(id));
    if (changed.length === 0) return [];
    const actor = { user, grantees: [] };
    const [before, after] = [principalOf(from, actor), principalOf(to, actor)];
    const usesGroups = ({ grant }: Reach): boolean => mentions(grant.condition, isGroupVariable);
    const all =
      before.exempt !== after.exempt || [...before.grants, ...after.grants].some(usesGroups);
    const affected = (grant: Grant): boolean => all || changed.includes(grant.grantee.id);
    return memberLeads([from, to], actor, affected, { kind: 'membership' });
  });
}

/** For an actor whose memberships differ between the sides. */
function memberLeads(
  [from, to]: [Tenancy, Tenancy],
  actor: Actor,
  affected: (grant: Grant) => boolean,
  shift: Shift,
): Lead[] {
  const grants = (tenancy: Tenancy): Grant[] =>
    principalOf(tenancy, actor).grants.map((it) => it.grant);
  const allows = grants(to).filter(isAllow);
  const lifted = grants(from).filter((grant) => isDeny(grant) && affected(grant));
  const partners = to.captured.policies ? allows : [...allows, undefined];
  return [
    ...allows.filter(affected).map((allow) => ({ actor, allow, shift })),
    ...lifted.flatMap((deny) => partners.map((allow) => ({ actor, allow, deny, shift }))),
  ];
}
