import type { Section } from '../document.js';

/** GitHub refuses more than 65,535 bytes in a check run; this leaves room for a marker. */
export const DEFAULT_BUDGET = 60_000;

/** So that a flood of one kind of item cannot push every other open section out of sight. */
const FIRST_FEW = 3;

/** No item is shorter than an empty table row. */
const SMALLEST_ITEM = 4;

/**
 * The fullest rendering within `budget` bytes, dropping whole items from the least important up.
 * Undefined if even the one with no items is too long.
 */
export function fitToBudget(
  sections: readonly Section[],
  render: (shown: (section: Section) => number) => string,
  budget: number,
): string | undefined {
  const early = (section: Section): number =>
    section.display === 'folded' ? 0 : Math.min(FIRST_FEW, section.items.length);
  const queue = [
    ...sections.flatMap((section) => section.items.slice(0, early(section)).map(() => section)),
    ...sections.flatMap((section) => section.items.slice(early(section)).map(() => section)),
  ];

  function attempt(kept: number): string | undefined {
    const shown = new Map<Section, number>();
    for (const section of queue.slice(0, kept)) shown.set(section, (shown.get(section) ?? 0) + 1);
    const output = render((section) => shown.get(section) ?? 0);
    return Buffer.byteLength(output) <= budget ? output : undefined;
  }

  let most = Math.min(queue.length, Math.floor(budget / SMALLEST_ITEM));
  let best = attempt(most);
  if (best !== undefined) return best;
  for (let least = 0; least < most;) {
    const middle = Math.floor((least + most) / 2);
    const output = attempt(middle);
    if (output === undefined) most = middle;
    else [best, least] = [output, middle + 1];
  }
  return best;
}
