// What a change to members, matching rules and compartments means beyond the rows of access.
import { describeGrantee, describePlace } from '../../checks/wording.js';
import { uniqueBy } from '../../core/collections.js';
import type { Origin } from '../../core/problem.js';
import { splitMembershipKey } from '../../core/tenancy/directory.js';
import { ADMINISTRATORS } from '../../core/tenancy/principal-key.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import type { Gap } from '../types.js';
import type { PlacedReport } from './findings.js';

interface Joining {
  userId: string;
  groupId: string;
  origin: Origin;
}

/** No statement changes when someone joins, and no deny or guardrail binds them afterwards. */
export function newAdministrators(before: Tenancy, after: Tenancy): PlacedReport[] {
  return joinings(before, after)
    .filter(({ groupId }) => groupId === ADMINISTRATORS)
    .map(({ userId, origin }) => ({
      rule: 'new-administrator',
      severity: 'high',
      message: 'A user joins `Administrators`, who can do anything and whom no deny binds.',
      hint: 'Put them in a group that has only what they need, or have this approved.',
      ...{ origin, identity: userId },
    }));
}

/** Changes whose effect lies wholly in policies that were not captured, so that no row shows it. */
export function unseenEffects(before: Tenancy, after: Tenancy): Gap[] {
  if (after.captured.policies) return [];
  const sides = [before, after];
  // OCI refuses a policy that names a group which does not exist, so none can name a new one.
  const isUnseen = (id: string): boolean =>
    sides.every(({ grants }) => !grants.has(id)) &&
    before.directory.groups.has(id) === after.directory.groups.has(id);
  const note = (what: string, { file, line }: Origin, removed = false): Gap => ({
    message: `${what}, and the policies that bear on that are not in this stack.`,
    hint: 'Give a snapshot, or put the stack that has them in the same entry of `tenancies`.',
    ...{ file, line, ...(removed && { removed }) },
  });
  const members = (from: Tenancy, to: Tenancy): Gap[] =>
    joinings(from, to)
      .filter(({ groupId }) => isUnseen(groupId))
      .map(({ groupId, origin }) => {
        const group = describeGrantee(to.directory.member(groupId));
        return note(`A user ${to === after ? 'joins' : 'leaves'} ${group}`, origin, to === before);
      });
  const rules = [...after.directory.groups.values()].flatMap((group) => {
    const [old, now] = sides.map((it) => it.directory.groups.get(group.id)?.matchingRule);
    if (!old || !now?.origin || old.formula.key === now.formula.key) return [];
    const what = `The rule of ${describeGrantee(group)} changes`;
    return isUnseen(group.id) ? note(what, now.origin) : [];
  });
  const moves = after.tree.all.flatMap((place) => {
    const twin = before.tree.counterpart(place);
    const moved = twin.known && twin.parent?.id !== place.parent?.id;
    return moved && place.origin ? note(`${describePlace(place)} moves`, place.origin) : [];
  });
  const all = [...members(before, after), ...members(after, before), ...rules, ...moves];
  return uniqueBy(all, (it) => JSON.stringify(it));
}

/** The memberships that `to` declares and `from` lacks. */
function joinings(from: Tenancy, to: Tenancy): Joining[] {
  return [...to.directory.memberships].flatMap(([key, origin]) => {
    const [userId, groupId] = splitMembershipKey(key);
    const member = from.directory.users.get(userId)?.groups.includes(groupId);
    return member ? [] : { userId, groupId, origin };
  });
}
