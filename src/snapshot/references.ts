// These checks run even when the shape is wrong, so that one run lists every problem. They pass
// over whatever is not a string, which the check of the shape reports.

import type { DataPath } from '../sources/documents/types.js';
import { isMapping } from '../sources/documents/values.js';
import type { Flaw } from './json-file.js';

type Row = Record<string, unknown>;

/** Duplicate ids, cycles, and references to a row that a captured list does not hold. */
export function checkReferences(data: Row): Flaw[] {
  const flaws: Flaw[] = [];
  const rootId = isMapping(data.tenancy) ? data.tenancy.id : undefined;
  const [compartments, groups] = [
    'compartments',
    'groups',
    'domains',
    'dynamic_groups',
    'users',
    'policies',
  ].map((list) => idsOf(data, list, flaws));

  const dangling = (path: DataPath, id: string, list: string): void => {
    flaws.push({
      path,
      message: `is ${JSON.stringify(id)}, which is the id of nothing in \`${list}\`.`,
      hint: 'Correct the id, or add what it names.',
    });
  };

  if (compartments && typeof rootId === 'string') {
    for (const [list, key] of [
      ['compartments', 'parent_id'],
      ['policies', 'compartment_id'],
      ['domains', 'compartment_id'],
    ] as const) {
      eachRow(data, list, (row, index) => {
        const id = row[key];
        if (typeof id !== 'string' || id === rootId || compartments.has(id)) return;
        if (list !== 'compartments' || row.id !== rootId) {
          dangling([list, index, key], id, 'compartments');
        }
      });
    }
    checkTree(data, rootId, flaws);
  }
  if (groups) {
    const isGroup = groups.has.bind(groups);
    eachRow(data, 'users', ({ group_ids: ids }, index) => {
      if (!Array.isArray(ids) || ids.every(isGroup)) return;
      ids.forEach((id: unknown, position) => {
        if (typeof id !== 'string' || groups.has(id)) return;
        dangling(['users', index, 'group_ids', position], id, 'groups');
      });
    });
  }
  return flaws;
}

function idsOf(data: Row, list: string, flaws: Flaw[]): Set<unknown> | undefined {
  const rows = data[list];
  if (!Array.isArray(rows)) return undefined;
  const ids = new Set(rows.map((row: Row | null) => row?.id));
  if (ids.size < rows.length) reportDuplicates(data, list, flaws);
  return ids;
}

function reportDuplicates(data: Row, list: string, flaws: Flaw[]): void {
  const positions = new Map<string, number>();
  eachRow(data, list, ({ id }, index) => {
    if (typeof id !== 'string') return;
    const first = positions.get(id);
    if (first === undefined) {
      positions.set(id, index);
    } else {
      const message = `is ${JSON.stringify(id)}, as is the id of \`${list}[${first}]\`.`;
      flaws.push({ path: [list, index, 'id'], message, hint: 'Give each its own id.' });
    }
  });
}

/** Every compartment must have one path from the root, and every path one compartment. */
function checkTree(data: Row, rootId: string, flaws: Flaw[]): void {
  const links = new Map<unknown, { parent: unknown; index: number; walk?: unknown }>();
  const siblings = new Set<string>();
  eachRow(data, 'compartments', ({ id, name, parent_id: parent }, index) => {
    if (typeof id !== 'string' || typeof parent !== 'string') return;
    if (id === rootId || links.has(id)) return;
    links.set(id, { parent, index });
    if (typeof name !== 'string') return;
    const place = `${parent}/${name.toLowerCase()}`;
    if (siblings.has(place)) {
      const message = `is ${JSON.stringify(name)}, as is another compartment with the same parent.`;
      flaws.push({ path: ['compartments', index, 'name'], message });
    }
    siblings.add(place);
  });
  for (const start of links.keys()) {
    let link = links.get(start);
    while (link && link.walk === undefined) {
      link.walk = start;
      link = links.get(link.parent);
    }
    if (link && link.walk === start) {
      flaws.push({
        path: ['compartments', link.index, 'parent_id'],
        message: 'makes the compartment its own ancestor.',
        hint: 'Every chain of parents must end at the tenancy.',
      });
    }
  }
}

function eachRow(data: Row, list: string, visit: (row: Row, index: number) => void): void {
  const rows = data[list];
  if (!Array.isArray(rows)) return;
  rows.forEach((row: unknown, index) => {
    if (isMapping(row)) visit(row, index);
  });
}
