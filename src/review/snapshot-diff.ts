import microdiff from 'microdiff';
import { diffAccess } from '../core/access/diff.js';
import type { AccessDiff } from '../core/access/types.js';
import { compareText, unique } from '../core/collections.js';
import { InputError } from '../core/problem.js';
import { buildTenancy } from '../core/tenancy/build.js';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import type { User } from '../core/tenancy/types.js';
import {
  COMPARED_LISTS,
  describeRows,
  type Described,
  type ListName,
} from '../snapshot/describe.js';

export interface SnapshotChange {
  list: ListName;
  change: 'added' | 'removed' | 'changed';
  id: string;
  /** A path, or a name with its domain. */
  name: string;
  /** Single values, such as `name` or `defined_tags.Org.Stage`. */
  fields: { field: string; before?: string; after?: string }[];
  /** A policy's statements, a user's groups or a namespace's keys. */
  added: string[];
  removed: string[];
}

export interface SnapshotDiff extends AccessDiff {
  version: 1;
  tenancy: string;
  before: { captured_at: string };
  after: { captured_at: string };
  changes: SnapshotChange[];
  /** The lists that only one of the two snapshots holds. */
  not_compared: ListName[];
  /** How many users change groups beyond those that `access` lists. The verdict counts them too. */
  users_not_listed: number;
}

/** Each has a row for every place that their groups reach, and nobody reads more. */
const MOST_LISTED_USERS = 200;

/** What changed between two captures of a tenancy, and what that did to access. */
export function diffSnapshots(before: Snapshot, after: Snapshot): SnapshotDiff {
  if (before.tenancy.id !== after.tenancy.id) {
    throw new InputError({
      message: `The snapshots are of different tenancies: ${before.tenancy.id} and ${after.tenancy.id}.`,
      hint: 'Give two captures of one tenancy.',
    });
  }
  const not_compared = COMPARED_LISTS.filter((list) => !before[list] !== !after[list]);
  // Not captured is not the same as removed, so such a list is left out on both sides.
  const shared = (snapshot: Snapshot): Snapshot => ({
    ...snapshot,
    ...Object.fromEntries(not_compared.map((list) => [list, undefined])),
  });
  const [old, now] = [shared(before), shared(after)];
  const [listed, unlisted] = [new Set<string>(), new Set<string>()];
  const lists = ({ id }: User): boolean => {
    (listed.has(id) || listed.size < MOST_LISTED_USERS ? listed : unlisted).add(id);
    return listed.has(id);
  };
  const access: AccessDiff =
    old.policies && now.policies
      ? diffAccess(buildTenancy({ snapshot: old }), buildTenancy({ snapshot: now }), lists)
      : { verdict: 'undetermined', access: [] };
  return {
    version: 1,
    tenancy: after.tenancy.name,
    before: { captured_at: before.captured_at },
    after: { captured_at: after.captured_at },
    changes: COMPARED_LISTS.flatMap((list) => diffList(list, old, now)),
    not_compared,
    users_not_listed: unlisted.size,
    ...access,
  };
}

function diffList(list: ListName, before: Snapshot, after: Snapshot): SnapshotChange[] {
  const [old, now] = [describeRows(before, list), describeRows(after, list)];
  return unique([...now.keys(), ...old.keys()])
    .flatMap((id) => diffRow(list, id, old.get(id), now.get(id)) ?? [])
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.id, b.id));
}

function diffRow(
  list: ListName,
  id: string,
  before: Described | undefined,
  after: Described | undefined,
): SnapshotChange | undefined {
  const fields = microdiff(before?.fields ?? {}, after?.fields ?? {}, { cyclesFix: false })
    .map(({ path }) => String(path[0]))
    .sort(compareText)
    .map((field) => ({
      field,
      before: label(before, field),
      after: label(after, field),
    }));
  const [added, removed] = [itemsOnlyIn(after, before), itemsOnlyIn(before, after)];
  if (before && after && fields.length + added.length + removed.length === 0) return undefined;
  const change = before && after ? 'changed' : after ? 'added' : 'removed';
  return { list, change, id, name: (after ?? before)?.name ?? id, fields, added, removed };
}

function label(row: Described | undefined, field: string): string | undefined {
  const value = row?.fields[field];
  return field === 'compartment' && value !== undefined ? row?.compartment_path : value;
}

function itemsOnlyIn(row: Described | undefined, other: Described | undefined): string[] {
  return [...(row?.items ?? [])].filter(([key]) => !other?.items.has(key)).map(([, name]) => name);
}
