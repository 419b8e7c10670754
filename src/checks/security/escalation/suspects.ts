// Whose routes a review looks for. The choice must be the same on both sides of a change: a route
// that only one side looked for would pass for new, or for resolved.
import { isDeny } from '../../../core/access/comparison.js';
import type { Catalog } from '../../../core/catalog/types.js';
import { concat, remember, unique } from '../../../core/collections.js';
import { mentions } from '../../../core/logic/formula.js';
import { GROUP_TAG } from '../../../core/logic/variables.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment, Grant, User } from '../../../core/tenancy/types.js';
import { mayApplyTo } from '../../nearby.js';
import type { CheckContext } from '../../strategy.js';
import { isShared } from '../shared-grants.js';
import { sensitiveParts } from './holders.js';
import { homesUnder } from './homes.js';
import { directoryHomes } from './principals.js';
import { needsOf, STEPS } from './steps.js';
import type { Holder, Step, World } from './types.js';
import { worthOf } from './worth.js';

export interface Suspects {
  holders: readonly Holder[];
  /** Those who may have a route through several groups. */
  users: Iterable<User>;
  /** Whether to look at a user's routes that start with a step which one of their groups begins. */
  begins: (user: User, groupId: string, step: Step) => boolean;
}

/** With one of these, a principal may become any group or dynamic group. */
const INTO_GROUPS = ['GROUP_UPDATE', 'USER_UPDATE', 'DYNAMIC_GROUP_UPDATE'];
const ONTO_HOSTS = [STEPS.launch, STEPS.command, STEPS.session, STEPS.tagInstance].map(
  ({ permissions: [first] }) => first,
);

export function suspectsOf(inQuestion: CheckContext['inQuestion'], world: World): Suspects {
  const { catalog, directory } = world.tenancy;
  const shared = inQuestion?.filter((it) => isShared(it.grantee) && isFarReaching(it, catalog));
  if (!inQuestion || shared?.some((it) => mayApplyTo(it, 'user'))) {
    const holders = concat([...world.holders.values()]);
    return { holders, users: directory.users.values(), begins: () => true };
  }
  const isPrize = (it: Grant): boolean =>
    isFarReaching(it, catalog) || worthOf(it, world) !== 'low';
  const idsOf = (grants: readonly Grant[]): string[] => grants.map(({ grantee }) => grantee.id);
  // What `any-user` is given for some resources, any dynamic group may have.
  const resources = shared?.length ? otherThanGroups(world) : [];
  const indirect = leadingTo([...idsOf(inQuestion.filter(isPrize)), ...resources], world);
  const named = new Set([...idsOf(inQuestion), ...resources, ...indirect]);
  const parts = new Map<string, Set<string>>();
  for (const grant of inQuestion) {
    for (const part of sensitiveParts(grant, catalog)) {
      remember(parts, grant.grantee.id, () => new Set()).add(part);
      // With this grant, it may lead to them on the other side.
      if (INTO_GROUPS.includes(part) || ONTO_HOSTS.includes(part)) indirect.add(grant.grantee.id);
    }
  }
  return {
    holders: concat([...world.holders].map(([id, own]) => (named.has(id) ? own : []))),
    users: unique(concat([...parts.keys(), ...indirect].map((id) => directory.membersOf(id)))),
    begins: ({ groups }, groupId, step) =>
      indirect.has(groupId) ||
      groups.some((id) => needsOf(step).some((part) => parts.get(id)?.has(part))),
  };
}

/** It can open or close a route whose other steps have nothing in common with it. */
function isFarReaching(grant: Grant, catalog: Catalog): boolean {
  return (
    isDeny(grant) ||
    sensitiveParts(grant, catalog).length > 0 ||
    mentions(grant.condition, (variable) => variable.startsWith(GROUP_TAG))
  );
}

function otherThanGroups({ tenancy: { directory, grants } }: World): string[] {
  return [...directory.groups.keys(), ...grants.keys()].filter((id) => !id.startsWith('group'));
}

/** The ids of the holders that may be able to become one of these, through others or not. */
function leadingTo(ids: readonly string[], world: World): Set<string> {
  const homes = directoryHomes(world.tenancy);
  const reachesGroups = ({ scope }: Grant): boolean => homes.some((it) => contains(scope, it));
  const found = new Set<string>();
  const targets = new Set(ids);
  for (let size = 0; size < targets.size;) {
    size = targets.size;
    const above = new Map<Compartment, boolean>();
    const reachesHosts = ({ scope }: Grant): boolean =>
      remember(above, scope, () => homesUnder(scope, world).some((it) => targets.has(it.group.id)));
    const leads = ({ holds }: Holder): boolean =>
      INTO_GROUPS.some((it) => holds.get(it)?.some(reachesGroups)) ||
      ONTO_HOSTS.some((it) => holds.get(it)?.some(reachesHosts));
    world.holders.forEach((own, id) => {
      if (found.has(id) || !own.some(leads)) return;
      found.add(id);
      if (own[0]?.grantees[0]?.kind === 'dynamic-group') targets.add(id);
    });
  }
  return found;
}
