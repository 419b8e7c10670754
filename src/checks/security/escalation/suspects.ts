// Whose routes a review looks for. The choice must be the same on both sides of a change: a route
// that only one side looked for would pass for new, or for resolved.
import { isDeny } from '../../../core/access/comparison.js';
import type { Catalog } from '../../../core/catalog/types.js';
import { concat, remember, unique } from '../../../core/collections.js';
import { mentions } from '../../../core/logic/formula.js';
import { GROUP_TAG } from '../../../core/logic/variables.js';
import type { Grant, Grantee, User } from '../../../core/tenancy/types.js';
import { mayApplyTo } from '../../nearby.js';
import type { CheckContext } from '../../strategy.js';
import { isShared } from '../shared-grants.js';
import { approachesTo } from './approaches.js';
import { sensitiveParts } from './holders.js';
import { needsOf } from './steps.js';
import type { Holder, Step, World } from './types.js';
import { worthOf } from './worth.js';

export interface Suspects {
  holders: readonly Holder[];
  /** Those who may have a route through several groups. */
  users: Iterable<User>;
  /** Whether to look at a user's routes that start with a step which one of their groups begins. */
  begins: (user: User, holder: Holder, step: Step) => boolean;
}

export function suspectsOf(inQuestion: CheckContext['inQuestion'], world: World): Suspects {
  const { catalog, directory } = world.tenancy;
  const shared = inQuestion?.filter((it) => isShared(it.grantee) && isFarReaching(it, catalog));
  if (!inQuestion || shared?.some((it) => mayApplyTo(it, 'user'))) {
    const holders = concat([...world.holders.values()]);
    return { holders, users: directory.users.values(), begins: () => true };
  }
  const isPrize = (it: Grant): boolean =>
    isFarReaching(it, catalog) || worthOf(it, world) !== 'low';
  // What `any-user` is given for some resources, any dynamic group may have.
  const resources = shared?.length ? otherThanGroups(world) : [];
  const prizes = [...inQuestion.filter(isPrize).map(({ grantee }) => grantee), ...resources];
  const approaches = approachesTo(unique(prizes), world);
  const direct = [...inQuestion.map(({ grantee }) => grantee), ...resources].map(({ id }) => id);
  const named = new Set([...direct, ...approaches.keys()]);
  const parts = new Map<string, Set<string>>();
  for (const grant of inQuestion) {
    for (const part of sensitiveParts(grant, catalog)) {
      remember(parts, grant.grantee.id, () => new Set()).add(part);
    }
  }
  return {
    holders: concat([...world.holders].map(([id, own]) => (named.has(id) ? own : []))),
    users: unique(
      concat([...parts.keys(), ...approaches.keys()].map((id) => directory.membersOf(id))),
    ),
    begins: ({ groups }, { grantees }, step) =>
      grantees.some(({ id }) => approaches.get(id)?.includes(step)) ||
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

function otherThanGroups({ tenancy: { directory }, setting }: World): Grantee[] {
  const declared = [...directory.groups.values()].map((group) => directory.grantee(group));
  return [...declared, ...setting.granted].filter(({ kind }) => kind !== 'group');
}
