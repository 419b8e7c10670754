// A seeded tenancy of any size, with statements like those of a landing zone.
import type { Scenario } from '../src/core/simulation/types.js';
import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from '../src/core/tenancy/snapshot.js';
import { seededRandom, times, type Random } from '../test/support/random.js';

export interface TenancySize {
  statements: number;
  compartments: number;
  groups: number;
  users: number;
}

export const USUAL_STATEMENTS = 5000;

const STATEMENTS_PER_POLICY = 25;
const CHILDREN = 8;
const VERBS = ['inspect', 'read', 'read', 'use', 'use', 'manage', 'manage'];
const TYPES = `object-family buckets objects instance-family instances volume-family volumes
  virtual-network-family subnets vnics network-security-groups load-balancers database-family
  autonomous-database-family file-family cluster-family functions-family repos keys vaults
  secret-family ons-family alarms metrics log-groups stream-family orm-stacks orm-jobs dns
  bastion-session cloudevents-rules tag-namespaces audit-events work-requests`.split(/\s+/);
const OPERATIONS = `GetObject DeleteObject UpdateBucket DeleteBucket GetInstance UpdateInstance
  GetVolume DeleteVolume ListVcns UpdateVcn ListKeys ListAlarms`.split(/\s+/);
const SERVICES = ['faas', 'cloudguard', 'blockstorage', 'oke', 'objectstorage-us-phoenix-1'];
const STAGES = ['dev', 'test', 'prod'];

/** A tenancy with a tenth as many compartments and groups as statements, and as many users. */
export function sizeFor(statements: number): TenancySize {
  const tenth = Math.ceil(statements / 10);
  return { statements, compartments: tenth, groups: tenth, users: statements };
}

export function ocid(type: string, index: number): string {
  return `ocid1.${type}.oc1..${String(index).padStart(60, 'a')}`;
}

/** The location of a compartment in a policy that is attached to the root: `c0:c8:c72`. */
export function locationOf(index: number): string {
  return index < CHILDREN ? `c${index}` : `${locationOf(parentOf(index))}:c${index}`;
}

/**
 * Groups are `team-0`, `team-1`… and users `user-0`, `user-1`…, each in one to four groups. A third
 * of the statements have a condition, and 2% are denies. Every policy is attached to the root.
 */
export function generateTenancy(
  size: TenancySize,
  seed = 1,
): Required<Pick<Snapshot, Lists>> & Snapshot {
  const random = seededRandom(seed);
  const root = ocid('tenancy', 0);
  const groups = times(size.groups, (index) => ({
    id: ocid('group', index),
    domain: 'Default',
    name: `team-${index}`,
  }));
  const statements = times(size.statements, () => randomStatement(random, size));
  return {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    captured_at: '2026-12-01T08:00:00Z',
    tenancy: { id: root, name: 'bench' },
    compartments: times(size.compartments, (index) => ({
      id: ocid('compartment', index),
      name: `c${index}`,
      parent_id: index < CHILDREN ? root : ocid('compartment', parentOf(index)),
      ...(index < CHILDREN && { defined_tags: { Org: { Stage: random.pick(STAGES) } } }),
    })),
    groups,
    dynamic_groups: times(dynamicGroups(size), (index) => ({
      id: ocid('dynamicgroup', index),
      domain: 'Default',
      name: `runners-${index}`,
      matching_rule: `instance.compartment.id = '${ocid('compartment', random.below(size.compartments))}'`,
    })),
    users: times(size.users, (index) => ({
      id: ocid('user', index),
      domain: 'Default',
      name: `user-${index}`,
      group_ids: random.some(groups, 4).map(({ id }) => id),
    })),
    policies: times(Math.ceil(size.statements / STATEMENTS_PER_POLICY), (index) => ({
      id: ocid('policy', index),
      name: `policy-${index}`,
      compartment_id: root,
      statements: statements.slice(
        index * STATEMENTS_PER_POLICY,
        (index + 1) * STATEMENTS_PER_POLICY,
      ),
    })),
  };
}

type Lists = 'compartments' | 'groups' | 'dynamic_groups' | 'users' | 'policies';

export function randomStatement(random: Random, size: TenancySize): string {
  const deny = random.chance(0.02);
  const type = random.chance(0.03) ? 'all-resources' : random.pick(TYPES);
  const action = `${deny ? 'manage' : random.pick(VERBS)} ${type}`;
  // Cubing favours the compartments near the top, as real policies do.
  const place = Math.floor((random.below(1000) / 1000) ** 3 * size.compartments);
  const location = random.chance(0.05) ? 'tenancy' : `compartment ${locationOf(place)}`;
  const anyone = random.chance(0.005);
  const subject = anyone ? 'any-user' : randomSubject(random, size);
  const text = `${deny ? 'Deny' : 'Allow'} ${subject} to ${action} in ${location}`;
  if (anyone && !deny) {
    const home = `request.principal.compartment.id = '${ocid('compartment', place)}'`;
    return `${text} where all {request.principal.type = 'cluster', ${home}}`;
  }
  return random.chance(1 / 3) ? `${text} where ${randomCondition(random, size)}` : text;
}

export function randomScenario(random: Random, size: TenancySize, index: number): Scenario {
  return {
    name: `scenario ${index}`,
    principal_key: `user:Default/user-${random.below(size.users)}`,
    compartment_path: `ROOT/${locationOf(random.below(size.compartments)).replaceAll(':', '/')}`,
    api_operation: random.pick(OPERATIONS),
    where_context: { 'request.region': 'phx' },
  };
}

function randomSubject(random: Random, size: TenancySize): string {
  const group = (): string => `team-${random.below(size.groups)}`;
  if (random.chance(0.02)) return `service ${random.pick(SERVICES)}`;
  if (random.chance(0.08)) return `dynamic-group runners-${random.below(dynamicGroups(size))}`;
  if (random.chance(0.05)) return `group id ${ocid('group', random.below(size.groups))}`;
  return random.chance(0.1) ? `group ${group()}, ${group()}` : `group ${group()}`;
}

function randomCondition(random: Random, size: TenancySize): string {
  return random.pick([
    `all {request.permission != 'BUCKET_DELETE', request.permission != 'VOLUME_DELETE'}`,
    `request.permission != /*_DELETE/`,
    `request.operation != 'UpdateVcn'`,
    `request.region = '${random.pick(['phx', 'iad', 'fra'])}'`,
    `target.bucket.name = /team-${random.below(size.groups)}-*/`,
    `target.resource.tag.Org.Stage = '${random.pick(STAGES)}'`,
    `target.resource.compartment.tag.Org.Stage = '${random.pick(STAGES)}'`,
    `target.compartment.id != '${ocid('compartment', random.below(size.compartments))}'`,
    `any {request.networkSource.name = 'office', request.user.mfaTotpVerified = 'true'}`,
    `request.utc-timestamp before '2027-0${1 + random.below(9)}-01T00:00:00Z'`,
  ]);
}

function parentOf(index: number): number {
  return Math.floor(index / CHILDREN) - 1;
}

function dynamicGroups({ groups }: TenancySize): number {
  return Math.ceil(groups / 10);
}
