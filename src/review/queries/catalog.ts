import type { Catalog, Operation } from '../../core/catalog/types.js';
import { VERBS, type Verb } from '../../core/language/ast.js';
import { permissionName } from '../../core/simulation/coverage.js';
import { hasPart } from './match.js';

export interface TypeRow {
  name: string;
  service: string;
  /** The types of a family. */
  members: readonly string[];
  /** What each verb adds to the one below it. */
  permissions: Record<Verb, string[]>;
}

export interface PermissionRow {
  name: string;
  /** Each type or family that grants it, with the lowest verb that does. */
  granted_by: { resource_type: string; verb: Verb }[];
  /** The operations that can need it. */
  operations: string[];
}

// In each search an exact name gives that entry alone; anything else, all whose names hold it.

export function searchTypes(catalog: Catalog, name: string): TypeRow[] {
  const exact = catalog.type(name);
  const types = exact
    ? [exact]
    : catalog.types().filter((it) => hasPart([it.name, it.service], name));
  return types.map(({ permissions, ...type }) => {
    const at = (verb: Verb): string[] =>
      [...permissions].flatMap(([it, level]) => (level === verb ? it : []));
    const levels = Object.fromEntries(VERBS.map((verb) => [verb, at(verb)]));
    const { name, service, members } = type;
    return { name, service, members, permissions: levels as TypeRow['permissions'] };
  });
}

export function searchPermissions(catalog: Catalog, name: string): PermissionRow[] {
  const all = catalog.permissions();
  const exact = permissionName(name);
  const names = all.has(exact) ? [exact] : [...all.keys()].filter((it) => hasPart(it, name));
  const rows = new Map(
    names.map((it): [string, PermissionRow] => [it, { name: it, granted_by: [], operations: [] }]),
  );
  for (const { name: resource_type, permissions } of catalog.types()) {
    for (const [it, verb] of permissions) rows.get(it)?.granted_by.push({ resource_type, verb });
  }
  for (const { service, name, alternatives } of catalog.operations()) {
    for (const it of new Set(alternatives.flat()))
      rows.get(it)?.operations.push(`${service}:${name}`);
  }
  return [...rows.values()];
}

export function searchOperations(catalog: Catalog, name: string): readonly Operation[] {
  const exact = catalog.findOperations(name);
  return exact.length > 0
    ? exact
    : catalog.operations().filter((it) => hasPart(`${it.service}:${it.name}`, name));
}
