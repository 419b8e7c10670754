// Where a change can have led to a gain. The work here follows the change: the rest of the
// tenancy is scanned only for a shifted compartment or a retagged group.
import { concat } from '../collections.js';
import { mentions } from '../logic/formula.js';
import { isCompartmentVariable } from '../logic/variables.js';
import { joinGrantees, type Actor } from '../simulation/actor.js';
import { coverageOf } from '../simulation/coverage.js';
import { principalOf } from '../simulation/principal.js';
import { isNear, reaches } from '../simulation/scope.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import type { Compartment, Grant, Tenancy, User } from '../tenancy/types.js';
import { bearsOn, permissionsOf } from './classes.js';
import { allGrants, grantsOnlyIn, isAllow, isDeny, twinOf, type Comparison } from './comparison.js';
import { granteesWith } from './grant-search.js';
import { leadsByUser, retaggedGroups, ruleLeads, withRetagged } from './identity-leads.js';
import type { Lead, Shift } from './probe.js';

/** For every principal there could be, but those users whose groups change and are not wanted. */
export function findLeads(
  comparison: Comparison,
  wanted: (user: User) => boolean = () => true,
): Lead[] {
  const { from, to } = comparison;
  const leadsOf = (grants: Grant[]): Lead[] => grants.flatMap((it) => grantLeads(it, comparison));
  const added = leadsOf(grantsOnlyIn(to, from).filter(isAllow));
  if (!from) return added;
  const lifted = leadsOf(grantsOnlyIn(from, to).filter(isDeny));
  const leads = [...added, ...lifted, ...compartmentLeads(from, comparison)];
  if (from.directory === to.directory) return leads;
  const { groups, affected } = retaggedGroups(from, to);
  const tagged = groups.length > 0 ? leadsOf(keptGrants(from, to, affected)) : [];
  const retagged = withRetagged([...leads, ...tagged], groups, to);
  return concat([leads, retagged, ruleLeads(from, to), ...leadsByUser(comparison, wanted)]);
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

/** For an allow that may newly apply, or a deny that may apply no longer. */
function grantLeads(grant: Grant, comparison: Comparison, shift?: Shift): Lead[] {
  if (isDeny(grant)) return denyLeads(grant, comparison, shift);
  return actorsFor(grant, comparison.to).map((actor) => ({ actor, allow: grant, shift }));
}

/** Whoever an allow names, and those among them whom no deny can stop. */
export function actorsFor({ grantee, kind, action }: Grant, { directory }: Tenancy): Actor[] {
  // Within the tenancy, Administrators have everything already.
  const beyond = kind === 'endorse' || action.kind === 'associate';
  const exempt = beyond && joinGrantees(grantee, directory.member(ADMINISTRATORS));
  return exempt ? [{ grantees: [grantee] }, exempt] : [{ grantees: [grantee] }];
}

function denyLeads(deny: Grant, { to, shifted }: Comparison, shift?: Shift): Lead[] {
  const summary = { actor: { grantees: [deny.grantee] }, deny, shift };
  const scope = to.tree.counterpart(deny.scope);
  const overlaps = coverageOf(deny, to.catalog).exact
    ? bearsOn(permissionsOf(deny, to.catalog), to.catalog)
    : () => true;
  const covers = (grant: Grant): boolean => isAllow(grant) && overlaps(grant);
  const near = (place: Compartment): boolean => shifted.length > 0 || isNear(place, scope);
  const lists = granteesWith(to, covers, near).map((id) => to.grants.get(id) ?? []);
  const leads: Lead[] = [];
  for (const allow of concat(lists)) {
    if (!covers(allow) || !near(allow.scope) || allow.grantee.id === ADMINISTRATORS) continue;
    const actor = joinGrantees(allow.grantee, deny.grantee);
    if (actor) leads.push({ actor, allow, deny, shift, summary });
  }
  return to.captured.policies ? leads : [...leads, summary];
}

/** Of the grants on both sides: each allow as `to` has it, and each deny as `from` has it. */
function keptGrants(from: Tenancy, to: Tenancy, affected: (grant: Grant) => boolean): Grant[] {
  return allGrants(to).flatMap((grant) => {
    const twin = affected(grant) && twinOf(grant, from);
    if (!twin) return [];
    return isAllow(grant) ? grant : twin;
  });
}

function compartmentLeads(from: Tenancy, comparison: Comparison): Lead[] {
  const { to, shifted } = comparison;
  return shifted.flatMap((compartment) => {
    const twin = from.tree.counterpart(compartment);
    const moved = twin.parent?.id !== compartment.parent?.id;
    const affected = ({ condition, scope }: Grant): boolean =>
      mentions(condition, isCompartmentVariable) ||
      (moved &&
        reaches(scope, compartment).key !== reaches(from.tree.counterpart(scope), twin).key);
    const shift: Shift = { kind: 'compartment', compartment };
    // The lead of a new allow covers its own subtree, which a symbol keeps this one out of.
    const unplaced = (moved ? grantsOnlyIn(to, from) : []).filter(
      (grant) => isAllow(grant) && reaches(grant.scope, compartment).kind === 'unknown',
    );
    return [...keptGrants(from, to, affected), ...unplaced].flatMap((grant) =>
      grantLeads(grant, comparison, shift),
    );
  });
}
