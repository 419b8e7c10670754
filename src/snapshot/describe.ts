import type { DefinedTags, Snapshot } from '../core/tenancy/snapshot.js';
import { storedUserName } from '../core/tenancy/user-name.js';
import { placesOf } from './places.js';
import { knownKeys } from './shape.js';

export const COMPARED_LISTS = [
  'policies',
  'compartments',
  'domains',
  'groups',
  'dynamic_groups',
  'users',
  'tag_namespaces',
] as const;

export type ListName = (typeof COMPARED_LISTS)[number];

/** A row of any list, in one form that can be compared and shown. */
export interface Described {
  name: string;
  /** `compartment` is an id, so that renaming a compartment does not change all that is in it. */
  fields: Record<string, string>;
  compartment_path?: string;
  /** Members in no order, each by its id and as it is shown. */
  items: Map<string, string>;
}

interface AnyRow {
  id?: string;
  name: string;
  domain?: string;
  parent_id?: string;
  compartment_id?: string;
  matching_rule?: string;
  defined_tags?: DefinedTags;
  statements?: string[];
  group_ids?: string[];
  keys?: string[];
}

/** The rows of a list by id. The tenancy is among the compartments. */
export function describeRows(snapshot: Snapshot, list: ListName): Map<string, Described> {
  const { tenancy, compartments = [], groups = [] } = snapshot;
  const paths = new Map(placesOf(tenancy.id, compartments).map(({ id, name }) => [id, name]));
  const groupNames = new Map(groups.map(({ id, domain, name }) => [id, `${domain}/${name}`]));
  const rows: AnyRow[] =
    list === 'compartments' ? [tenancy, ...compartments] : (snapshot[list] ?? []);
  // A key that people added to a row may be named like a field of another list.
  const known = (row: AnyRow): AnyRow => {
    const keys = knownKeys(row === tenancy ? 'tenancy' : list);
    return Object.fromEntries(
      keys.map((key) => [key, row[key as keyof AnyRow]]),
    ) as unknown as AnyRow;
  };
  return new Map(
    rows.map((stored) => {
      const row = known(stored);
      const { domain, matching_rule } = row;
      const id = row.id ?? row.name;
      const name = list === 'users' ? storedUserName(row.name) : row.name;
      // A cache does not say where a domain is, which must not read as a move.
      const compartment = list === 'domains' ? undefined : (row.parent_id ?? row.compartment_id);
      const compartment_path = compartment && (paths.get(compartment) ?? compartment);
      const owner = domain ?? compartment_path;
      const fields = Object.entries({ name, domain, compartment, matching_rule }).filter(
        (field): field is [string, string] => field[1] !== undefined,
      );
      const items = row.statements ?? row.group_ids ?? row.keys ?? [];
      const shown = (item: string): string => (row.group_ids && groupNames.get(item)) ?? item;
      return [
        id,
        {
          name: stored === tenancy ? 'ROOT' : owner ? `${owner}/${name}` : name,
          fields: Object.fromEntries([...fields, ...tagFields(row.defined_tags)]),
          compartment_path,
          items: new Map(items.map((item) => [item, shown(item)])),
        },
      ];
    }),
  );
}

function tagFields(tags: DefinedTags = {}): [string, string][] {
  return Object.entries(tags).flatMap(([namespace, keys]) =>
    Object.entries(keys).map(([key, value]): [string, string] => [
      `defined_tags.${namespace}.${key}`,
      value,
    ]),
  );
}
