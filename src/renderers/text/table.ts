import { isEmpty, styled, type Inline } from '../document.js';
import { plainText, runs, type Run } from './inline.js';
import { widthOf, wrap, type Line } from './wrap.js';

const GAP = 2;
/** Output that is not for a terminal is never wrapped, so that it can be searched. */
const WIDEST_UNWRAPPED = 160;
const NARROWEST_COLUMN = 24;
const SHORT_LABEL = /^[\w, ]{1,12}$/;

/** Aligned columns where they fit, and otherwise a block of labelled lines for each row. */
export function textTable(columns: string[], rows: Inline[][], width: number): Line[] {
  const cells = [columns.map((name) => styled('muted', name)), ...rows].map((row) =>
    row.map((cell) => runs(cell)),
  );
  const widths = columnWidths(cells, width);
  if (widths === undefined) return stacked(columns, rows, width);
  return cells.flatMap((row) => sideBySide(row, widths));
}

function columnWidths(cells: Run[][][], width: number): number[] | undefined {
  const measure = (limit: number): number[] =>
    (cells[0] ?? []).map((_, column) =>
      cells
        .flatMap((row) => wrap(row[column] ?? [], limit))
        .reduce((widest, line) => Math.max(widest, widthOf(line)), 0),
    );
  const total = (widths: number[]): number => widths.reduce((sum, each) => sum + each + GAP, -GAP);
  const natural = measure(Infinity);
  if (width === Infinity) return total(natural) <= WIDEST_UNWRAPPED ? natural : undefined;
  const narrowest = measure(NARROWEST_COLUMN);
  for (let limit = width; limit >= NARROWEST_COLUMN; limit--) {
    const widths = natural.map((each, column) =>
      Math.min(each, Math.max(limit, narrowest[column] ?? 0)),
    );
    if (total(widths) <= width) return widths;
  }
  return undefined;
}

function sideBySide(row: Run[][], widths: number[]): Line[] {
  const wrapped = row.map((cell, column) => wrap(cell, widths[column] ?? Infinity));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: height }, (_, index) =>
    wrapped.flatMap((lines, column) => {
      const line = lines[index] ?? [];
      const room = column === row.length - 1 ? 0 : (widths[column] ?? 0) - widthOf(line) + GAP;
      return [...line, { text: ' '.repeat(Math.max(room, 0)), styles: [] }];
    }),
  );
}

/** A first column of single words, such as `Gains` or `High`, labels the second. */
function stacked(columns: string[], rows: Inline[][], width: number): Line[] {
  const leads = rows.map(([first]) => plainText(first));
  const led = columns.length > 1 && leads.every((lead) => SHORT_LABEL.test(lead));
  const names = led ? [...leads, ...columns.slice(2)] : columns;
  const labels = names.reduce((widest, name) => Math.max(widest, name.length), 0);
  const widths = [labels, width - labels - GAP];
  return rows.flatMap((row, index) => [
    ...(index === 0 ? [] : [[]]),
    ...row.flatMap((cell, column) => {
      if (isEmpty(cell) || (led && column === 0)) return [];
      const label = led && column === 1 ? row[0] : styled('muted', columns[column]);
      return sideBySide([runs(label), runs(cell)], widths);
    }),
  ]);
}
