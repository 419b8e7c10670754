// Reads the product's rows and examples in the model's terms.
import { placesOf } from './enumerate.js';
import { evaluator, groupsOf, locate, maskOf } from './evaluate.js';
import { NOON, ocid, OPERATION, PARTNERS, PERMISSIONS, TIMESTAMP } from './vocabulary.js';
import { pathOf } from './write.js';

function parseKey(key) {
  const [own, home] = key.split(' of ');
  const kind = own.slice(0, own.indexOf(':'));
  const from = home && (PARTNERS.find((it) => ocid(it) === home) ?? 'anywhere');
  if (kind === 'group-id') return { kind: 'group', name: 'Guests', from };
  const name = own.slice(own.indexOf('/') + 1);
  return {
    kind,
    name: kind.endsWith('group') ? name[0].toUpperCase() + name.slice(1) : name,
    from,
  };
}

/** Whether a row speaks of a principal, as it is in any of the worlds. */
export function speaksOf(row, principal, worlds) {
  return [row.principal_key, ...row.member_of].map(parseKey).every(({ kind, name, from }) => {
    if (from === 'anywhere' ? !principal.from : from !== principal.from) return false;
    if (kind === 'any-user') return true;
    if (kind === 'any-group') return principal.type !== 'service';
    if (kind === 'user' || kind === 'service') return principal[kind] === name;
    if (kind === 'resource') return principal.resource !== undefined;
    return worlds.some((world) => groupsOf(world, principal).includes(name));
  });
}

export function placePath(world, { id, abroad, future, below }) {
  if (abroad) return `ANY-TENANCY/${ocid(abroad)}`;
  return future ? `${pathOf(world, below.id)}/new` : pathOf(world, id);
}

export function spans(row, path) {
  const within = (top) => `${path}/`.startsWith(`${top}/`);
  return within(row.compartment_path) && !row.except_paths.some(within);
}

/** The permissions of a row. `other-resources` speaks for every type that the catalog lacks. */
export function rowMask({ permissions }) {
  const widgets = permissions.map((it) => it.replace('other-resources', 'widgets'));
  return maskOf([...permissions, ...widgets].filter((it) => PERMISSIONS.includes(it)));
}

export function completes(mask) {
  return OPERATION.alternatives.some((needs) => (mask & maskOf(needs)) === maskOf(needs));
}

function principalOf({ principal_key, member_of = [] }, given) {
  const keys = [principal_key, ...member_of].map(parseKey);
  const named = (kind) => keys.find((it) => it.kind === kind)?.name;
  const homes = keys.flatMap(({ from }) => from ?? []);
  const machine = named('resource') ?? named('dynamic-group');
  const type = named('service') ? 'service' : machine ? 'instance' : 'user';
  return {
    type: given['request.principal.type']?.[0] ?? type,
    user: named('user'),
    service: named('service'),
    groups: keys.filter(({ kind }) => /^(dynamic-)?group$/.test(kind)).map(({ name }) => name),
    from: homes.find((it) => it !== 'anywhere') ?? (homes.length > 0 ? 'east' : undefined),
    resource: named('resource') && {
      type: given['resource.type']?.[0] ?? 'x',
      home: given['resource.compartment.id']?.[0] ?? 'x',
    },
  };
}

/** Whether `world` allows an example, whose path is one of the world `to`. */
export function allows(testCase, world, example, to = world) {
  const overrides = Object.fromEntries(
    Object.entries(example.where_context ?? {}).map(([name, it]) => [
      name.toLowerCase(),
      [it].flat(),
    ]),
  );
  const path = example.compartment_path.replace(/^ANY-TENANCY$/, `$&/${ocid('east')}`);
  const place = placesOf(testCase, to).find(
    (it) => !it.future && (placePath(to, it) === path || (it.id && ocid(it.id) === path)),
  );
  if (!place) throw new Error(`No compartment is at ${path}.`);
  const context = { 'request.region': ['x'], 'request.permission': ['X'], [TIMESTAMP]: [NOON] };
  const [held] = evaluator(world, [{ context, overrides }])(principalOf(example, overrides))(
    locate(world, place),
  );
  return example.permissions ? (held & maskOf(example.permissions)) !== 0 : completes(held);
}
