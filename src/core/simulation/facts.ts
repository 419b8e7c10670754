// What a tenancy knows of a request's variables. Each source answers for its own and no others.
import type { Catalog } from '../catalog/types.js';
import { known, type Fact, type Facts } from '../logic/reduce.js';
import * as variables from '../logic/variables.js';
import { hasSymbol } from '../symbol.js';
import { lineage } from '../tenancy/compartment-tree.js';
import { tagValues } from '../tenancy/tags.js';
import type { Compartment, Tenancy } from '../tenancy/types.js';
import { hidesAddress, storedUserName } from '../tenancy/user-name.js';
import { isStandIn } from './coverage.js';
import type { GroupFacts, Identity } from './principal.js';

export type FactSource = (variable: string) => Fact | undefined;

export const SOMETHING: Fact = { values: [], open: true, present: true };

export const PRINCIPAL_TYPES: Record<Identity['kind'], Fact> = {
  user: known('user'),
  service: known('service'),
  resource: { ...SOMETHING, excludes: (type) => /^(user|service)$/i.test(type) },
  'no-service': { ...SOMETHING, excludes: (type) => type.toLowerCase() === 'service' },
  open: SOMETHING,
};

export function principalFacts(
  { kind, user, groups, possibleGroups }: Identity,
  moreGroups: boolean,
): FactSource {
  /** @param everyHasOne then a group that shows no value holds an unknown one */
  const ofGroups = (valuesOf: (group: GroupFacts) => string[], everyHasOne: boolean): Fact => {
    const partial = everyHasOne && groups.some((group) => valuesOf(group).length === 0);
    const maybe = possibleGroups.flatMap(({ group, when }) =>
      valuesOf(group).map((value) => ({ value, when })),
    );
    return {
      values: groups.flatMap(valuesOf),
      open: moreGroups || partial,
      present: partial,
      maybe,
    };
  };
  return (variable) => {
    if (variable === variables.PRINCIPAL_TYPE) return PRINCIPAL_TYPES[kind];
    if (user && variables.isUserVariable(variable)) {
      if (variable === variables.USER_NAME) return userName(user.name, user.name === user.ocid);
      return user.ocid ? known(user.ocid) : SOMETHING;
    }
    if (variable === variables.GROUP_IDS) return ofGroups(({ ocids }) => ocids, true);
    if (variable === variables.GROUP_NAMES)
      return ofGroups(({ name }) => (name ? [name] : []), true);
    if (!variable.startsWith(variables.GROUP_TAG)) return undefined;
    const tag = variable.slice(variables.GROUP_TAG.length);
    return ofGroups((group) => tagValues([group], tag), false);
  };
}

/** Of an e-mail address, a snapshot holds only enough to rule the others out. */
function userName(name: string, unknown: boolean): Fact {
  if (unknown) return SOMETHING;
  if (!hidesAddress(name)) return known(name);
  const excludes = (value: string): boolean =>
    !hasSymbol(value) && storedUserName(value).toLowerCase() !== name.toLowerCase();
  return { ...SOMETHING, excludes };
}

/** @param moreTags whether it may carry tags that the tenancy does not know of */
export function compartmentFacts(
  tenancy: Tenancy,
  place: Compartment,
  moreTags: boolean,
): FactSource {
  return (variable) => {
    if (variable === variables.COMPARTMENT_ID) {
      return place.ocid ? listedId(tenancy, place, place.ocid) : unlistedId([tenancy], place);
    }
    if (variable === variables.COMPARTMENT_NAME) {
      const name = place.parent ? place.name : tenancy.snapshot?.tenancy.name;
      return name === undefined || name === place.ocid ? SOMETHING : known(name);
    }
    return tagFact(place, variable, moreTags);
  };
}

/** For any compartment at or below `top`, whether it exists yet or not. */
export function subtreeFacts(top: Compartment, id: Fact = SOMETHING): FactSource {
  return (variable) => {
    if (variable === variables.COMPARTMENT_ID) return id;
    return variable === variables.COMPARTMENT_NAME ? SOMETHING : tagFact(top, variable, true);
  };
}

/** The id of a compartment that is none of those whose ids are known. */
export function unlistedId(sides: readonly Tenancy[], place?: Compartment): Fact {
  // One that cannot be placed may be any of them.
  if (place && !place.known && lineage(place).some(({ floating }) => floating)) return SOMETHING;
  const excludes = (id: string): boolean =>
    sides.some(({ tree }) => (tree.references.get(id.toLowerCase()) ?? place)?.id !== place?.id);
  return { ...SOMETHING, excludes };
}

function listedId(tenancy: Tenancy, place: Compartment, id: string): Fact {
  return {
    ...known(id),
    excludes: place.known ? unlistedId([tenancy], place).excludes : undefined,
  };
}

function tagFact(place: Compartment, variable: string, open: boolean): Fact | undefined {
  if (!variable.startsWith(variables.COMPARTMENT_TAG)) return undefined;
  const tag = variable.slice(variables.COMPARTMENT_TAG.length);
  return { values: tagValues(lineage(place), tag), open };
}

/** The first source that answers, else the fallback. */
export function combineFacts(sources: readonly (FactSource | undefined)[], fallback: Facts): Facts {
  return (variable) => {
    for (const source of sources) {
      const fact = source?.(variable);
      if (fact) return fact;
    }
    return fallback(variable);
  };
}

/** OCI checks each needed permission apart, with `request.permission` bound to it. */
export function withPermission(facts: Facts, permission: string, catalog: Catalog): Facts {
  return (variable) => {
    if (variable !== variables.PERMISSION) return facts(variable);
    if (!isStandIn(permission)) return known(permission);
    // A type that is a symbol may turn out to be one whose permissions are listed.
    const excludes = (name: string): boolean =>
      !hasSymbol(permission) && catalog.permissions().has(name.toUpperCase());
    const given = facts(variable);
    return given.open ? { ...SOMETHING, excludes } : given;
  };
}
