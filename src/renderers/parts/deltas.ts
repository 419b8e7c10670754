// What a change does to overlap and cleanup. Most of it is also a finding, and is not said twice.
import { groupBy, uniqueBy } from '../../core/collections.js';
import { knownParts } from '../../core/symbol.js';
import type { Delta, Finding, Review } from '../../review/types.js';
import { styled, type Inline, type Place, type Table } from '../document.js';
import { count, tally } from '../words.js';
import { CLEANUP_COLUMNS, cleanupCells, OVERLAP_COLUMNS, overlapCells } from './overlay.js';

interface Item {
  reason: string;
  file?: string;
  line?: number;
}

/** `2 overlaps`, `1 cleanup resolved`. The count of resolved findings speaks for its own. */
export function deltaFigures({ overlaps, cleanup, findings }: Review): Inline[] {
  const figures = (delta: Delta<Item>, noun: string): Inline[] => {
    const [added, resolved] = [distinct(delta.new).length, untold(delta.resolved, findings).length];
    return [added > 0 && count(added, noun), resolved > 0 && `${count(resolved, noun)} resolved`];
  };
  return [...figures(overlaps, 'overlap'), ...figures(cleanup, 'cleanup')];
}

export function deltaTables(review: Review): Table[] {
  const told = [...review.findings, ...review.ignored];
  const table = <T extends Item>(
    head: Pick<Table, 'title' | 'noun' | 'columns'>,
    delta: Delta<T>,
    cells: (item: T, commit: Place['commit']) => Inline[],
  ): Table => {
    const [added, resolved] = [untold(delta.new, told), untold(delta.resolved, told)];
    return {
      ...head,
      note: tally([
        [added.length, 'new'],
        [resolved.length, 'resolved'],
      ]),
      display: 'folded',
      glance: 10,
      columns: ['', ...head.columns],
      items: [
        ...added.map((item) => [styled('warn', 'New'), ...cells(item, 'head')]),
        ...resolved.map((item) => [styled('good', 'Resolved'), ...cells(item, 'base')]),
      ],
    };
  };
  return [
    table(
      { title: 'Overlap', noun: 'overlap', columns: OVERLAP_COLUMNS },
      review.overlaps,
      overlapCells,
    ),
    table(
      { title: 'Cleanup', noun: 'cleanup item', columns: CLEANUP_COLUMNS },
      review.cleanup,
      cleanupCells,
    ),
  ];
}

function untold<T extends Item>(items: readonly T[], findings: readonly Finding[]): T[] {
  const messages = groupBy(findings, placeKey);
  return distinct(items).filter(
    (item) =>
      !messages
        .get(placeKey(item))
        ?.some(({ message }) => wording(item.reason).includes(wording(message))),
  );
}

/** A module that several stacks call has the same item in each, under other symbols. */
function distinct<T extends Item>(items: readonly T[]): T[] {
  return uniqueBy(items, (item) => placeKey(item) + wording(item.reason));
}

function placeKey({ file, line }: Pick<Item, 'file' | 'line'>): string {
  return JSON.stringify([file, line]);
}

function wording(text: string): string {
  return knownParts(text).join('?');
}
