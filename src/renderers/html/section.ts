import { unique } from '../../core/collections.js';
import { isEmpty, type Inline, type Notes, type Section, type Table } from '../document.js';
import type { Links } from '../links.js';
import { plainText } from '../text/inline.js';
import { htmlInline } from './inline.js';
import { element, type Content } from './markup.js';

/** A way to narrow a table: the values that each row has. */
export interface Filter {
  name: string;
  values: string[][];
}

export type FilteredTable = Table & { filters?: Filter[] };

/** Rows past these start hidden, so that the browser never lays out thousands at once. */
const PAGE_ROWS = 50;
/** A table this short is taken in at a glance. */
export const FEW_ROWS = 8;

const CATEGORIES = new Set([
  '',
  'Severity',
  'Priority',
  'Kind',
  'Result',
  'Change',
  'Rule',
  'Limit',
]);

export function htmlSection(section: Section | FilteredTable, links?: Links): Content {
  if (section.items.length === 0) return undefined;
  const { title, note, intro, display } = section;
  const head = element('h2', {}, title, note && [' ', element('span', { class: 'note' }, note)]);
  const body = [
    !isEmpty(intro) && element('p', { class: 'muted' }, htmlInline(intro, links)),
    'columns' in section ? htmlTable(section, links) : htmlNotes(section, links),
  ];
  return display === 'folded'
    ? element('details', { class: 'section' }, element('summary', {}, head), body)
    : element('section', { class: 'section' }, head, body);
}

function htmlNotes({ items }: Notes, links?: Links): Content {
  return items.map((lines) =>
    element(
      'article',
      {},
      lines.map((line) => !isEmpty(line) && element('div', {}, htmlInline(line, links))),
    ),
  );
}

function htmlTable(table: FilteredTable, links?: Links): Content {
  const { title, columns, items } = table;
  const many = items.length > FEW_ROWS;
  const filters = (many ? (table.filters ?? categoryFilters(table)) : [])
    .map((filter) => ({ ...filter, choices: unique(filter.values.flat()) }))
    .filter(({ choices }) => choices.length > 1)
    .map((filter) => ({ ...filter, ids: new Map(filter.choices.map((each, id) => [each, id])) }));
  const numeric = columns.map((_, column) => items.every((row) => isNumber(row[column])));
  const cellClass = (column: number): string | undefined =>
    numeric[column] ? 'number' : CATEGORIES.has(columns[column] ?? '') ? 'category' : undefined;

  const head = columns.map((name, column) =>
    element('th', { scope: 'col', class: cellClass(column) }, name || 'Change'),
  );
  const rows = items.map((cells, index) => {
    const tokens = filters.flatMap(({ values, ids }, which) =>
      (values[index] ?? []).map((value) => `${which}.${ids.get(value)}`),
    );
    return element(
      'tr',
      { hidden: index >= PAGE_ROWS, 'data-has': tokens.join(' ') || undefined },
      cells.map((cell, column) =>
        element(
          'td',
          { class: cellClass(column), 'data-name': column > 0 && columns[column] },
          htmlInline(cell, links),
        ),
      ),
    );
  });
  const menus = filters.map(({ name, choices }, which) => {
    const options = choices.map((choice, id) =>
      element('option', { value: `${which}.${id}` }, choice),
    );
    const all = element('option', { value: '' }, `${name}: all`);
    return element('select', { name, 'aria-label': name }, all, options);
  });
  const search = { type: 'search', placeholder: 'Search', 'aria-label': `Search ${title}` };
  return element(
    'div',
    { class: 'table', 'data-page-rows': many && PAGE_ROWS },
    many && element('div', { class: 'tools', role: 'search' }, element('input', search), menus),
    element(
      'div',
      { class: 'frame' },
      element(
        'table',
        { 'aria-label': title },
        element('thead', {}, element('tr', {}, head)),
        element('tbody', {}, rows),
      ),
    ),
  );
}

function isNumber(cell: Inline): boolean {
  return typeof cell === 'string' && /^[\d,.]+$/.test(cell);
}

function categoryFilters({ columns, items }: Table): Filter[] {
  return columns.flatMap((name, column) =>
    CATEGORIES.has(name)
      ? {
          name: name || 'Change',
          values: items.map((row) => plainText(row[column]).split('\n', 1)),
        }
      : [],
  );
}
