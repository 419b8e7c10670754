// A module that several stacks call does the same in each, under other names for its unknowns.
// A reviewer needs to read that once.
import type { Finding } from '../checks/types.js';
import type { AccessRow } from '../core/access/types.js';
import { groupBy, unique, uniqueBy } from '../core/collections.js';
import { knownParts } from '../core/symbol.js';
import type { InTenancy, StatementChange } from './types.js';

type Item = Partial<InTenancy>;

const CALLS = /\$\{(?:module\.[^.]+\.)+(?=data\.)/g;

export function findingsOnce<T extends Finding & Item>(findings: readonly T[]): T[] {
  const essence = (it: T): unknown[] => [
    it.rule,
    it.severity,
    it.message,
    it.file ?? it.tenancy,
    it.line,
    it.statement_text,
  ];
  // So does one line that yields several statements, if no more than the calls' names differ.
  const distinct = uniqueBy(findings, (it) => {
    const text = JSON.stringify([it.tenancy, essence(it)]);
    return it.file === undefined ? it : text.replaceAll(CALLS, '${');
  });
  return once(distinct, essence);
}

export function accessOnce<T extends AccessRow & InTenancy>(rows: readonly T[]): T[] {
  return once(rows, (row) => [
    [row.change, row.principal_key, row.member_of, row.compartment_path, row.except_paths],
    [row.summary, row.condition, row.users, row.certain],
    row.causes.map(({ file, line }) => [file ?? row.tenancy, line]),
  ]);
}

export function statementsOnce(changes: readonly StatementChange[]): StatementChange[] {
  return once(changes, ({ change, before, after }) => [
    change,
    [before, after].map((it) => it && [it.file, it.line, it.statement_text]),
  ]);
}

/** Only items of different tenancies are joined: within one, each says something of its own. */
function once<T extends Item>(items: readonly T[], essence: (item: T) => unknown): T[] {
  if (items.every(({ tenancy }) => tenancy === items[0]?.tenancy)) return [...items];
  const seen = new Map<string, number>();
  const alike = groupBy(items, (item) => {
    const key = knownParts(JSON.stringify(essence(item))).join('?');
    const nth = (seen.get(item.tenancy + key) ?? 0) + 1;
    seen.set(item.tenancy + key, nth);
    return nth + key;
  });
  return [...alike.values()].flatMap(([first, ...rest]) => {
    const also_in = unique(rest.flatMap(({ tenancy }) => tenancy ?? []));
    return first ? { ...first, ...(also_in.length > 0 && { also_in }) } : [];
  });
}
