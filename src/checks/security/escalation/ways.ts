// Joins single steps into routes: a holder becomes another principal, which may become a third.
import { remember } from '../../../core/collections.js';
import { and, TRUE } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { contains, lineage } from '../../../core/tenancy/compartment-tree.js';
import type { Grantee } from '../../../core/tenancy/types.js';
import { isAssumption, project } from '../binding.js';
import { takesEffect } from '../effect.js';
import { atMost, rankOf } from '../strength.js';
import { describeAccess } from '../../wording.js';
import { directoryHops } from './directory-hops.js';
import { directoryWays } from './directory-ways.js';
import { hostHops } from './host-hops.js';
import { lesserWays, READ_SECRETS } from './lesser-ways.js';
import { denyWays, policyWays, WRITE_POLICIES } from './policy-ways.js';
import { allowsOf } from './principals.js';
import { tagWays } from './tag-ways.js';
import { ADMINISTRATOR, OTHERS, type Holder, type Hop, type Way, type World } from './types.js';
import { isCovered, worthOf } from './worth.js';

/** How many other principals a route may pass through. A fixed bound also ends cycles. */
const MOST_HOPS = 3;

interface Start {
  direct: Way[];
  hops: Hop[];
}

const starts = new WeakMap<Holder, Start>();
const prizes = new WeakMap<World, Map<string, Way[]>>();

/** Every way that a holder has, the worst first, less those that a worse one makes pointless. */
export function waysOf(holder: Holder, world: World, hopsLeft = MOST_HOPS): Way[] {
  const { direct, hops } = remember(starts, holder, () => startOf(holder, world));
  const allows = hops.length > 0 ? allowsOf(holder, world) : [];
  const isGain = ({ outcome, scope, grant, route, end = route }: Way): boolean => {
    if (outcome === ADMINISTRATOR) return true;
    if (direct.some((it) => controls(it) && contains(it.scope, scope))) return false;
    if (grant) return !isCovered(grant, allows, world);
    return !direct.some((it) => it.route === end && contains(it.scope, scope));
  };
  const onward = (hopsLeft > 0 ? hops : []).flatMap((hop) => {
    const prize = prizesOf(hop.target, world, hopsLeft - 1).find(
      (it) => isGain(it) && isPossible(assumptionsOf(hop, it)),
    );
    return prize ? follow(hop, prize) : [];
  });
  const ways = worstFirst([...onward, ...direct]);
  return ways[0] && isTotal(ways[0]) ? ways.filter(isTotal) : ways;
}

function startOf(holder: Holder, world: World): Start {
  const root = world.tenancy.tree.root;
  const joined = directoryHops(holder, world, true).map((hop): Way => {
    const chain = `${hop.text}, which can do anything`;
    return { ...hop, chain, outcome: ADMINISTRATOR, severity: 'critical', scope: root };
  });
  const first = [...policyWays(holder, world), ...joined].map(discount);
  if (first.some(isTotal)) return { direct: first, hops: [] };

  const controlled = new Set(first.filter(controls).map(({ scope }) => scope));
  const above = ({ scope }: Way): boolean => lineage(scope).some((it) => controlled.has(it));
  // What rests on a doubt or a condition of its own is said once, by the worst way that does.
  const unsure = first.filter((way) => !controls(way));
  const beside = (way: Way): boolean =>
    unsure.some(
      (it) => it.scope === way.scope && (it.doubt ? way.doubt : it.partial && way.partial),
    );
  const finders = [denyWays, directoryWays, lesserWays, tagWays];
  const others = finders.flatMap((find) => find(holder, world)).map(discount);
  return {
    direct: [...first, ...others.filter((way) => !above(way) && !beside(way))],
    hops: [...directoryHops(holder, world, false), ...hostHops(holder, world)],
  };
}

/** What becoming a principal is good for, the worst first. */
function prizesOf(target: Grantee, world: World, hopsLeft: number): Way[] {
  const known = remember(prizes, world, () => new Map());
  return remember(known, `${hopsLeft} ${target.id}`, () => {
    const ways = (world.holders.get(target.id) ?? [])
      .flatMap((holder) => waysOf(holder, world, hopsLeft))
      .map((way): Way => {
        if (way.route === READ_SECRETS && way.severity === 'low')
          return { ...way, severity: 'medium' };
        return controls(way) && way.severity === 'medium' ? { ...way, severity: 'high' } : way;
      });
    const grants = allowsOf({ grantees: [target] }, world).flatMap((grant): Way[] => {
      const severity = worthOf(grant, world);
      if (severity === 'low' || !takesEffect(grant, world)) return [];
      const { scope, condition, statement } = grant;
      const about = { route: 'hold', outcome: OTHERS, chain: describeAccess(grant), hint: '' };
      return [{ ...about, severity, scope, grant, condition, statements: [statement] }];
    });
    return worstFirst([...grants, ...ways]).filter(({ severity }) => severity !== 'low');
  });
}

function follow(hop: Hop, prize: Way): Way {
  return discount({
    ...prize,
    ...{ route: hop.route, hint: hop.hint, through: hop.target, doubt: hop.doubt ?? prize.doubt },
    end: prize.end ?? prize.route,
    outcome: prize.outcome === ADMINISTRATOR ? ADMINISTRATOR : OTHERS,
    chain: `${hop.text}, which can ${prize.chain}`,
    condition: and([hop.condition, assumptionsOf(hop, prize)]),
    statements: [...hop.statements, ...prize.statements],
  });
}

/** Two requests share nothing but the facts that decide which statements exist. */
function assumptionsOf(hop: Hop, prize: Way): Way['condition'] {
  if (prize.condition === TRUE) return TRUE;
  return and([hop, prize].map(({ condition }) => project(condition, isAssumption)));
}

function discount(way: Way): Way {
  return way.doubt ? { ...way, severity: atMost('medium', way.severity) } : way;
}

function controls({ route, doubt, partial }: Way): boolean {
  return route === WRITE_POLICIES && !doubt && !partial;
}

function isTotal({ severity }: Way): boolean {
  return severity === 'critical';
}

function worstFirst(ways: Way[]): Way[] {
  const weigh = ({ severity, through, outcome, condition }: Way): number =>
    rankOf(severity) * 4 +
    // A named principal says more than "any", and a short way to the top more than a long one.
    (Boolean(through) === (outcome === OTHERS) ? 2 : 0) +
    (condition === TRUE ? 1 : 0);
  return ways.sort((a, b) => weigh(b) - weigh(a));
}
