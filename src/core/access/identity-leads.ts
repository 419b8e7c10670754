// Leads from changes to who is in a group, and to a group's tags.
import { sameItems } from '../collections.js';
import { mentions, variablesOf } from '../logic/formula.js';
import { GROUP_TAG, isGroupVariable } from '../logic/variables.js';
import { joinGrantees, type Actor } from '../simulation/actor.js';
import { principalOf, type Reach } from '../simulation/principal.js';
import { MATCHED_RESOURCE } from '../tenancy/principal-key.js';
import { tagValues } from '../tenancy/tags.js';
import type { Grant, Group, Tenancy, User } from '../tenancy/types.js';
import { allGrants, isAllow, isDeny, type Comparison } from './comparison.js';
import type { Lead, Shift } from './probe.js';

/** The groups that change a tag which some condition tests, and which grants test one. */
export function retaggedGroups(
  from: Tenancy,
  to: Tenancy,
): { groups: Group[]; affected: (grant: Grant) => boolean } {
  const isTag = (variable: string): boolean => variable.startsWith(GROUP_TAG);
  const affected = ({ condition }: Grant): boolean => mentions(condition, isTag);
  const tested = new Set(
    [from, to]
      .flatMap((side) => allGrants(side).filter(affected))
      .flatMap(({ condition }) => variablesOf(condition).filter(isTag))
      .map((variable) => variable.slice(GROUP_TAG.length)),
  );
  const valuesIn = ({ directory }: Tenancy, { id }: Group): string => {
    const holder = directory.groups.get(id) ?? { tags: {} };
    return JSON.stringify([...tested].map((tag) => tagValues([holder], tag))).toLowerCase();
  };
  const groups = groupsOfBoth(from, to).filter((it) => valuesIn(from, it) !== valuesIn(to, it));
  return { groups, affected };
}

/** Each lead again for a member of each retagged group, and failing that for one of several. */
export function withRetagged(
  leads: readonly Lead[],
  groups: readonly Group[],
  { directory }: Tenancy,
): Lead[] {
  return leads.flatMap((lead) => {
    const joined = groups.flatMap((group) => {
      const grantee = directory.grantee(group);
      const actor = joinGrantees(...lead.actor.grantees, grantee);
      const shift: Shift = lead.shift ?? { kind: 'group-tags', group };
      return actor ? { grantee, lead: { ...lead, actor, shift, summary: undefined } } : [];
    });
    const singles = joined.map((it) => it.lead);
    if (joined.length < 2) return singles;
    const actor = { ...lead.actor, perhapsIn: joined.map(({ grantee }) => grantee) };
    return [...singles, { ...singles[0], actor, unless: [lead, ...singles] }];
  });
}

/** For the resources of each changed matching rule. */
export function ruleLeads(from: Tenancy, to: Tenancy): Lead[] {
  const [, name = ''] = MATCHED_RESOURCE.split('/');
  const resource = { grantees: [to.directory.grantee({ kind: 'resource', name })] };
  const ruleIn = ({ directory }: Tenancy, { id }: Group): string | undefined =>
    directory.groups.get(id)?.matchingRule?.formula.key;
  const rules = groupsOfBoth(from, to).filter((it) => ruleIn(from, it) !== ruleIn(to, it));
  return (rules.length > 0 ? changedLeads(from, to, resource) : []).map((lead): Lead => {
    const own = rules.find(({ id }) => id === (lead.deny ?? lead.allow)?.grantee.id);
    return { ...lead, shift: { kind: 'matching-rule', groups: own ? [own] : rules } };
  });
}

/** For each of the wanted users whose groups change. */
export function* leadsByUser(
  { from, to }: Comparison,
  wanted: (user: User) => boolean,
): Generator<Lead[]> {
  if (!from || from.directory === to.directory) return;
  for (const user of new Map([...from.directory.users, ...to.directory.users]).values()) {
    const [old = [], now = []] = [from, to].map((it) => it.directory.users.get(user.id)?.groups);
    if (sameItems(old, now) || !wanted(user)) continue;
    const leads = changedLeads(from, to, { user, grantees: [] });
    yield leads.map((lead) => ({ ...lead, shift: { kind: 'membership' } }));
  }
}

function groupsOfBoth(from: Tenancy, to: Tenancy): Group[] {
  return [...new Map([...from.directory.groups, ...to.directory.groups]).values()];
}

/** From the grants that reach an actor in another way on each side. */
function changedLeads(from: Tenancy, to: Tenancy, actor: Actor): Lead[] {
  const [before, after] = [principalOf(from, actor), principalOf(to, actor)];
  const usesGroups = ({ grant }: Reach): boolean => mentions(grant.condition, isGroupVariable);
  const all =
    before.exempt.key !== after.exempt.key || [...before.grants, ...after.grants].some(usesGroups);
  const differs = ({ grantee: { id } }: Grant): boolean =>
    all || before.memberships.get(id)?.key !== after.memberships.get(id)?.key;
  const changed = (own: readonly Reach[]): Grant[] => own.map(({ grant }) => grant).filter(differs);
  const allows = after.grants.map(({ grant }) => grant).filter(isAllow);
  const partners = to.captured.policies ? allows : [...allows, undefined];
  return [
    ...changed(after.grants)
      .filter(isAllow)
      .map((allow) => ({ actor, allow })),
    ...changed(before.grants)
      .filter(isDeny)
      .flatMap((deny) => partners.map((allow) => ({ actor, allow, deny }))),
  ];
}
