import type { Verb } from '../language/ast.js';
import { CATALOG_JSON } from './generated/data.js';
import type { CatalogExtension, Operation } from './types.js';

/** What one service, or the user's config, says of one name. */
export interface TypeEntry {
  name: string;
  service: string;
  members?: string[];
  /** The permissions that each verb adds. */
  verbs?: Partial<Record<Verb, string[]>>;
}

export interface CatalogData {
  date: string;
  types: TypeEntry[];
  operations: Operation[];
}

/** The service of whatever the user's config adds. */
export const CUSTOM = 'custom';

export function catalogData(extension: CatalogExtension): CatalogData {
  const { date, types, operations } = JSON.parse(CATALOG_JSON) as CatalogData;
  const added = Object.entries(extension.operations ?? {}).map(customOperation);
  const kept = operations.filter((builtIn) => !added.some((own) => replaces(own, builtIn)));
  return { date, types: [...types, ...customTypes(extension)], operations: [...kept, ...added] };
}

/** `Name`, `oci:Name` or `service:Name`. */
export function splitOperationName(text: string): { name: string; service?: string } {
  const colon = text.indexOf(':');
  const service = text.slice(0, Math.max(colon, 0)).toLowerCase();
  const name = text.slice(colon + 1);
  return service === '' || service === 'oci' ? { name } : { name, service };
}

function customTypes({ resource_types = {}, families = {} }: CatalogExtension): TypeEntry[] {
  const types = Object.entries(resource_types).map(([name, verbs]) => ({
    name: name.toLowerCase(),
    service: CUSTOM,
    verbs,
  }));
  const groups = Object.entries(families).map(([name, members]) => ({
    name: name.toLowerCase(),
    service: CUSTOM,
    members: members.map((member) => member.toLowerCase()),
  }));
  return [...types, ...groups];
}

function customOperation([text, needs]: [string, string[]]): Operation {
  const { name, service = CUSTOM } = splitOperationName(text);
  return { name, service, alternatives: [needs.map((permission) => permission.toUpperCase())] };
}

function replaces(own: Operation, builtIn: Operation): boolean {
  const sameService = own.service === CUSTOM || own.service === builtIn.service;
  return sameService && own.name.toLowerCase() === builtIn.name.toLowerCase();
}
