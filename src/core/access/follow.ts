import type { Comparison } from './comparison.js';
import { findGains, type Gain } from './gains.js';
import { probesOf, type Focus, type Lead } from './probe.js';
import { usersOf } from './users.js';

/** Of the pairs of groups that share no known user, this many are listed for one deny. */
const MOST_IMAGINED_PAIRS = 12;

export function followLeads(
  leads: readonly Lead[],
  comparison: Comparison,
  focus: Focus = {},
): Gain[] {
  const fruitful = new Set<Lead>();
  const listed = new Map<Lead, number>();
  const follow = (lead: Lead): Gain[] => {
    if (lead.unless?.some((it) => fruitful.has(it))) return [];
    const { actor, summary } = lead;
    const imagined = summary && actor.grantees.length > 1 && !usersOf(actor, comparison.to)?.length;
    const count = (imagined && listed.get(summary)) || 0;
    if (count > MOST_IMAGINED_PAIRS) return [];
    const probes = probesOf(lead, comparison, focus);
    const gains = probes.flatMap((probe) => [...findGains(probe, comparison, focus)]);
    if (gains.length > 0) fruitful.add(lead);
    if (!imagined || gains.length === 0) return gains;
    listed.set(summary, count + 1);
    return count < MOST_IMAGINED_PAIRS ? gains : follow(summary);
  };
  return leads.flatMap(follow);
}
