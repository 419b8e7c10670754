// Routes that no one group has, but a known user does through several.
import { compareText, remember, unique } from '../../../core/collections.js';
import type { Origin } from '../../../core/problem.js';
import { membershipKey } from '../../../core/tenancy/directory.js';
import { ADMINISTRATORS } from '../../../core/tenancy/principal-key.js';
import type { User } from '../../../core/tenancy/types.js';
import { deniesOf } from '../effect.js';
import { rankOf } from '../strength.js';
import { joinHolders } from './holders.js';
import { needsOf, STEPS } from './steps.js';
import type { Holder, Step, Way, World } from './types.js';
import { waysOf } from './ways.js';

export interface Combination {
  /** Only the groups that its ways need. */
  holder: Holder;
  ways: Way[];
  users: Set<User>;
  /** Where the repository puts one of the users in one of the groups. */
  membership?: Origin;
}

const IN_HALVES: readonly Step[] = Object.values(STEPS).filter((it) => needsOf(it).length > 1);

/** @param users those to look at */
export function combinationsOf(users: Iterable<User>, world: World): Combination[] {
  const { directory } = world.tenancy;
  const denied = deniesOf(world.tenancy).grants;
  const alone = new Map<string, Way[]>();
  const aloneWays = (id: string): Way[] =>
    remember(alone, id, () => world.holders.get(id)?.flatMap((it) => waysOf(it, world)) ?? []);
  const lacks = new Map<string, string[]>();
  const outcomes = new Map<string, Combination[]>();
  const found = new Map<string, Combination>();

  for (const user of users) {
    const groups = user.groups.filter((id) => world.holders.has(id));
    if (groups.length < 2 || user.groups.includes(ADMINISTRATORS)) continue;
    const wanted = groups.flatMap((id) => remember(lacks, id, () => lacking(id, aloneWays, world)));
    if (wanted.length === 0) continue;
    const bearing = user.groups
      .filter((id) => denied.has(id) || holdsAny(id, wanted, world))
      .sort(compareText);
    if (bearing.length < 2) continue;
    const combined = remember(outcomes, bearing.join('\n'), () =>
      jointWays(bearing, aloneWays, world).map((way) => {
        const holder = usedBy(way, bearing, world);
        const it = remember(found, holder.id, () => ({ holder, ways: [], users: new Set<User>() }));
        it.ways.push(way);
        return it;
      }),
    );
    for (const combination of combined) {
      combination.users.add(user);
      combination.membership ??= combination.holder.grantees
        .map(({ id }) => directory.memberships.get(membershipKey(user.id, id)))
        .findLast(Boolean);
    }
  }
  return [...found.values()].filter(({ holder }) => holder.grantees.length > 1);
}

/** The permissions of the steps that would take a group further, if it had their other halves. */
function lacking(id: string, aloneWays: (id: string) => Way[], world: World): string[] {
  const [holder] = world.holders.get(id) ?? [];
  const started = IN_HALVES.filter(({ permissions }) => holder?.holds.has(permissions[0]));
  if (!holder || started.length === 0) return [];
  const further = waysOf({ ...holder, lent: true }, world).some((it) => isNew(it, aloneWays(id)));
  return further ? unique(started.flatMap(needsOf)) : [];
}

function holdsAny(id: string, permissions: readonly string[], { holders }: World): boolean {
  const [holder] = holders.get(id) ?? [];
  return permissions.some((it) => holder?.holds.has(it));
}

function jointWays(ids: string[], aloneWays: (id: string) => Way[], world: World): Way[] {
  const grantees = ids.map((id) => world.tenancy.directory.member(id));
  const apart = ids.flatMap(aloneWays);
  return waysOf(joinHolders(grantees, world), world).filter((way) => isNew(way, apart));
}

function isNew(way: Way, known: readonly Way[]): boolean {
  return !known.some(
    ({ outcome, severity, through }) =>
      severity === 'critical' ||
      (outcome === way.outcome &&
        through?.id === way.through?.id &&
        rankOf(severity) >= rankOf(way.severity)),
  );
}

function usedBy({ statements }: Way, ids: readonly string[], world: World): Holder {
  const named = new Set(statements.flatMap(({ grants }) => grants.map((it) => it.grantee.id)));
  const used = ids.filter((id) => named.has(id)).map((id) => world.tenancy.directory.member(id));
  return joinHolders(used, world);
}
