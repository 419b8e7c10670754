import { compareText, unique } from '../core/collections.js';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import { storedUserName } from '../core/tenancy/user-name.js';
import { isMapping } from '../sources/documents/values.js';
import { knownKeys, LIST_NAMES } from './shape.js';

type Row = Record<string, unknown>;

/**
 * JSON that is the same for the same content, with a line for each row and each statement, so that
 * a refresh shows well in a diff. Only the order of a policy's statements is taken as given.
 */
export function serialiseSnapshot(snapshot: Snapshot): string {
  const lines = inOrder({ ...snapshot }, knownKeys()).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${serialisePart(key, value)}`,
  );
  return `{\n${lines.join(',\n')}\n}\n`;
}

function serialisePart(part: string, value: unknown): string {
  if (part === 'tenancy') return serialiseRow(value as Row, knownKeys(part));
  if (!LIST_NAMES.includes(part)) return JSON.stringify(value);
  const keys = knownKeys(part);
  const rows = (value as Row[])
    .map((row) => (part === 'users' ? { ...row, name: storedUserName(String(row.name)) } : row))
    .map((row) => ({ row, order: [row.domain, row.name, row.id].join('\0') }))
    .sort((a, b) => compareText(a.order, b.order));
  return list(
    rows.map(({ row }) => serialiseRow(row, keys)),
    '  ',
  );
}

function serialiseRow(row: Row, keys: string[]): string {
  const fields = inOrder(row, keys).map(
    ([key, value]) =>
      `${JSON.stringify(key)}: ${keys.includes(key) ? serialiseField(key, value) : JSON.stringify(value)}`,
  );
  return `{${fields.join(', ')}}`;
}

function serialiseField(key: string, value: unknown): string {
  if (isMapping(value)) return serialiseTags(value);
  if (!Array.isArray(value)) return JSON.stringify(value);
  if (key !== 'statements') return JSON.stringify(unique(value).sort(compareText));
  return list(
    value.map((statement) => JSON.stringify(statement)),
    '    ',
  );
}

function serialiseTags(tags: Row): string {
  return serialiseRow(tags, Object.keys(tags).sort(compareText));
}

/** The known keys, then the others by name. */
function inOrder(row: Row, known: string[]): [string, unknown][] {
  const others = Object.keys(row).filter((key) => !known.includes(key));
  return [...known, ...others.sort(compareText)]
    .filter((key) => row[key] !== undefined)
    .map((key) => [key, row[key]]);
}

function list(items: string[], indent: string): string {
  if (items.length === 0) return '[]';
  return `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
}
