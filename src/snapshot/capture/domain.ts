import type { models as identity } from 'oci-identity';
import type { IdentityDomainsClient, models } from 'oci-identitydomains';
import { InputError } from '../../core/problem.js';
import type {
  SnapshotDynamicGroup,
  SnapshotGroup,
  SnapshotUser,
} from '../../core/tenancy/snapshot.js';
import { storedUserName } from '../../core/tenancy/user-name.js';
import { tagsFromList } from '../build.js';
import type { Task, TenancyReader } from './reader.js';

export interface Principals {
  groups: SnapshotGroup[];
  dynamic_groups: SnapshotDynamicGroup[];
  users: SnapshotUser[];
}

// A user's `groups` and a dynamic group's `matchingRule` come only when asked for by name. Naming
// the attributes also keeps people's e-mail addresses and full names from being sent at all.
const GROUP_ATTRIBUTES =
  'ocid,displayName,urn:ietf:params:scim:schemas:oracle:idcs:extension:OCITags';
const DYNAMIC_GROUP_ATTRIBUTES = `${GROUP_ATTRIBUTES},matchingRule`;
const USER_ATTRIBUTES = 'ocid,userName,groups';

export async function captureDomain(
  reader: TenancyReader,
  { displayName: domain, url }: identity.DomainSummary,
  withUsers: boolean,
): Promise<Principals> {
  const client = reader.domainClient(url);
  const task = (type: string): Task => ({
    what: `the ${type.replace('-', ' ')} of the domain ${domain}`,
    needs: `inspect ${type}`,
    otherwise: type === 'users' ? 'give `--no-users`' : undefined,
  });
  // Memberships are read from users: asking a group of over 10,000 for its members fails.
  const [groups, dynamicGroups, users] = await Promise.all([
    reader.scimPages(
      task('groups'),
      async (paging) =>
        (await client.listGroups({ ...paging, attributes: GROUP_ATTRIBUTES })).groups,
    ),
    listDynamicGroups(reader, client, task('dynamic-groups')),
    withUsers
      ? reader.scimPages(
          task('users'),
          async (paging) =>
            (await client.listUsers({ ...paging, attributes: USER_ATTRIBUTES })).users,
        )
      : [],
  ]);
  const groupIds = new Map(groups.map((group) => [group.id, idOf(group, domain)]));
  return {
    groups: groups.map((group) => toGroup(group, domain)),
    dynamic_groups: dynamicGroups.map((group) => ({
      ...toGroup(group, domain),
      matching_rule: group.matchingRule,
    })),
    users: users.map((user) => ({
      id: idOf(user, domain),
      domain,
      name: storedUserName(user.userName),
      group_ids: (user.groups ?? []).map(({ value, ocid }) => groupIds.get(value) ?? ocid ?? value),
    })),
  };
}

/** A rule that a list leaves out is asked for alone, since an empty rule would match nothing. */
async function listDynamicGroups(
  reader: TenancyReader,
  client: IdentityDomainsClient,
  task: Task,
): Promise<models.DynamicResourceGroup[]> {
  const attributes = DYNAMIC_GROUP_ATTRIBUTES;
  const listed = await reader.scimPages(task, async (paging) => {
    const response = await client.listDynamicResourceGroups({ ...paging, attributes });
    return response.dynamicResourceGroups;
  });
  return Promise.all(
    listed.map(async (group) => {
      if (typeof group.matchingRule === 'string') return group;
      const { dynamicResourceGroup: whole } = await reader.one(task, () =>
        client.getDynamicResourceGroup({ dynamicResourceGroupId: group.id ?? '', attributes }),
      );
      if (typeof whole.matchingRule === 'string') return whole;
      throw new InputError({
        message: `Cannot read ${task.what}: OCI gave no matching rule for ${group.displayName}.`,
        hint: 'Allow this principal to `read dynamic-groups in tenancy`.',
      });
    }),
  );
}

function toGroup(group: models.Group | models.DynamicResourceGroup, domain: string): SnapshotGroup {
  const tags = group.urnIetfParamsScimSchemasOracleIdcsExtensionOciTags?.definedTags;
  return {
    id: idOf(group, domain),
    domain,
    name: group.displayName,
    defined_tags: tagsFromList(tags),
  };
}

/** The SDK's models make the OCID optional, and a SCIM id is unique only within its domain. */
function idOf({ ocid, id }: { ocid?: string; id?: string }, domain: string): string {
  return ocid ?? `${domain}/${id}`;
}
