import type { Verb } from '../language/ast.js';
import { OPERATIONS_JSON, TYPES_JSON } from './generated/data.js';
import { knownSpelling } from './spelling.js';
import type { CatalogExtension, Operation } from './types.js';

/** What one service, or the user's config, says of one name. */
export interface TypeEntry {
  name: string;
  service: string;
  members?: string[];
  /** The permissions that each verb adds. */
  verbs?: Partial<Record<Verb, string[]>>;
}

/** The service of whatever the user's config adds. */
export const CUSTOM = 'custom';

export function typeEntries(extension: CatalogExtension): TypeEntry[] {
  const types = JSON.parse(TYPES_JSON) as TypeEntry[];
  return [...types, ...customTypes(extension, new Set(types.map(({ name }) => name)))];
}

export function allOperations(extension: CatalogExtension): Operation[] {
  const operations = JSON.parse(OPERATIONS_JSON) as Operation[];
  const added = Object.entries(extension.operations ?? {}).map(customOperation);
  const kept = operations.filter((builtIn) => !added.some((own) => replaces(own, builtIn)));
  return [...kept, ...added];
}

/** `Name`, `oci:Name` or `service:Name`. */
export function splitOperationName(text: string): { name: string; service?: string } {
  const colon = text.indexOf(':');
  const service = text.slice(0, Math.max(colon, 0)).toLowerCase();
  const name = text.slice(colon + 1);
  return service === '' || service === 'oci' ? { name } : { name, service };
}

function customTypes(
  { resource_types = {}, families = {} }: CatalogExtension,
  builtIn: ReadonlySet<string>,
): TypeEntry[] {
  const spell = (text: string): string =>
    knownSpelling(text.toLowerCase(), (name) => builtIn.has(name)) ?? text.toLowerCase();
  const types = Object.entries(resource_types).map(([name, verbs]) => ({
    name: spell(name),
    service: CUSTOM,
    verbs,
  }));
  const groups = Object.entries(families).map(([name, members]) => ({
    name: spell(name),
    service: CUSTOM,
    members: members.map(spell),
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
