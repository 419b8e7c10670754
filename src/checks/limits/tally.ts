import { groupBy } from '../../core/collections.js';
import type { Assumption } from '../../core/tenancy/declarations.js';

/** How many there are, whichever way the repository's unknowns turn out. */
export interface Tally {
  least: number;
  most: number;
}

/** From this share of a limit on, the headroom is worth a word. */
const NEAR = 0.85;

/** Takes what the existence of each item depends on. Alternatives are not counted twice. */
export function tally(items: readonly (readonly Assumption[])[]): Tally {
  const uncertain = items.filter((when) => when.length > 0);
  const byFirst = groupBy(uncertain, ([first]) => first?.name);
  const certain = items.length - uncertain.length;
  const total = { least: certain, most: certain };
  for (const alike of byFirst.values()) {
    const sides = [true, false].map((holds) =>
      tally(alike.filter(([first]) => first?.holds === holds).map((when) => when.slice(1))),
    );
    total.least += Math.min(...sides.map(({ least }) => least));
    total.most += Math.max(...sides.map(({ most }) => most));
  }
  return total;
}

export type Standing = 'ok' | 'near' | 'maybe-over' | 'over';

export function standingOf({ least, most }: Tally, limit: number): Standing {
  if (least > limit) return 'over';
  if (most > limit) return 'maybe-over';
  return isNear(most, limit) ? 'near' : 'ok';
}

export function isNear(count: number, limit: number): boolean {
  return count >= limit * NEAR;
}
