import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { renderCsv } from '../../src/renderers/queries/csv.js';

const cellOf = (value) =>
  Papa.parse(renderCsv([{ value }], ['value']), { delimiter: ',' }).data[1][0];

it.each(['=1+1', '+x', '-x', '@SUM(A1)', ' =x', '＝x', '007', '1e5', '3-4', 'TRUE'])(
  'keeps %j text',
  (text) => {
    expect(cellOf(text)).toBe(`'${text}`);
  },
);

it.each([
  ['\n=x', "' =x"],
  ['a;=x', "a;'=x"],
  [['a', '=x'], "a;' =x"],
  ['say "a", b', 'say "a", b'],
  ['2fa-users', '2fa-users'],
  [['a', 'b'], 'a; b'],
  [12, '12'],
  [false, 'false'],
  [null, ''],
])('writes %j as %j', (value, cell) => {
  expect(cellOf(value)).toBe(cell);
});

it('marks the file as UTF-8 only when that matters', () => {
  expect(renderCsv([{ name: 'Zoë' }], ['name'])).toBe('\uFEFF"name"\n"Zoë"');
  expect(renderCsv([], ['name'])).toBe('"name"');
});
