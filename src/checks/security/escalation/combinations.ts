// Routes that no one group has, but a known user does through several.
import { compareText, remember, unique, uniqueBy } from '../../../core/collections.js';
import { and, TRUE } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import type { Origin } from '../../../core/problem.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import { membershipKey } from '../../../core/tenancy/directory.js';
import { ADMINISTRATORS } from '../../../core/tenancy/principal-key.js';
import type { User } from '../../../core/tenancy/types.js';
import { rankOf } from '../../severity.js';
import { deniesOf } from '../effect.js';
import { joinHolders, withLoan } from './holders.js';
import { proverOf } from './prove.js';
import { needsOf, STEPS } from './steps.js';
import type { Suspects } from './suspects.js';
import type { Holder, Proof, Step, Way, World } from './types.js';
import { waysOf } from './ways.js';
import { controls, discount } from './worth.js';

export interface Combination {
  /** Only the groups that its ways need. */
  holder: Holder;
  ways: Way[];
  users: Set<User>;
  /** Where the repository puts one of the users in one of the groups. */
  membership?: Origin;
}

/** A group that has the first permission of a step, and may lack another. */
interface Half {
  holder: Holder;
  step: Step;
  /** Where the whole step would take it. */
  ways?: Way[];
  /** By the ids of a user's groups. */
  decided: Map<string, Combination[]>;
}

const IN_HALVES: readonly Step[] = Object.values(STEPS).filter((it) => needsOf(it).length > 1);

/** Starts from the groups that hold the first half of a route, so that most users cost nothing. */
export function combinationsOf({ users, begins }: Suspects, world: World): Combination[] {
  const { directory } = world.tenancy;
  const started = new Map<string, Half[]>();
  const found = new Map<string, Combination>();
  for (const user of users) {
    if (user.groups.length < 2 || user.groups.includes(ADMINISTRATORS)) continue;
    for (const id of user.groups) {
      for (const half of remember(started, id, () => halvesOf(id, world))) {
        if (half.ways?.length === 0 || !begins(user, half.holder, half.step)) continue;
        const ids = bearingGroups(user, half.step, world);
        if (ids.length < 2) continue;
        const ways = (half.ways ??= furtherWays(half, world));
        const combined = remember(half.decided, ids.join('\n'), () =>
          complete(ways, ids, world).flatMap((way) => record(way, ids, found, world)),
        );
        for (const combination of combined) {
          combination.users.add(user);
          combination.membership ??= combination.holder.grantees
            .map((group) => directory.memberships.get(membershipKey(user.id, group.id)))
            .findLast(Boolean);
        }
      }
    }
  }
  return [...found.values()];
}

function halvesOf(id: string, { holders }: World): Half[] {
  const [holder] = holders.get(id) ?? [];
  if (!holder) return [];
  const isComplete = (step: Step): boolean => {
    const [first = [], ...rest] = needsOf(step).map((it) => holder.holds.get(it) ?? []);
    return rest.every((grants) =>
      first.every((it) => it.condition === TRUE && grants.includes(it)),
    );
  };
  const steps = IN_HALVES.filter((it) => holder.holds.has(it.permissions[0]) && !isComplete(it));
  return steps.map((step) => ({ holder, step, decided: new Map() }));
}

function furtherWays({ holder, step }: Half, world: World): Way[] {
  const further = waysOf(withLoan(holder, step), world).filter(
    (way) => way.severity !== 'low' && isNew(way, waysOf(holder, world)),
  );
  return uniqueBy(further, ({ outcome, request }) => `${outcome} ${request?.site.place.id}`);
}

/** The user's groups that may give or deny a part of the step. None, if a part is missing. */
function bearingGroups({ groups }: User, step: Step, world: World): string[] {
  const needs = needsOf(step);
  const holds = (id: string, permission: string): boolean =>
    world.holders.get(id)?.[0]?.holds.has(permission) === true;
  if (!needs.every((it) => groups.some((id) => holds(id, it)))) return [];
  const denied = deniesOf(world.tenancy).grants;
  return groups
    .filter((id) => denied.has(id) || needs.some((it) => holds(id, it)))
    .sort(compareText);
}

/** For each outcome, the worst of the ways that the groups complete together and lack apart. */
function complete(ways: readonly Way[], ids: readonly string[], world: World): Way[] {
  if (ways.length === 0) return [];
  const apart = ids.flatMap((id) => world.holders.get(id) ?? []).map((it) => waysOf(it, world));
  const completed = new Map<string, Way>();
  for (const way of ways) {
    if (!way.request || completed.has(way.outcome)) continue;
    if (!apart.every((known) => isNew(way, known))) continue;
    const proof = leanestProof(way, ids, world);
    if (!proof) continue;
    const { condition } = proof;
    const statements = unique([...proof.statements, ...way.statements]);
    const doubt = way.doubt ?? proof.doubt;
    completed.set(way.outcome, discount({ ...way, condition, statements, doubt }));
  }
  return [...completed.values()];
}

/** It rests on no group that it can do without, so a spare grant that comes or goes is no news. */
function leanestProof(way: Way, ids: readonly string[], world: World): Proof | undefined {
  const holder = joinHolders(ids, world);
  const proofBy = (giving: readonly string[]): Proof | undefined => {
    // The denies of all the groups still bind.
    const who = giving === ids ? holder : { ...holder, holds: joinHolders(giving, world).holds };
    const { request } = way;
    const proof = request && proverOf(world, who, request.step, request.site)?.(request.target);
    const condition = proof && and([proof.condition, way.condition]);
    return condition && isPossible(condition) ? { ...proof, condition } : undefined;
  };
  let best = proofBy(ids);
  let giving = ids;
  const starters = namedBy(way);
  for (const id of best && ids.length > 2 ? ids.filter((it) => !starters.has(it)) : []) {
    const fewer = giving.filter((it) => it !== id);
    const proof = proofBy(fewer);
    if (proof && proof.doubt === best?.doubt && proof.condition.key === best?.condition.key) {
      [best, giving] = [proof, fewer];
    }
  }
  return best;
}

function namedBy({ statements }: Proof): Set<string> {
  return new Set(statements.flatMap(({ grants }) => grants.map(({ grantee }) => grantee.id)));
}

function isNew(way: Way, known: readonly Way[]): boolean {
  return !known.some(
    (it) =>
      it.severity === 'critical' ||
      (controls(it) && contains(it.scope, way.scope)) ||
      (it.outcome === way.outcome &&
        it.through === way.through &&
        rankOf(it.severity) >= rankOf(way.severity)),
  );
}

function record(
  way: Way,
  ids: readonly string[],
  found: Map<string, Combination>,
  world: World,
): Combination[] {
  const named = namedBy(way);
  const used = ids.filter((id) => named.has(id));
  if (used.length < 2) return [];
  const combination = remember(found, used.join('\n'), () => {
    return { holder: joinHolders(used, world), ways: [], users: new Set<User>() };
  });
  combination.ways.push(way);
  return [combination];
}
