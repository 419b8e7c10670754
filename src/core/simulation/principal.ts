import { remember, uniqueBy } from '../collections.js';
import { not, oneOf, or, TRUE, FALSE, unknown, type Formula } from '../logic/formula.js';
import { mayEqual } from '../logic/value-test.js';
import { PRINCIPAL_TYPE } from '../logic/variables.js';
import { hasSymbol } from '../symbol.js';
import { isOcid } from '../tenancy/compartment-tree.js';
import { ADMINISTRATORS, ANY_TENANCY_ALIAS, MATCHED_RESOURCE } from '../tenancy/principal-key.js';
import { principalKey, shortPrincipal } from '../tenancy/principal-key.js';
import type { Grant, Grantee, Group, Tenancy, User } from '../tenancy/types.js';
import { actorId, kindOf, type Actor, type ActorKind } from './actor.js';

/** A grant, and what must be so for it to bear on a principal or a request. */
export interface Reach {
  grant: Grant;
  when: Formula;
}

/** An actor as one tenancy sees it. */
export interface Principal {
  kind: ActorKind;
  user?: User;
  /** The groups or dynamic groups that it is known to be in. */
  groups: Pick<Group, 'name' | 'ocids' | 'tags'>[];
  grants: Reach[];
  /** No deny applies to the Default domain's Administrators. */
  exempt: Formula;
}

const principals = new WeakMap<Tenancy, Map<string, Principal>>();

export function principalOf(tenancy: Tenancy, actor: Actor): Principal {
  const cache = remember(principals, tenancy, () => new Map());
  return remember(cache, actorId(actor), () => {
    const { directory } = tenancy;
    const user = actor.user && { ...actor.user, groups: groupsOf(tenancy, actor.user) };
    const named = [...actor.grantees, ...(user?.groups ?? []).map((id) => directory.member(id))];
    const own = uniqueBy(
      named.map((grantee) => directory.counterpart(grantee)),
      ({ id }) => id,
    );
    const groups = own
      .filter(({ kind }) => kind === 'group' || kind === 'dynamic-group')
      .map((it) => directory.groups.get(it.id) ?? unlistedGroup(it));
    const kind = kindOf(actor);
    const memberships = membershipsOf(tenancy, own, kind);
    const grants = [...memberships].flatMap(([id, when]) =>
      (tenancy.grants.get(id) ?? []).map((grant) => ({ grant, when })),
    );
    return { kind, user, groups, grants, exempt: memberships.get(ADMINISTRATORS) ?? FALSE };
  });
}

function groupsOf({ directory }: Tenancy, user: User): string[] {
  return directory.users.get(user.id)?.groups ?? [];
}

function unlistedGroup({ name, id }: Grantee): Principal['groups'][number] {
  return /^[a-z-]+-id:/.test(id)
    ? { name: '', ocids: [name], tags: {} }
    : { name, ocids: [], tags: {} };
}

/** When the principal is each grantee, by the grantee's id. */
function membershipsOf(
  tenancy: Tenancy,
  own: readonly Grantee[],
  kind: ActorKind,
): Map<string, Formula> {
  const memberships = new Map<string, Formula>();
  const add = (id: string, when: Formula): void =>
    void memberships.set(id, or([memberships.get(id) ?? FALSE, when]));
  const foreign = own.some((it) => it.tenancy !== undefined);
  const homes = foreign
    ? [ANY_TENANCY_ALIAS, ...own.flatMap((it) => it.tenancy ?? [])]
    : [undefined];
  const noService = not(oneOf(PRINCIPAL_TYPE, ['service']));
  for (const from of homes) {
    const id = (name: 'any-user' | 'any-group'): string =>
      principalKey({ kind: name, name, tenancy: from }).toLowerCase();
    add(id('any-user'), TRUE);
    if (kind !== 'service') add(id('any-group'), kind === 'open' ? noService : TRUE);
  }
  for (const { id, kind, ocids = [] } of own) {
    add(id, TRUE);
    // The other side of a change may know the group only by its OCID.
    for (const ocid of ocids.filter(isOcid)) add(`${kind}-id:${ocid.toLowerCase()}`, TRUE);
  }
  if (own.some(({ key }) => key === MATCHED_RESOURCE)) {
    for (const { id, matchingRule } of tenancy.directory.groups.values()) {
      if (matchingRule) add(id, matchingRule.formula);
    }
  }

  // A name that holds a symbol may turn out to be one of this principal's.
  const named = [...memberships.keys()].filter((id) => !hasSymbol(id));
  for (const id of tenancy.symbolicGrantees) {
    const grantee = tenancy.grants.get(id)?.[0]?.grantee;
    if (!grantee || memberships.has(id) || (grantee.tenancy !== undefined) !== foreign) continue;
    if (mayBe(grantee, named, tenancy)) {
      add(id, unknown(`the principal is ${shortPrincipal(grantee.key)}`));
    }
  }
  return memberships;
}

function mayBe(grantee: Grantee, ids: readonly string[], { directory }: Tenancy): boolean {
  if (grantee.kind === 'unknown') return true;
  const byId = grantee.id.startsWith(`${grantee.kind}-id:`) && !isOcid(grantee.name);
  // Two groups that are both declared are two, whatever their names turn out to be.
  const declared = (id: string): boolean => directory.groups.get(id)?.origin !== undefined;
  return ids.some(
    (id) =>
      !(declared(id) && declared(grantee.id)) &&
      (byId ? id.startsWith(grantee.kind) : mayEqual(id, grantee.id)),
  );
}
