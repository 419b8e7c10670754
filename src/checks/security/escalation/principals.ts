import { unique } from '../../../core/collections.js';
import { parsePrincipalKey } from '../../../core/tenancy/principal-key.js';
import type { Compartment, Grant, Grantee, Tenancy } from '../../../core/tenancy/types.js';
import type { Actor } from '../../../core/simulation/actor.js';
import { UNNAMED } from '../binding.js';
import { isLocalAllow } from './holders.js';
import type { Target, World } from './types.js';

/** The compartments that hold users and groups: the root, and those of the known domains. */
export function directoryHomes({ tree, snapshot }: Tenancy): Compartment[] {
  const ids = (snapshot?.domains ?? []).flatMap(({ compartment_id }) => compartment_id ?? []);
  return unique([tree.root, ...ids.map((id) => tree.find(id))]);
}

export function administratorsOf({ tenancy }: Pick<World, 'tenancy'>): Grantee {
  return tenancy.directory.grantee({ kind: 'group', name: 'Administrators' });
}

export function allowsOf({ grantees }: Actor, { tenancy }: World): Grant[] {
  return grantees.flatMap(({ id }) => tenancy.grants.get(id)?.filter(isLocalAllow) ?? []);
}

/** How a request on a group shows it to conditions, and the compartment that it lives in. */
export function asTarget(
  group: Grantee,
  { tenancy }: Pick<World, 'tenancy'>,
): { target: Target; home: Compartment } {
  const { byId, domain } = parsePrincipalKey(group.key) ?? {};
  const prefix = group.kind === 'group' ? 'target.group' : 'target.dynamicgroup';
  const known = tenancy.snapshot?.domains?.find(
    ({ name }) => name.toLowerCase() === domain?.toLowerCase(),
  );
  const [names, ids] = [domain ? [domain] : UNNAMED, known ? [known.id] : UNNAMED];
  const tags = Object.entries(tenancy.directory.groups.get(group.id)?.tags ?? {});
  const target = {
    [`${prefix}.name`]: byId ? UNNAMED : [group.name],
    [`${prefix}.id`]: byId ? [group.name] : [...UNNAMED, ...(group.ocids ?? [])],
    'target.group.member': group.kind === 'group' ? ['false'] : [],
    ...{ 'target.domain.name': names, 'target.resource.domain.name': names },
    ...{ 'target.domain.id': ids, 'target.resource.domain.id': ids },
    ...Object.fromEntries(tags.map(([k, v]) => [`target.resource.tag.${k.toLowerCase()}`, [v]])),
  };
  const { tree } = tenancy;
  return { target, home: known?.compartment_id ? tree.find(known.compartment_id) : tree.root };
}
