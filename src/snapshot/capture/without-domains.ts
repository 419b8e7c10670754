import type { models } from 'oci-identity';
import { groupBy } from '../../core/collections.js';
import { DEFAULT_DOMAIN } from '../../core/tenancy/principal-key.js';
import type { SnapshotGroup, SnapshotUser } from '../../core/tenancy/snapshot.js';
import { storedUserName } from '../../core/tenancy/user-name.js';
import { tagsFromMap } from '../build.js';
import type { Principals } from './domain.js';
import type { TenancyReader } from './reader.js';
import { allOf, live } from './tenancy.js';

export async function captureWithoutDomains(
  reader: TenancyReader,
  withUsers: boolean,
): Promise<Principals> {
  const { identity, tenancyId: compartmentId } = reader;
  const [groups, dynamicGroups] = await Promise.all([
    reader.pages({ what: 'the groups', needs: 'inspect groups' }, (paging) =>
      identity.listGroups({ ...paging, compartmentId }),
    ),
    reader.pages({ what: 'the dynamic groups', needs: 'inspect dynamic-groups' }, (paging) =>
      identity.listDynamicGroups({ ...paging, compartmentId }),
    ),
  ]);
  return {
    groups: live(groups).map(toGroup),
    dynamic_groups: live(dynamicGroups).map((group) => ({
      ...toGroup(group),
      matching_rule: group.matchingRule,
    })),
    users: withUsers ? await captureUsers(reader, live(groups)) : [],
  };
}

async function captureUsers(
  reader: TenancyReader,
  groups: models.Group[],
): Promise<SnapshotUser[]> {
  const { identity, tenancyId: compartmentId } = reader;
  const task = { needs: 'inspect users', otherwise: 'give `--no-users`' };
  const [users, memberships] = await Promise.all([
    reader.pages({ ...task, what: 'the users' }, (paging) =>
      identity.listUsers({ ...paging, compartmentId }),
    ),
    allOf(groups, ({ id, name }) =>
      reader.pages({ ...task, what: `the members of ${name}` }, (paging) =>
        identity.listUserGroupMemberships({ ...paging, compartmentId, groupId: id }),
      ),
    ),
  ]);
  const byUser = groupBy(live(memberships), ({ userId }) => userId);
  return live(users).map(({ id, name }) => ({
    id,
    domain: DEFAULT_DOMAIN,
    name: storedUserName(name),
    group_ids: (byUser.get(id) ?? []).map(({ groupId }) => groupId),
  }));
}

function toGroup({ id, name, definedTags }: models.Group | models.DynamicGroup): SnapshotGroup {
  return { id, domain: DEFAULT_DOMAIN, name, defined_tags: tagsFromMap(definedTags) };
}
