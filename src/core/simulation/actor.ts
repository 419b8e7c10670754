import { mayEqual } from '../logic/value-test.js';
import { ANY_TENANCY_ALIAS } from '../tenancy/principal-key.js';
import type { Grantee, User } from '../tenancy/types.js';

/** Whoever makes a request, said in a way that holds on both sides of a change. */
export interface Actor {
  /** The user, whose memberships the tenancy then adds. */
  user?: User;
  /** What it is known to be, or to be in. */
  grantees: readonly Grantee[];
  /** It is in no further group. */
  alone?: boolean;
  /** Groups that it may or may not be in. Only their names and tags count, not their grants. */
  perhapsIn?: readonly Grantee[];
}

/** From the most specific to the least. */
const ACTOR_KINDS = ['user', 'resource', 'service', 'no-service', 'open'] as const;
export type ActorKind = (typeof ACTOR_KINDS)[number];

const KINDS: Record<Grantee['kind'], ActorKind> = {
  group: 'user',
  'dynamic-group': 'resource',
  resource: 'resource',
  service: 'service',
  'any-group': 'no-service',
  'any-user': 'open',
  unknown: 'open',
};

export function kindOf({ user, grantees }: Actor): ActorKind {
  if (user) return 'user';
  return ACTOR_KINDS.find((kind) => grantees.some((it) => KINDS[it.kind] === kind)) ?? 'open';
}

/** `any-user` or `any-group`. */
export function isShared(grantee: Grantee | undefined): boolean {
  return grantee?.kind === 'any-user' || grantee?.kind === 'any-group';
}

export function actorId({ user, grantees, alone, perhapsIn = [] }: Actor): string {
  const ids = (list: readonly Grantee[]): string[] => list.map(({ id }) => id);
  return [user?.id, user?.name, ...ids(grantees), alone, ...ids(perhapsIn)].join('\n');
}

/** The principal key and further memberships that name an actor. */
export function actorKeys({ user, grantees }: Actor): {
  principal_key: string;
  member_of: string[];
} {
  const [principal_key = '', ...member_of] = [...(user ? [user] : []), ...grantees].map(
    (it) => it.key,
  );
  return { principal_key, member_of };
}

/** The least actor that is all of these at once, if one can be. */
export function joinGrantees(...all: Grantee[]): Actor | undefined {
  let grantees: Grantee[] = [];
  for (const next of all) {
    if (!grantees.every((it) => canBeBoth(it, next))) return undefined;
    if (grantees.some((it) => includes(next, it))) continue;
    grantees = [...grantees.filter((it) => !includes(it, next)), next];
  }
  return { grantees };
}

/** Whether whoever is `inner` is also `outer`. */
export function includes(outer: Grantee, inner: Grantee): boolean {
  if (outer.id === inner.id) return true;
  const anywhere = outer.tenancy === ANY_TENANCY_ALIAS && inner.tenancy !== undefined;
  if (!anywhere && outer.tenancy?.toLowerCase() !== inner.tenancy?.toLowerCase()) return false;
  if (outer.kind === 'any-group') return !['service', 'open'].includes(KINDS[inner.kind]);
  return outer.kind === 'any-user';
}

function canBeBoth(a: Grantee, b: Grantee): boolean {
  if (a.tenancy === undefined || b.tenancy === undefined) {
    if (a.tenancy !== b.tenancy) return false;
  } else if (
    ![a.tenancy, b.tenancy].includes(ANY_TENANCY_ALIAS) &&
    !mayEqual(a.tenancy, b.tenancy)
  ) {
    return false;
  }
  const kinds = [KINDS[a.kind], KINDS[b.kind]];
  if (kinds.includes('open')) return true;
  if (kinds.includes('no-service')) return !kinds.includes('service');
  return kinds[0] === kinds[1] && (a.kind !== 'service' || mayEqual(a.name, b.name));
}
