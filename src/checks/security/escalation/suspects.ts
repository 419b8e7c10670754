// Whose routes a review looks for. The choice must be the same on both sides of a change: a route
// that only one side looked for would pass for new, or for resolved.
import { isDeny } from '../../../core/access/comparison.js';
import type { Catalog } from '../../../core/catalog/types.js';
import { concat, remember, unique } from '../../../core/collections.js';
import { mentions } from '../../../core/logic/formula.js';
import { COMPARTMENT_TAG, GROUP_TAG } from '../../../core/logic/variables.js';
import { isShared } from '../../../core/simulation/actor.js';
import type { Grant, Grantee, User } from '../../../core/tenancy/types.js';
import { mayApplyTo } from '../../nearby.js';
import type { CheckContext } from '../../strategy.js';
import { approachesTo } from './approaches.js';
import { sensitiveParts } from './holders.js';
import { needsOf, STEPS } from './steps.js';
import type { Holder, Step, World } from './types.js';
import { worthOf } from './worth.js';

export interface Suspects {
  holders: readonly Holder[];
  /** Those who may have a route through several groups. */
  users: Iterable<User>;
  /** Whether to look at a user's routes that start with a step which one of their groups begins. */
  begins: (user: User, holder: Holder, step: Step) => boolean;
}

const [RETAG_GROUP] = STEPS.tagGroup.permissions;
const [RETAG_COMPARTMENT] = STEPS.tagCompartment.permissions;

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
    for (const part of [...sensitiveParts(grant, catalog), ...keysTo(grant)]) {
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
    keysTo(grant).includes(RETAG_GROUP)
  );
}

/** The permissions with which a tag that its condition tests can be set. */
function keysTo({ condition }: Grant): string[] {
  const tests = (prefix: string): boolean => mentions(condition, (it) => it.startsWith(prefix));
  return [
    ...(tests(GROUP_TAG) ? [RETAG_GROUP] : []),
    ...(tests(COMPARTMENT_TAG) ? [RETAG_COMPARTMENT] : []),
  ];
}

function otherThanGroups({ tenancy: { directory }, setting }: World): Grantee[] {
  const declared = [...directory.groups.values()].map((group) => directory.grantee(group));
  return [...declared, ...setting.granted].filter(({ kind }) => kind !== 'group');
}
