import { DEFAULT_DOMAIN } from '../../core/tenancy/principal-key.js';
import type { Snapshot, SnapshotGroup, SnapshotUser } from '../../core/tenancy/snapshot.js';
import { storedUserName } from '../../core/tenancy/user-name.js';
import { isMapping } from '../../sources/documents/values.js';
import type { CacheReader, CacheRow } from './cache-reader.js';

export function readPrincipals(
  reader: CacheReader,
  withUsers: boolean,
  warnings: string[],
): Pick<Snapshot, 'domains' | 'groups' | 'dynamic_groups' | 'users'> {
  // A cache that was made from CSV files holds an empty list for each file that was not there.
  const capabilities = reader.top.get('compliance_capabilities');
  const read = <T>(list: string, convert: (row: CacheRow) => T): T[] | undefined => {
    const capability = `${list.replace('identity_', '')}_inventory`;
    const supplied = !isMapping(capabilities) || capabilities[capability] !== false;
    return supplied ? reader.read(list, convert) : undefined;
  };
  const groups = read('groups', (row) => ({
    id: row.text('group_ocid', 'group_id'),
    domain: domainOf(row),
    name: row.text('group_name'),
  }));
  const loaded = withUsers && groups && reader.top.get('load_all_users') !== false;
  return {
    domains: read('identity_domains', (row) => ({
      id: row.text('id'),
      name: row.text('display_name'),
    })),
    groups,
    dynamic_groups: read('dynamic_groups', (row) => ({
      id: row.text('dynamic_group_ocid', 'dg_ocid', 'dynamic_group_id'),
      domain: domainOf(row),
      name: row.text('dynamic_group_name', 'dg_name'),
      matching_rule: row.has('matching_rule') ? row.text('matching_rule') : '',
    })),
    users: loaded
      ? toUsers(reader, read('users', (row) => row) ?? [], groups, warnings)
      : undefined,
  };
}

/** Nothing if no row has `groups`: memberships are then unknown, not empty. */
function toUsers(
  { flaws }: CacheReader,
  rows: CacheRow[],
  groups: SnapshotGroup[],
  warnings: string[],
): SnapshotUser[] | undefined {
  if (!rows.some((row) => row.has('groups'))) return undefined;
  const known = new Set<unknown>(groups.map(({ id }) => id));
  const unknown = new Set<unknown>();
  const users = rows.map((row) => {
    const ids = row.get('groups') ?? [];
    if (!Array.isArray(ids))
      flaws.push({ path: [...row.path, 'groups'], message: 'must be a list.' });
    const listed: string[] = Array.isArray(ids) ? ids : [];
    for (const id of listed) if (!known.has(id)) unknown.add(id);
    return {
      id: row.text('user_ocid', 'user_id'),
      domain: domainOf(row),
      name: storedUserName(row.text('user_name')),
      group_ids: listed.filter((id) => known.has(id)),
    };
  });
  for (const id of unknown) {
    warnings.push(
      `The cache has no group ${JSON.stringify(id)}, so its members are left out of it.`,
    );
  }
  return users;
}

function domainOf(row: CacheRow): string {
  const key = ['domain_name', 'domain'].find(row.has);
  return key === undefined ? DEFAULT_DOMAIN : row.text(key);
}
