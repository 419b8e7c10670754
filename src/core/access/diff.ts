import type { Tenancy, User } from '../tenancy/types.js';
import { compareTenancies, type Comparison } from './comparison.js';
import { followLeads } from './follow.js';
import type { Gain } from './gains.js';
import { leadsByUser } from './identity-leads.js';
import { findLeads } from './leads.js';
import { rowsOf } from './rows.js';
import type { AccessDiff, AccessRow, Verdict } from './types.js';

/**
 * Who gains or loses which access, over every request that could be made. Gains come first.
 *
 * @param lists the users to give rows for when their groups change. The verdict counts them all.
 */
export function diffAccess(
  before: Tenancy,
  after: Tenancy,
  lists: (user: User) => boolean = () => true,
): AccessDiff {
  const directions = [
    ['gained', compareTenancies(before, after)],
    ['lost', compareTenancies(after, before, true)],
  ] as const;
  const access = directions.flatMap(([change, comparison]) =>
    rowsOf(listedGains(comparison, lists), comparison).map((row) => ({ change, ...row })),
  );
  return { verdict: verdictOf(access), access };
}

/** If only users who are not listed gain anything, the first of them stands for the rest. */
function listedGains(comparison: Comparison, lists: (user: User) => boolean): Gain[] {
  const gains = followLeads(findLeads(comparison, lists), comparison);
  if (gains.length > 0) return gains;
  for (const leads of leadsByUser(comparison, (user) => !lists(user))) {
    const own = followLeads(leads, comparison);
    if (own.length > 0) return own;
  }
  return [];
}

/** Whether it is proved that no request has another outcome. Quicker than `diffAccess`. */
export function sameAccess(before: Tenancy, after: Tenancy): boolean {
  const gains = (from: Tenancy, to: Tenancy): Gain[] => {
    const comparison = compareTenancies(from, to);
    return followLeads(findLeads(comparison), comparison);
  };
  return gains(before, after).length === 0 && gains(after, before).length === 0;
}

export function verdictOf(access: readonly AccessRow[]): Verdict {
  const gained = access.some(({ change }) => change === 'gained');
  const lost = access.some(({ change }) => change === 'lost');
  if (gained) return lost ? 'mixed' : 'wider';
  return lost ? 'narrower' : 'unchanged';
}
