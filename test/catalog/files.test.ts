import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readCatalog } from '../../scripts/read-catalog.js';
import { loadCatalog } from '../../src/core/catalog/catalog.js';
import { typeEntries } from '../../src/core/catalog/data.js';

const SOURCES = 'sources: [{ url: "https://example.com", kind: oracle, date: 2026-01-02 }]\n';

function read(text) {
  const folder = mkdtempSync(join(tmpdir(), 'catalog-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'shop.yaml'), text);
  return readCatalog(folder);
}

test('the compiled catalog is that of the files', () => {
  const { data, problems } = readCatalog('catalog');
  expect(problems).toEqual([]);
  expect(typeEntries({})).toEqual(data.types);
  expect(loadCatalog().operations()).toEqual(data.operations);
  expect(loadCatalog().date).toBe(data.date);
});

test('`&` binds tighter than `|`', () => {
  const { data } = read(`${SOURCES}operations: { Buy: A & B | C, Look: nothing }`);
  expect(data.operations.map(({ alternatives }) => alternatives)).toEqual([
    [['A', 'B'], ['C']],
    [[]],
  ]);
});

test.each([
  ['resource_types: { carts: { read: [cart_read] } }', 'upper case'],
  ['resource_types: { carts: { read: [A], use: [A] } }', 'only once'],
  ['resource_types: { carts: {} }', '`unlisted`'],
  ['families: { shop-family: [carts] }', 'Declare `carts`'],
  ['families: { a: [b], b: [a] }', 'cannot hold itself'],
  ['operations: { Buy: A and B }', 'A & B | C'],
  ['operations: { Buy: A, Buy: B }', 'unique'],
])('refuses %s', (text, message) => {
  const [problem] = read(SOURCES + text).problems;
  expect(problem).toContain('shop.yaml:2: ');
  expect(problem).toContain(message);
});

test('refuses a file with no source', () => {
  expect(read('operations: { Buy: A }').problems).toEqual([expect.stringContaining('sources')]);
});
