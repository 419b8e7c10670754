import { remember } from '../../core/collections.js';
import type { Origin } from '../../core/problem.js';
import type {
  SnapshotDynamicGroup,
  SnapshotGroup,
  SnapshotUser,
} from '../../core/tenancy/snapshot.js';
import { storedUserName } from '../../core/tenancy/user-name.js';
import { isMapping } from '../../sources/documents/values.js';
import { tagsFromList, tagsFromMap, type Tag } from '../build.js';
import { DICTIONARY, STRINGS, value, type CisReader } from './cis-reader.js';
import type { CsvRow } from './csv.js';

const TAGS_COLUMN = 'urn_ietf_params_scim_schemas_oracle_idcs_extension_oci_tags';

/** Where Excel and Google Sheets cut a cell. */
const CUT_LENGTHS = [32_767, 50_000];

const MEMBERS = {
  name: 'a list of members',
  is: (list: unknown): list is { user_id: unknown }[] =>
    Array.isArray(list) && list.every((item) => isMapping(item) && 'user_id' in item),
};

/** The groups that list one user, and the first row that does. */
interface Listed extends Origin {
  groupIds: string[];
}

/** Memberships stand in both files: by id in that of groups, and by name in that of users. */
export async function readGroupsAndUsers(
  reader: CisReader,
  withUsers: boolean,
): Promise<{ groups?: SnapshotGroup[]; users?: SnapshotUser[] }> {
  const listed = new Map<string, Listed>();
  const byId = new Map<string, SnapshotGroup>();
  const groups = await reader.read('groups_and_membership', ['id', 'name'], (row) => {
    const group = {
      id: row.cell('id') ?? '',
      domain: reader.domain(row),
      name: row.cell('name') ?? '',
    };
    for (const userId of withUsers ? membersOf(reader, row).filter(isUserId) : []) {
      const { file, line } = row;
      remember(listed, userId, () => ({ file, line, groupIds: [] })).groupIds.push(group.id);
    }
    // The older shapes repeat a group for each of its members.
    const first = remember(byId, `${group.id}/${nameKey(group)}`, () => group);
    return first === group ? group : undefined;
  });
  if (groups === undefined || !withUsers) return { groups };

  const byName = new Map(groups.map((group) => [nameKey(group), group]));
  const groupNamed = (domain: string, name: string): SnapshotGroup =>
    remember(byName, nameKey({ domain, name }), () => {
      const group = { id: `${domain}/${name}`, domain, name };
      groups.push(group);
      reader.warnings.push(
        `Only the file of users has the group ${group.id}, so its OCID is unknown.`,
      );
      return group;
    });
  const users = await reader.read('users', ['id', 'name', 'groups'], (row) => {
    const [id = '', domain] = [row.cell('id'), reader.domain(row)];
    const named = (reader.literal(row, 'groups', STRINGS) ?? []).map(
      (name) => groupNamed(domain, name).id,
    );
    const group_ids = [...new Set([...named, ...(listed.get(id)?.groupIds ?? [])])];
    listed.delete(id);
    return { id, domain, name: storedUserName(row.cell('name') ?? ''), group_ids };
  });
  if (users && reader.problems.length === 0) {
    for (const [id, origin] of listed) {
      const hint = 'Run the script again, or import with `--no-users`.';
      reader.report(origin, `The member ${id} is not in the file of users.`, hint);
    }
  }
  return { groups, users };
}

export function readDynamicGroups(reader: CisReader): Promise<SnapshotDynamicGroup[] | undefined> {
  const required = ['id', ['display_name', 'name'], 'matching_rule'];
  return reader.read('dynamic_groups', required, (row) => {
    const tags = reader.literal(row, TAGS_COLUMN, DICTIONARY)?.defined_tags;
    return {
      id: value(row, 'ocid') ?? row.cell('id') ?? '',
      domain: reader.domain(row),
      name: row.cell('display_name') ?? row.cell('name') ?? '',
      matching_rule: value(row, 'matching_rule') ?? '',
      defined_tags: Array.isArray(tags)
        ? tagsFromList(tags.filter(isTag))
        : tagsFromMap(reader.literal(row, 'defined_tags', DICTIONARY)),
    };
  });
}

function membersOf(reader: CisReader, row: CsvRow): unknown[] {
  const only = value(row, 'user_id');
  if (only !== undefined) return [only];
  // A large group's list does not survive a spreadsheet, but the file of users has the same facts.
  const cell = row.cell('members') ?? '';
  if (CUT_LENGTHS.some((length) => Math.abs(cell.length - length) <= 1)) return [];
  return (reader.literal(row, 'members', MEMBERS) ?? []).map((member) => member.user_id);
}

/** A group may also hold applications. A redacted id no longer says what it is of. */
function isUserId(id: unknown): id is string {
  return typeof id === 'string' && !/^ocid1\.(?!user\.)/.test(id);
}

function nameKey({ domain, name }: { domain: string; name: string }): string {
  return `${domain}\0${name.trim()}`.normalize().toLowerCase();
}

function isTag(tag: unknown): tag is Tag {
  return isMapping(tag) && typeof tag.namespace === 'string' && typeof tag.key === 'string';
}
