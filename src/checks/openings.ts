import { groupBy } from '../core/collections.js';
import type { Grant, Tenancy } from '../core/tenancy/types.js';
import { weigh } from './risk/weight.js';
import { rankOf } from './severity.js';
import { cleanupItem } from './statement-ref.js';
import type { Report } from './strategy.js';
import type { CleanupItem } from './types.js';

/** A grant that is wider than it should be. */
export interface Opening extends Pick<Report, 'severity' | 'message' | 'hint'> {
  grant: Grant;
  /** What it leaves open. */
  permissions: readonly string[];
  /** Leaves out the verb, so that lowering it is not a new finding. */
  identity: string;
}

/** One report for each identity, which is new again when more comes to be open. */
export function reportOpenings(
  openings: readonly Opening[],
  cleanup: CleanupItem[],
  { catalog }: Tenancy,
): Report[] {
  for (const [statement, own] of groupBy(openings, ({ grant }) => grant.statement)) {
    cleanup.push(cleanupItem(statement, own.map(({ message }) => message).join(' ')));
  }
  const rank = ({ severity }: Opening): number => rankOf(severity);
  return [...groupBy(openings, ({ identity }) => identity)].map(([identity, alike]) => {
    const worst = alike.reduce((a, b) => (rank(b) >= rank(a) ? b : a));
    const { severity, message, hint, grant } = worst;
    const others = alike.filter((it) => it !== worst);
    const open = others.length > 0 && new Set(alike.flatMap((it) => it.permissions));
    return {
      ...{ severity, message, hint, identity, statement: grant.statement },
      related: others.map((it) => it.grant.statement),
      magnitude: weigh(open || worst.permissions, catalog),
    };
  });
}
