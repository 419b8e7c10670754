// What a change to groups, users and compartments bears on, where that is easy to bound.
import { allGrants } from '../../core/access/comparison.js';
import { concat, sameItems } from '../../core/collections.js';
import { mentions } from '../../core/logic/formula.js';
import { isGroupVariable } from '../../core/logic/variables.js';
import { sameData } from '../../core/same-data.js';
import { hasSymbol } from '../../core/symbol.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import { sameTags } from '../../core/tenancy/tags.js';
import type { Compartment, Grant, Group, Tenancy } from '../../core/tenancy/types.js';

export interface Surroundings {
  /** The grants of either side that apply in another way, though no statement changes. */
  grants: Grant[];
  created: Compartment[];
}

/**
 * Undefined when it may bear on anything: for all but plain groups that come or go, users who join
 * or leave, and new compartments.
 */
export function changedSurroundings(before: Tenancy, after: Tenancy): Surroundings | undefined {
  const created = before.tree === after.tree ? [] : createdCompartments(before, after);
  const groups = before.directory === after.directory ? [] : changedGroups(before, after);
  const sameTagKeys = sameData(before.declared.tagNamespaces, after.declared.tagNamespaces);
  if (!created || !groups || !sameTagKeys) return undefined;
  if (created.length + groups.length === 0) return { grants: [], created };
  // A namesake in another domain may be what a statement was meant for.
  const names = new Set(groups.map(nameOf));
  const applies = ({ grantee, scope, condition }: Grant): boolean =>
    names.has(nameOf(grantee.id)) ||
    created.some((it) => contains(it, scope)) ||
    (names.size > 0 && mentions(condition, isGroupVariable));
  return { grants: concat([before, after].map((it) => allGrants(it).filter(applies))), created };
}

function nameOf(groupId: string): string {
  return groupId.slice(groupId.indexOf('/') + 1);
}

function createdCompartments(before: Tenancy, after: Tenancy): Compartment[] | undefined {
  const now = new Map(after.tree.all.map((it) => [it.id, it]));
  const isKept = (old: Compartment): boolean => {
    const twin = now.get(old.id);
    const flags = (it: Compartment): unknown[] => [
      it.path,
      it.ocid,
      it.known,
      it.closed,
      it.removed,
    ];
    return (
      twin !== undefined && sameItems(flags(old), flags(twin)) && sameTags(old.tags, twin.tags)
    );
  };
  if (!before.tree.all.every(isKept)) return undefined;
  if (!sameItems(before.declared.rootIds, after.declared.rootIds)) return undefined;
  for (const { id } of before.tree.all) now.delete(id);
  const created = [...now.values()];
  // One that cannot be placed may be what any statement means.
  return created.every(({ known, floating }) => known && !floating) ? created : undefined;
}

/** The ids of the groups that come or go, and of all the groups of a user who joins or leaves one. */
function changedGroups(
  { directory: old }: Tenancy,
  { directory: now }: Tenancy,
): string[] | undefined {
  const ids: string[] = [];
  for (const [id, group] of new Map([...old.groups, ...now.groups])) {
    const [a, b] = [old.groups.get(id), now.groups.get(id)];
    const plain = group.kind === 'group' && Object.keys(group.tags).length === 0;
    if (a && b ? !isSameGroup(a, b) : !plain) return undefined;
    if (!a || !b || !a.origin !== !b.origin) ids.push(id);
  }
  for (const id of new Set([...old.users.keys(), ...now.users.keys()])) {
    const [a = [], b = []] = [old, now].map(({ users }) => users.get(id)?.groups);
    if (!sameItems(a, b)) ids.push(...a, ...b);
  }
  return ids.some(hasSymbol) ? undefined : ids;
}

function isSameGroup(a: Group, b: Group): boolean {
  return (
    sameTags(a.tags, b.tags) &&
    sameItems(a.ocids, b.ocids) &&
    a.matchingRule?.text === b.matchingRule?.text
  );
}
