import Papa from 'papaparse';
import { visible } from '../safe-text.js';

/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_TEXT = /^\s*(?:[=+\-@＝＋－＠]|[.\d][\d\s.,:/e%+-]*$|(?:true|false)$)/i;

/** The columns of each row, with a list as its items between semicolons. */
export function renderCsv<Row>(
  rows: readonly Row[],
  columns: readonly (keyof Row & string)[],
): string {
  const data = rows.map((row) => columns.map((column) => cell(row[column])));
  const csv = Papa.unparse([[...columns], ...data], { quotes: true, newline: '\n' });
  // Without the mark, Excel reads UTF-8 as the machine's code page.
  return /^[\n -~]*$/.test(csv) ? csv : `\uFEFF${csv}`;
}

function cell(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = visible([value ?? []].flat().join('; '));
  // Where the list separator is a semicolon, what follows one may become a cell of its own.
  return (NOT_TEXT.test(text) ? `'${text}` : text).replaceAll(/;(?=[\s"]*[=+@-])/g, ";'");
}
