import type { Tenancy } from '../tenancy/types.js';
import { compareTenancies } from './comparison.js';
import { followLeads } from './follow.js';
import type { Gain } from './gains.js';
import { findLeads } from './leads.js';
import { rowsOf } from './rows.js';
import type { AccessDiff, AccessRow, Verdict } from './types.js';

/** Who gains or loses which access, over every request that could be made. Gains come first. */
export function diffAccess(before: Tenancy, after: Tenancy): AccessDiff {
  const directions = [
    ['gained', compareTenancies(before, after)],
    ['lost', compareTenancies(after, before, true)],
  ] as const;
  const access = directions.flatMap(([change, comparison]) =>
    rowsOf(followLeads(findLeads(comparison), comparison), comparison).map((row) => ({
      change,
      ...row,
    })),
  );
  return { verdict: verdictOf(access), access };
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
