import { groupBy, unique } from '../collections.js';
import { VERBS, type Verb } from '../language/ast.js';
import { CUSTOM, type TypeEntry } from './data.js';
import { opaquePermission } from './opaque.js';
import type { ResourceType } from './types.js';

export type TypeIndex = ReadonlyMap<string, TypeEntry[]>;

export function indexTypes(entries: TypeEntry[]): TypeIndex {
  const index = groupBy(entries, ({ name }) => name);
  for (const name of entries.flatMap(({ members }) => members ?? [])) {
    if (!index.has(name)) index.set(name, [{ name, service: CUSTOM }]);
  }
  index.delete('all-resources');
  return index;
}

/** A name that several services use is the union of them all. */
export function expandType(name: string, index: TypeIndex): ResourceType | undefined {
  const entries = index.get(name) ?? [];
  const [first] = entries;
  if (!first) return undefined;
  const members = unique(entries.flatMap((entry) => entry.members ?? []));
  const permissions = new Map<string, Verb>();
  // A set grows while it is walked, and holds an entry once however the families loop.
  const reached = new Set(entries);
  for (const entry of reached) {
    for (const [permission, verb] of ownPermissions(entry, index)) {
      keepLowest(permissions, permission, verb);
    }
    for (const member of entry.members ?? []) {
      for (const found of resolveMember(member, entry.service, index)) reached.add(found);
    }
  }
  return { name, service: first.service, members, permissions };
}

/** What an entry grants without its members. */
export function ownPermissions(entry: TypeEntry, index: TypeIndex): [string, Verb][] {
  if (!isListed(entry)) {
    // A list in the config takes the place of the opaque permissions. A member there does not.
    const replaced = index.get(entry.name)?.some((other) => replacesOpaque(other, entry));
    return replaced ? [] : VERBS.map((verb) => [opaquePermission(entry.name, verb), verb]);
  }
  return VERBS.flatMap((verb) =>
    (entry.verbs?.[verb] ?? []).map((name): [string, Verb] => [name.toUpperCase(), verb]),
  );
}

export function keepLowest(verbs: Map<string, Verb>, permission: string, verb: Verb): void {
  const known = verbs.get(permission);
  if (!known || VERBS.indexOf(verb) < VERBS.indexOf(known)) verbs.set(permission, verb);
}

function replacesOpaque(other: TypeEntry, entry: TypeEntry): boolean {
  return other.service === CUSTOM && (entry.service === CUSTOM ? isListed(other) : hasRows(other));
}

function isListed(entry: TypeEntry): boolean {
  return hasRows(entry) || Boolean(entry.members?.length);
}

function hasRows({ verbs }: TypeEntry): boolean {
  return VERBS.some((verb) => verbs?.[verb]?.length);
}

/** A member is its family's own service's type of that name, if there is one. */
function resolveMember(name: string, service: string, index: TypeIndex): TypeEntry[] {
  const entries = index.get(name) ?? [];
  const own = service !== CUSTOM && entries.some((entry) => entry.service === service);
  return own ? entries.filter((entry) => [service, CUSTOM].includes(entry.service)) : entries;
}
