import { uniqueBy } from '../../core/collections.js';
import type { Overlay } from '../../review/types.js';
import {
  BREAK,
  code,
  join,
  prose,
  some,
  verbatim,
  type Inline,
  type Place,
  type Table,
} from '../document.js';
import { capitalise, number } from '../words.js';
import { severity, WORST_FIRST } from './findings.js';
import { inBrackets, principal, source } from './names.js';

type Overlap = Overlay['overlaps'][number];
type CleanupItem = Overlay['cleanup_items'][string][number] & { category: string };

const CATEGORIES = new Map([
  ['invalid_statements', 'Invalid statement'],
  ['unused_groups', 'Unused group'],
  ['unused_dynamic_groups', 'Unused dynamic group'],
  ['statements_too_open', 'Too open'],
  ['anyuser_no_where', 'Open to anyone'],
]);

function label(name: string): string {
  return CATEGORIES.get(name) ?? capitalise(name.replace(/[-_]/g, ' '));
}

/** A folded table whose title counts its rows. */
export function listing(title: string, noun: string, columns: string[], items: Inline[][]): Table {
  return { title, note: number(items.length), display: 'folded', noun, columns, items };
}

/** Stacks that share a module, and statements that share a line, would each say the same. */
export function withoutRepeats<T extends Inline>(items: readonly T[]): T[] {
  return uniqueBy(items, (item) => JSON.stringify(item));
}

export const OVERLAP_COLUMNS = ['Kind', 'Statement', 'Why'];

export function overlapCells(overlap: Overlap, commit?: Place['commit']): Inline[] {
  const evidence = withoutRepeats(overlap.evidence.map((statement) => source(statement, commit)));
  return [
    label(overlap.kind),
    [code(overlap.statement_text), inBrackets(source(overlap, commit))],
    [prose(overlap.reason), evidence.length > 0 && [BREAK, 'See ', some(evidence, 3)]],
  ];
}

export const CLEANUP_COLUMNS = ['Kind', 'Item', 'Why'];

export function cleanupCells(item: CleanupItem, commit?: Place['commit']): Inline[] {
  const name = item.statement_text ? code(item.name) : principal(item.name);
  return [label(item.category), [name, inBrackets(source(item, commit))], prose(item.reason)];
}

export function overlapTable({ overlaps }: Overlay): Table {
  const items = overlaps.map((overlap) => overlapCells(overlap));
  return listing('Overlap', 'overlap', OVERLAP_COLUMNS, withoutRepeats(items));
}

export function cleanupTable({ cleanup_items }: Overlay): Table {
  const items = Object.entries(cleanup_items).flatMap(([category, found]) =>
    found.map((item) => cleanupCells({ ...item, category })),
  );
  return listing('Cleanup', 'cleanup item', CLEANUP_COLUMNS, withoutRepeats(items));
}

export function consolidationTable({ consolidations }: Overlay): Table {
  const items = consolidations.map(({ type, reason, statements, replacement }) => [
    label(type),
    join([prose(reason), replacement && verbatim(replacement)], BREAK),
    some(withoutRepeats(statements.map((statement) => source(statement))), 3, BREAK),
  ]);
  return {
    ...listing(
      'Consolidation',
      'consolidation',
      ['Kind', 'Suggestion', 'Where'],
      withoutRepeats(items),
    ),
    glance: 3,
  };
}

export function recommendationTable({ recommendations }: Overlay): Table {
  const items = recommendations
    .toSorted((a, b) => WORST_FIRST.indexOf(a.priority) - WORST_FIRST.indexOf(b.priority))
    .map(({ priority, recommendation, action }) => [
      severity(priority),
      prose(recommendation),
      prose(action),
    ]);
  return listing('Recommendations', 'recommendation', ['Priority', 'What', 'Action'], items);
}
