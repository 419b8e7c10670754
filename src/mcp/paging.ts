import { z } from 'zod';
import { warningsOf, type Basis } from '../review/queries/basis.js';

/** About 15,000 tokens, which common clients pass on without cutting. */
const PAGE_CHARACTERS = 60_000;
const MOST_WARNINGS = 20;

export const pageArguments = {
  offset: z.int().min(0).default(0).describe('The `next_offset` of the page before.'),
  limit: z.int().min(1).max(1000).default(100).describe('A page of long items holds fewer.'),
};

export const warningFields = {
  warnings: z.array(z.string()).describe('Why the answer may be incomplete. Pass them on.'),
};

export const pageFields = {
  total_count: z.int().describe('Of all pages.'),
  next_offset: z.int().nullable().describe('Null on the last page.'),
  note: z.string().optional().describe('Set when this is not the whole answer.'),
};

export interface Page {
  offset: number;
  limit: number;
}

type Lists = Record<string, readonly unknown[]>;
type Paged<Given extends Lists> = { [Name in keyof Given]: Given[Name][number][] } & z.output<
  z.ZodObject<typeof pageFields>
>;

/** One page of some lists, which are counted as one, in their order. */
export function pageOf<Given extends Lists>(lists: Given, { offset, limit }: Page): Paged<Given> {
  const all = Object.entries(lists).flatMap(([name, items]) =>
    items.map((item) => ({ name, item })),
  );
  let size = 0;
  const shown = all.slice(offset, offset + limit).filter(({ item }, index) => {
    if (size <= PAGE_CHARACTERS) size += JSON.stringify(item).length;
    return index === 0 || size <= PAGE_CHARACTERS;
  });
  const end = offset + shown.length;
  const next_offset = end < all.length ? end : null;
  const totals = Object.entries(lists).map(([name, items]) => `${name}: ${items.length}`);
  const more = next_offset === null ? '' : ` Call again with \`offset\` ${end} for more.`;
  const note = `This page holds ${shown.length} of ${all.length} items (${totals.join(', ')}).${more}`;
  const pages = Object.keys(lists).map((name) => [
    name,
    shown.flatMap((it) => (it.name === name ? [it.item] : [])),
  ]);
  return {
    total_count: all.length,
    next_offset,
    ...(shown.length < all.length && { note }),
    ...Object.fromEntries(pages),
  };
}

export function warned(basis: Basis): { warnings: string[] } {
  const all = warningsOf(basis);
  const more =
    all.length > MOST_WARNINGS ? [`There are ${all.length - MOST_WARNINGS} more warnings.`] : [];
  return { warnings: [...all.slice(0, MOST_WARNINGS), ...more] };
}
