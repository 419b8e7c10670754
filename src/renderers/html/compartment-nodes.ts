import { groupBy } from '../../core/collections.js';
import { splitOutsideSymbols } from '../../core/symbol.js';
import type { CompartmentRow, Review } from '../../review/types.js';

export interface CompartmentNode extends CompartmentRow {
  /** Its path from the nearest compartment above it that is known. */
  name: string;
  children: CompartmentNode[];
  /** The access rows that reach it, from here or from above. */
  access: Review['access'];
}

/** Nests the compartments of one tenancy, which come parents first. */
export function nestCompartments(
  rows: readonly CompartmentRow[],
  access: Review['access'],
): CompartmentNode[] {
  const starting = groupBy(access, (row) => row.compartment_path);
  const nodes = new Map<string, CompartmentNode>();
  const tops: CompartmentNode[] = [];
  for (const row of rows) {
    const names = splitOutsideSymbols(row.path, '/');
    const parent = names
      .map((_, depth) => nodes.get(names.slice(0, depth).join('/')))
      .findLast((found) => found !== undefined);
    const inherited = (parent?.access ?? []).filter(
      ({ except_paths }) => !except_paths.includes(row.path),
    );
    const node = {
      ...row,
      name: parent ? row.path.slice(parent.path.length + 1) : row.path,
      children: [],
      access: [...(starting.get(row.path) ?? []), ...inherited],
    };
    nodes.set(row.path, node);
    (parent?.children ?? tops).push(node);
  }
  return tops;
}
