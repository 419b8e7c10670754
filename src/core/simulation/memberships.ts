import { and, doubt, not, oneOf, or, TRUE, type Formula } from '../logic/formula.js';
import { mayEqual } from '../logic/value-test.js';
import { PRINCIPAL_TYPE } from '../logic/variables.js';
import { hasSymbol } from '../symbol.js';
import { isOcid } from '../tenancy/compartment-tree.js';
import { ADMINISTRATORS, ANY_TENANCY_ALIAS, MATCHED_RESOURCE } from '../tenancy/principal-key.js';
import { principalKey, shortPrincipal } from '../tenancy/principal-key.js';
import type { Grantee, Group, Tenancy } from '../tenancy/types.js';
import { kindOf, type Actor } from './actor.js';

type Membership = [grantee: Grantee, when: Formula];

/**
 * When the principal is each grantee, by the grantee's id.
 *
 * @param own what it is known to be
 */
export function membershipsOf(
  tenancy: Tenancy,
  actor: Actor,
  own: readonly Grantee[],
): Map<string, Formula> {
  const { directory } = tenancy;
  const named = [
    ...own.map((grantee): Membership => [grantee, TRUE]),
    ...matchedGroups(tenancy, actor).map(({ group, when }): Membership => [
      directory.grantee(group),
      when,
    ]),
  ];
  const direct = [...broadMemberships(tenancy, actor, own), ...named];
  const guessed = [
    ...tenancy.symbolicGrantees.flatMap((id) => throughSymbol(id, direct, tenancy)),
    ...(actor.user ? own.flatMap((group) => behindSymbol(group, tenancy)) : []),
  ];
  const memberships = new Map<string, Formula>();
  const add = (id: string, when: Formula): void => {
    const other = memberships.get(id);
    memberships.set(id, other ? or([other, when]) : when);
  };
  for (const [{ id, kind, ocids = [] }, when] of [...direct, ...guessed]) {
    add(id, when);
    // The other side of a change may know the group only by its OCID.
    for (const name of ocids) {
      if (isOcid(name)) add(principalKey({ kind, name, byId: true }).toLowerCase(), when);
    }
  }
  return memberships;
}

/** The dynamic groups that a resource is in when it fits their rules. */
export function matchedGroups(
  { directory }: Tenancy,
  { grantees }: Actor,
): { group: Group; when: Formula }[] {
  if (!grantees.some(({ key }) => key === MATCHED_RESOURCE)) return [];
  return [...directory.groups.values()].flatMap((group) =>
    group.matchingRule ? { group, when: group.matchingRule.formula } : [],
  );
}

function broadMemberships(
  { directory }: Tenancy,
  actor: Actor,
  own: readonly Grantee[],
): Membership[] {
  const abroad = own.flatMap(({ tenancy }) => tenancy ?? []);
  const homes = abroad.length > 0 ? [ANY_TENANCY_ALIAS, ...abroad] : [undefined];
  const kind = kindOf(actor);
  const noService = kind === 'open' ? not(oneOf(PRINCIPAL_TYPE, ['service'])) : TRUE;
  return homes.flatMap((tenancy): Membership[] => {
    const all = (name: 'any-user' | 'any-group'): Grantee =>
      directory.grantee({ kind: name, name, tenancy });
    return kind === 'service'
      ? [[all('any-user'), TRUE]]
      : [
          [all('any-user'), TRUE],
          [all('any-group'), noService],
        ];
  });
}

/** A statement's subject that holds a symbol may turn out to be one of the principal's. */
function throughSymbol(id: string, direct: readonly Membership[], tenancy: Tenancy): Membership[] {
  const subject = tenancy.grants.get(id)?.[0]?.grantee;
  if (!subject || direct.some(([own]) => own.id === id)) return [];
  // Two symbols that differ are not compared: the row about either is uncertain as it is.
  return direct
    .filter(([own]) => !hasSymbol(own.id) && mayBe(subject, own, tenancy))
    .map(([own, when]) => [subject, and([when, sameAs(subject, own)])]);
}

/** A user's group that holds a symbol may turn out to be one that statements name. */
function behindSymbol(group: Grantee, tenancy: Tenancy): Membership[] {
  if (!hasSymbol(group.id)) return [];
  const candidates = [...tenancy.grants.values()].filter(
    ([first]) => first && first.grantee.id !== group.id && mayBe(group, first.grantee, tenancy),
  );
  // If it may be Administrators, no allow in this tenancy can add to what it may have.
  const admin = candidates.some(([first]) => first?.grantee.id === ADMINISTRATORS);
  return candidates.flatMap((grants): Membership[] => {
    const telling = grants.find(
      ({ grantee, effect, kind }) =>
        !admin || grantee.id === ADMINISTRATORS || effect === 'deny' || kind !== 'local',
    );
    return telling ? [[telling.grantee, sameAs(group, telling.grantee)]] : [];
  });
}

function sameAs(symbolic: Grantee, other: Grantee): Formula {
  return doubt(shortPrincipal(symbolic.key), 'is', shortPrincipal(other.key));
}

function mayBe(symbolic: Grantee, other: Grantee, { directory }: Tenancy): boolean {
  if ((symbolic.tenancy === undefined) !== (other.tenancy === undefined)) return false;
  if (symbolic.kind === 'unknown') return true;
  if (symbolic.kind !== other.kind) return false;
  // Two groups that are both declared are two, whatever their names turn out to be.
  const isDeclared = ({ id }: Grantee): boolean => directory.groups.get(id)?.origin !== undefined;
  if (isDeclared(symbolic) && (isDeclared(other) || other.id === ADMINISTRATORS)) return false;
  const byId = ({ id, kind }: Grantee): boolean => id.startsWith(`${kind}-id:`);
  return byId(symbolic) !== byId(other) || mayEqual(symbolic.id, other.id);
}
