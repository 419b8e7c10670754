// The few names from which the random tenancies are made.

export const VERBS = ['inspect', 'read', 'use', 'manage'];
const opaque = (type) => Object.fromEntries(VERBS.map((verb) => [`${type}:${verb}`, verb]));

const buckets = {
  BUCKET_INSPECT: 'inspect',
  BUCKET_READ: 'read',
  BUCKET_UPDATE: 'use',
  BUCKET_DELETE: 'manage',
};
const objects = { OBJECT_INSPECT: 'inspect', OBJECT_READ: 'read', OBJECT_DELETE: 'manage' };
export const LISTED = { ...buckets, ...objects };
export const FAMILY = { name: 'object-family', members: ['buckets', 'objects'] };

/** Each type's permissions, with the lowest verb that grants them. The catalog lacks `widgets`. */
export const TYPES = {
  buckets,
  objects,
  [FAMILY.name]: LISTED,
  widgets: opaque('widgets'),
  'all-resources': { ...LISTED, ...opaque('widgets'), ...opaque('other-resources') },
};
export const PERMISSIONS = Object.keys(TYPES['all-resources']);

export const OPERATION = {
  name: 'MoveObject',
  service: 'storage',
  alternatives: [['OBJECT_READ', 'BUCKET_UPDATE'], ['OBJECT_DELETE']],
};

const types = ['buckets', 'objects', FAMILY.name].map((name) => ({
  name,
  service: 'storage',
  members: name === FAMILY.name ? FAMILY.members : [],
  permissions: new Map(Object.entries(TYPES[name])),
}));
const permissions = new Map(Object.entries(LISTED));

/** Small enough that every permission can be tried. */
export const catalog = {
  date: '2026-01-01',
  type: (name) => types.find((type) => type.name === name),
  types: () => types,
  permissions: () => permissions,
  findOperations: (name) => (name.endsWith(OPERATION.name) ? [OPERATION] : []),
  operations: () => [OPERATION],
};

export const ADMINS = 'Administrators';
export const GROUPS = ['Ann', 'Bay', 'Cod'];
export const DYNAMIC_GROUPS = ['Dew', 'Elm'];
export const USERS = ['uma', 'vic'];
export const COMPARTMENTS = ['apps', 'data', 'prod', 'test'];
export const PARTNERS = ['north', 'south'];
export const ROOT = 'root';
export const ocid = (name) => `ocid1.thing.oc1..${name.toLowerCase()}`;
export const groupsIn = ({ cast }) => (cast === 'machines' ? DYNAMIC_GROUPS : GROUPS);
export const keyOf = (name) =>
  `${DYNAMIC_GROUPS.includes(name) ? 'dynamic-' : ''}group:Default/${name}`;

export const COMPARTMENT_TAG = 'target.resource.compartment.tag.org.stage';
export const GROUP_TAG = 'request.principal.group.tag.org.stage';
export const TIMESTAMP = 'request.utc-timestamp';
export const NOON = '2030-06-15T12:00:00Z';
export const STAGES = ['live', 'trial'];

const instants = ['10', '11', '17', '18'].flatMap((day) =>
  ['07', '10', '23'].map((hour) => [`2030-06-${day}T${hour}:00:00Z`]),
);
const each = (...values) => values.map((value) => (value === undefined ? [] : [value].flat()));

/**
 * What conditions can be about. `context` gives each variable one value for every way in which the
 * `values` can come out. With `loose`, the prover may report more than these requests show.
 */
export const TOPICS = {
  region: {
    variable: 'request.region',
    values: ['phx', 'IAD'],
    context: { 'request.region': each('PHX', 'iad', 'fra') },
  },
  bucket: {
    variable: 'target.bucket.name',
    values: ['logs', 'Logs-EU', '/logs*/', '/*-eu/', '/*g*/'],
    context: {
      'target.bucket.name': each(
        undefined,
        ...'logs logs-eu logs1 logs1-eu g-eu x-eu g x'.split(' '),
      ),
    },
  },
  tag: {
    variable: 'target.resource.tag.org.stage',
    values: ['live', '*', 'li*'],
    context: { 'target.resource.tag.org.stage': each(undefined, 'live', 'lit', 'x') },
  },
  time: { context: { [TIMESTAMP]: [[NOON], ...instants] } },
  policy: {
    variable: 'target.policy.type',
    values: ['allow', 'deny'],
    set: true,
    context: { 'target.policy.type': each(undefined, 'allow', 'deny', ['allow', 'deny']) },
  },
  permission: {
    variable: 'request.permission',
    values: ['BUCKET_DELETE', 'object_read', '/*_DELETE/'],
    context: { 'request.permission': each('WIDGET_DELETE', 'WIDGET_SPIN') },
  },
  user: {
    variable: 'request.user.id',
    values: USERS.map(ocid),
    context: { 'request.user.id': each(undefined, ...USERS.map(ocid), 'x') },
  },
  type: { variable: 'request.principal.type', values: ['user', 'service', 'instance'] },
  compartmentName: {
    variable: 'target.compartment.name',
    values: ['Apps', 'prod', '/*2/'],
    placed: true,
  },
  compartmentId: {
    variable: 'target.compartment.id',
    values: COMPARTMENTS.map(ocid),
    placed: true,
  },
  compartmentTag: { variable: COMPARTMENT_TAG, values: STAGES, set: true, placed: true },
  groupName: { variable: 'request.groups.name', values: GROUPS, set: true, loose: true },
  groupId: { variable: 'request.groups.id', values: GROUPS.map(ocid), set: true, loose: true },
  groupTag: { variable: GROUP_TAG, values: STAGES, set: true, loose: true },
  related: {
    variable: 'request.ad',
    values: ['one', { variable: 'target.ad' }],
    loose: true,
    context: {
      'request.ad': each(undefined, 'one', 'two'),
      'target.ad': each(undefined, 'one', 'two'),
    },
  },
};
