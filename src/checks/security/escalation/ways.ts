// Joins single steps into routes: a holder becomes another principal, which may become a third.
import { remember, sameItems, type Derived } from '../../../core/collections.js';
import { and, TRUE, type Formula } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant, Grantee } from '../../../core/tenancy/types.js';
import { rankOf } from '../../severity.js';
import { describeAccess } from '../../wording.js';
import { isAssumption, project } from '../binding.js';
import { takesEffect } from '../effect.js';
import { READ_SECRETS } from './lesser-ways.js';
import { allowsOf } from './principals.js';
import { startOf } from './start.js';
import { ADMINISTRATOR, OTHERS, type Holder, type Hop, type Way, type World } from './types.js';
import { controls, discount, isCovered, isTotal, worstFirst, worthOf } from './worth.js';

/** How many other principals a route may pass through. A fixed bound also ends cycles. */
const MOST_HOPS = 3;
/** Whoever runs every instance can become every dynamic group, and the worst few say enough. */
const MOST_TARGETS = 8;

type Kept = Derived<Way[]> & { world: World };

/** By the number of hops left. */
const ways = new WeakMap<Holder, Kept[]>();
const prizes = new WeakMap<Grantee, Kept[]>();

/** Every way that a holder has, the worst first, less those that a worse one makes pointless. */
export function waysOf(holder: Holder, world: World, hopsLeft = MOST_HOPS): Way[] {
  const { direct, leads } = startOf(holder, world);
  const offers = (): Way[][] =>
    hopsLeft > 0 ? leads.map(({ target }) => prizesOf(target, world, hopsLeft - 1)) : [];
  return keep(
    remember(ways, holder, () => []),
    hopsLeft,
    world,
    offers,
    (offered) => {
      const all = worstFirst([...onwardWays(holder, offered, world), ...direct]);
      return all[0] && isTotal(all[0]) ? all.filter(isTotal) : all;
    },
  );
}

/** Ways are found again only when what they were found from differs in this world. */
function keep<T>(
  kept: Kept[],
  hopsLeft: number,
  world: World,
  basisOf: () => T[],
  find: (basis: T[]) => Way[],
): Way[] {
  const last = kept[hopsLeft];
  if (last?.world === world) return last.value;
  const basis = basisOf();
  const same = last?.world.setting === world.setting && sameItems(last.basis, basis);
  const value = same ? last.value : find(basis);
  kept[hopsLeft] = { world, basis, value };
  return value;
}

/** @param offers what each of the holder's leads is good for */
function onwardWays(holder: Holder, offers: readonly Way[][], world: World): Way[] {
  if (offers.length === 0) return [];
  const { direct, leads } = startOf(holder, world);
  const allows = allowsOf(holder, world);
  const isGain = ({ outcome, scope, grant, route, end = route }: Way): boolean => {
    if (outcome === ADMINISTRATOR) return true;
    if (direct.some((it) => controls(it) && contains(it.scope, scope))) return false;
    if (grant) return !isCovered(grant, allows, world) && takesEffect(grant, world);
    return !direct.some((it) => it.route === end && contains(it.scope, scope));
  };
  const ranked = leads
    .map((lead, at) => {
      const offered = offers[at] ?? [];
      return { lead, offered, rank: offered[0] ? rankOf(offered[0].severity) : -1 };
    })
    .sort((a, b) => b.rank - a.rank);
  const found: Way[] = [];
  let sure = 0;
  for (const { lead, offered, rank } of ranked) {
    if (rank < 0 || sure === MOST_TARGETS) break;
    const hop = lead.hop();
    const prize = hop && offered.find((it) => isGain(it) && isPossible(assumptionsOf(hop, it)));
    if (!prize) continue;
    const way = follow(hop, lead.target, prize);
    found.push(way);
    // One that came to less than it promised may yet be outdone by a later one.
    if (rankOf(way.severity) === rank) sure++;
  }
  return found;
}

/** What becoming a principal is good for, the worst first. */
function prizesOf(target: Grantee, world: World, hopsLeft: number): Way[] {
  const ownWays = (): Way[][] =>
    (world.holders.get(target.id) ?? []).map((it) => waysOf(it, world, hopsLeft));
  const basisOf = (): unknown[] => [world.tenancy.grants.get(target.id), ...ownWays()];
  return keep(
    remember(prizes, target, () => []),
    hopsLeft,
    world,
    basisOf,
    () => {
      const own = ownWays().flat();
      const grants = allowsOf({ grantees: [target] }, world).flatMap((it) => held(it, world) ?? []);
      return worstFirst([...grants, ...own.map(takenOver).filter((it) => it.severity !== 'low')]);
    },
  );
}

function held(grant: Grant, world: World): Way | undefined {
  const severity = worthOf(grant, world);
  if (severity === 'low') return undefined;
  const { scope, condition, statement } = grant;
  const [chain, statements] = [describeAccess(grant), [statement]];
  return {
    route: 'hold',
    outcome: OTHERS,
    hint: '',
    chain,
    severity,
    scope,
    grant,
    condition,
    statements,
  };
}

/** What is ordinary for the one that it was meant for is worse in other hands. */
function takenOver(way: Way): Way {
  if (way.route === READ_SECRETS && way.severity === 'low') return { ...way, severity: 'medium' };
  return controls(way) && way.severity === 'medium' ? { ...way, severity: 'high' } : way;
}

function follow(hop: Hop, through: Grantee, prize: Way): Way {
  const { route, hint, request, text, doubt = prize.doubt } = hop;
  const { severity, scope, grant, end = prize.route } = prize;
  return discount({
    ...{ route, hint, request, doubt, through, severity, scope, grant, end },
    outcome: prize.outcome === ADMINISTRATOR ? ADMINISTRATOR : OTHERS,
    chain: `${text}, which can ${prize.chain}`,
    condition: and([hop.condition, assumptionsOf(hop, prize)]),
    statements: [...hop.statements, ...prize.statements],
  });
}

/** Two requests share nothing but the facts that decide which statements exist. */
function assumptionsOf(hop: Hop, prize: Way): Formula {
  if (prize.condition === TRUE) return TRUE;
  return and([hop, prize].map(({ condition }) => project(condition, isAssumption)));
}
