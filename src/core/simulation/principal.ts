import { remember, uniqueBy } from '../collections.js';
import { doubt, FALSE, type Formula } from '../logic/formula.js';
import { hasSymbol } from '../symbol.js';
import type { Directory } from '../tenancy/directory.js';
import { ADMINISTRATORS, shortPrincipal } from '../tenancy/principal-key.js';
import type { Grant, Grantee, Group, Tenancy, User } from '../tenancy/types.js';
import { actorId, kindOf, type Actor, type ActorKind } from './actor.js';
import { matchedGroups, membershipsOf } from './memberships.js';

/** A grant, and what must be so for it to bear on a principal or a request. */
export interface Reach {
  grant: Grant;
  when: Formula;
}

export type GroupFacts = Pick<Group, 'name' | 'ocids' | 'tags'>;

/** What conditions can ask about a principal. */
export interface Identity {
  kind: ActorKind;
  user?: User;
  /** The groups or dynamic groups that it is known to be in. */
  groups: GroupFacts[];
  possibleGroups: { group: GroupFacts; when: Formula }[];
}

/** An actor as one tenancy sees it. */
export interface Standing extends Identity {
  /** It is in no group but those that the tenancy or the actor lists. */
  alone: boolean;
  /** When it is each grantee, by the grantee's id. */
  memberships: ReadonlyMap<string, Formula>;
  /** No deny applies to the Default domain's Administrators. */
  exempt: Formula;
}

export interface Principal extends Standing {
  grants: Reach[];
}

/** The grants to one grantee that a question needs, by the grantee's id. */
export type GrantPicker = (id: string) => readonly Grant[] | undefined;

const standings = new WeakMap<Tenancy | Directory, Map<string, Standing>>();
/** A server meets ever new actors, so the cache starts afresh at this size. */
const MOST_CACHED = 10_000;

/** @param pick by default, all grants */
export function principalOf(
  tenancy: Tenancy,
  actor: Actor,
  pick: GrantPicker = (id) => tenancy.grants.get(id),
): Principal {
  const standing = standingOf(tenancy, actor);
  const grants: Reach[] = [];
  standing.memberships.forEach((when, id) => {
    for (const grant of pick(id) ?? []) grants.push({ grant, when });
  });
  const { kind, user, groups, possibleGroups, alone, memberships, exempt } = standing;
  return { kind, user, groups, possibleGroups, alone, memberships, exempt, grants };
}

export function standingOf(tenancy: Tenancy, actor: Actor): Standing {
  const { directory, symbolicGrantees } = tenancy;
  // Only a name that holds a symbol makes it depend on whom the statements name.
  const groups = actor.user && (directory.users.get(actor.user.id)?.groups ?? []);
  const named = groups && [...groups, ...actor.grantees.map(({ id }) => id)];
  const symbolic = symbolicGrantees.length > 0 || named?.some(hasSymbol);
  const cache = remember(standings, symbolic ? tenancy : directory, () => new Map());
  if (cache.size > MOST_CACHED) cache.clear();
  return remember(cache, actorId(actor), () => {
    const memberships = membershipsOf(tenancy, actor, granteesOf(tenancy, actor));
    const alone = actor.alone ?? actor.user !== undefined;
    const exempt = memberships.get(ADMINISTRATORS) ?? FALSE;
    return { alone, memberships, exempt, ...identityOf(tenancy, actor) };
  });
}

export function identityOf(tenancy: Tenancy, actor: Actor): Identity {
  const factsOf = (grantee: Grantee): GroupFacts =>
    tenancy.directory.groups.get(grantee.id) ?? unlistedGroup(grantee);
  const groups = granteesOf(tenancy, actor)
    .filter(({ kind }) => kind === 'group' || kind === 'dynamic-group')
    .map(factsOf);
  const guessed = (actor.perhapsIn ?? []).map((grantee) => ({
    group: factsOf(grantee),
    when: doubt(shortPrincipal(grantee.key), 'holds the principal'),
  }));
  const possibleGroups = [...matchedGroups(tenancy, actor), ...guessed];
  return { kind: kindOf(actor), user: actor.user, groups, possibleGroups };
}

/** What the actor is said to be, and the groups of its user. */
export function granteesOf({ directory }: Tenancy, { user, grantees }: Actor): Grantee[] {
  const groups = (user && directory.users.get(user.id)?.groups) ?? [];
  return uniqueBy(
    [...grantees, ...groups.map((id) => directory.member(id))].map((it) =>
      directory.counterpart(it),
    ),
    ({ id }) => id,
  );
}

function unlistedGroup({ name, id }: Grantee): GroupFacts {
  return /^[a-z-]+-id:/.test(id)
    ? { name: '', ocids: [name], tags: {} }
    : { name, ocids: [], tags: {} };
}
