// Written out, not a zod schema: this runs over every row at the start of every review, and it
// corrects rows in place, so that nothing is copied and unknown keys stay.

import { DEFAULT_DOMAIN } from '../core/tenancy/principal-key.js';
import type { DataPath } from '../sources/documents/types.js';
import { isMapping } from '../sources/documents/values.js';
import type { Flaw } from './json-file.js';

type Row = Record<string, unknown>;

/** Checks one field, filling in what may be left out. Returns what the field should have been. */
type Field = (row: Row, key: string) => string | undefined;
type Fields = Record<string, Field>;

const isText = (value: unknown): value is string => typeof value === 'string';

const text: Field = (row, key) => (isText(row[key]) ? undefined : 'a string');

const name: Field = (row, key) =>
  isText(row[key]) && row[key] !== '' ? undefined : 'a string that is not empty';

const texts: Field = (row, key) => {
  const value = row[key];
  return Array.isArray(value) && value.every(isText) ? undefined : 'a list of strings';
};

const time: Field = (row, key) => {
  const value = row[key];
  const valid = isText(value) && /^\d{4}-\d\d-\d\d/.test(value) && Date.parse(value) >= 0;
  return valid ? undefined : 'a time such as 2026-12-01T08:00:00Z';
};

const domain: Field = (row, key) => {
  row[key] ??= DEFAULT_DOMAIN;
  return name(row, key);
};

const tags: Field = optional((row, key) => {
  const value = row[key];
  const valid =
    isMapping(value) &&
    Object.values(value).every((keys) => isMapping(keys) && Object.values(keys).every(isText));
  return valid ? undefined : 'strings by namespace and key, such as {"Org": {"Stage": "Live"}}';
});

const TOP: Fields = { captured_at: time, readers: optional(texts) };
const TENANCY: Fields = { id: name, name: text, defined_tags: tags };
const LISTS: Record<string, Fields> = {
  refreshes: { captured_at: time, parts: texts, compartment_id: optional(name) },
  compartments: { id: name, name, parent_id: name, defined_tags: tags },
  domains: { id: name, name, compartment_id: optional(name) },
  groups: { id: name, domain, name, defined_tags: tags },
  dynamic_groups: { id: name, domain, name, matching_rule: text, defined_tags: tags },
  users: { id: name, domain, name, group_ids: texts },
  policies: { id: name, name, compartment_id: name, statements: texts },
  tag_namespaces: { name, keys: texts },
};

export const LIST_NAMES = Object.keys(LISTS);

/** Every field that is missing or of the wrong type. */
export function checkShape(data: Row): Flaw[] {
  const flaws: Flaw[] = [];
  const rootId = isMapping(data.tenancy) ? data.tenancy.id : undefined;
  checkRows([data], TOP, () => [], flaws);
  checkRows([data.tenancy], TENANCY, () => ['tenancy'], flaws);
  for (const [list, fields] of Object.entries(LISTS)) {
    const rows = data[list];
    if (Array.isArray(rows)) {
      // Only the tags of a row for the root are kept, so it needs no name and no parent.
      const root =
        list === 'compartments' && rows.find((row) => isMapping(row) && row.id === rootId);
      if (root) Object.assign(root, { name: 'ROOT', parent_id: rootId });
      checkRows(rows, fields, (index) => [list, index], flaws);
    } else if (rows === null || rows === undefined) {
      delete data[list];
    } else {
      flaws.push({ path: [list], message: complaint(rows, 'a list') });
    }
  }
  return flaws;
}

/** Field by field: a loop that calls one function is quick even before it is optimised. */
function checkRows(
  rows: unknown[],
  fields: Fields,
  pathOf: (index: number) => DataPath,
  flaws: Flaw[],
): void {
  rows.forEach((row, index) => {
    if (!isMapping(row)) flaws.push({ path: pathOf(index), message: complaint(row, 'an object') });
  });
  const records = rows.filter(isMapping);
  for (const [key, field] of Object.entries(fields)) {
    if (!records.some((row) => field(row, key))) continue;
    rows.forEach((row, index) => {
      const expected = isMapping(row) && field(row, key);
      if (expected)
        flaws.push({ path: [...pathOf(index), key], message: complaint(row[key], expected) });
    });
  }
}

/** The keys of a snapshot, of its tenancy, or of a list's rows, in the order they are written. */
export function knownKeys(part?: string): string[] {
  if (part === 'tenancy') return Object.keys(TENANCY);
  if (part !== undefined) return Object.keys(LISTS[part] ?? {});
  return ['format', 'version', 'captured_at', 'tenancy', 'readers', ...LIST_NAMES];
}

function optional(field: Field): Field {
  return (row, key) => {
    if (row[key] === null) delete row[key];
    return row[key] === undefined ? undefined : field(row, key);
  };
}

function complaint(value: unknown, expected: string): string {
  return `${value === undefined ? 'is missing: it must' : 'must'} be ${expected}.`;
}
