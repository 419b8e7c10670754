// Which permissions an action covers. An allow covers its verb and those below; a deny, its verb
// and those above.
import { opaquePermission, OTHER_TYPES, parseOpaquePermission } from '../catalog/opaque.js';
import type { Catalog } from '../catalog/types.js';
import { remember } from '../collections.js';
import { VERBS, type Action, type Effect, type Verb } from '../language/ast.js';
import { and, constant, doubt, FALSE, not, or, TRUE, type Formula } from '../logic/formula.js';
import { mayEqual } from '../logic/value-test.js';
import { hasSymbol } from '../symbol.js';
import { actionKey } from '../tenancy/resolve-policy.js';

export const ALL_RESOURCES = 'all-resources';

export interface Coverage {
  /** The permissions that stand for all it covers. Some may be stand-ins, such as `foos:read`. */
  permissions: ReadonlySet<string>;
  /** Whether it covers a permission. That is an unknown for a name which the catalog lacks. */
  covers(permission: string): Formula;
  /** It covers nothing beside `permissions`. */
  exact: boolean;
}

type Levels = ReadonlyMap<string, Verb>;
/** By the rank of the verb. */
type Slots = Record<Effect, Coverage[]>;

/** By the type of an action with a verb, and by the key of any other. */
const coverages = new WeakMap<Catalog, Map<string, Slots>>();
const everything = new WeakMap<Catalog, Levels>();
/** A server meets ever new actions, so the cache starts afresh at this size. */
const MOST_CACHED = 20_000;

/** Equal actions give the same object. It is asked for each grant, so it builds no key if it can. */
export function coverageOf(rule: { action: Action; effect: Effect }, catalog: Catalog): Coverage {
  const { action, effect } = rule;
  const key = action.kind === 'verb' ? action.type : actionKey(action);
  const slot = action.kind === 'verb' ? VERBS.indexOf(action.verb) : VERBS.length;
  const both = coverages.get(catalog)?.get(key) ?? newSlots(key, catalog);
  const slots = effect === 'allow' ? both.allow : both.deny;
  return (slots[slot] ??= newCoverage(action, effect, catalog));
}

function newSlots(key: string, catalog: Catalog): Slots {
  const cache = remember(coverages, catalog, () => new Map());
  if (cache.size > MOST_CACHED) cache.clear();
  return remember(cache, key, () => ({ allow: [], deny: [] }));
}

function newCoverage(action: Action, effect: Effect, catalog: Catalog): Coverage {
  if (action.kind === 'verb') return verbCoverage(action.verb, action.type, effect, catalog);
  if (action.kind === 'permissions') return listCoverage(action.permissions);
  if (action.kind === 'associate') return listCoverage([actionKey(action)]);
  return unknownCoverage(action, effect, catalog);
}

/** The lowest verb that grants a permission, where that is known. */
export function levelOf(permission: string, catalog: Catalog): Verb | undefined {
  return catalog.permissions().get(permission) ?? parseOpaquePermission(permission)?.verb;
}

/** A name that OCI itself does not use, so `request.permission` cannot be bound to it. */
export function isStandIn(permission: string): boolean {
  return isAssociation(permission) || parseOpaquePermission(permission) !== undefined;
}

/** A permission as typed, in the case that coverage uses. */
export function permissionName(text: string): string {
  if (hasSymbol(text)) return text;
  return isStandIn(text.toLowerCase()) ? text.toLowerCase() : text.toUpperCase();
}

/** Each permission of a type, with the lowest verb that grants it there. */
export function levelsOf(type: string, catalog: Catalog): Levels {
  if (type !== ALL_RESOURCES) return catalog.type(type)?.permissions ?? opaqueLevels(type);
  return remember(everything, catalog, () => {
    const levels = new Map(catalog.permissions());
    opaqueLevels(OTHER_TYPES).forEach((verb, name) => levels.set(name, verb));
    return levels;
  });
}

function opaqueLevels(type: string): Levels {
  return new Map(VERBS.map((verb) => [opaquePermission(type, verb), verb]));
}

function isAssociation(permission: string): boolean {
  return permission.startsWith('associate ');
}

function verbCoverage(verb: Verb, type: string, effect: Effect, catalog: Catalog): Coverage {
  const rank = VERBS.indexOf(verb);
  const verbs: readonly Verb[] = effect === 'allow' ? VERBS.slice(0, rank + 1) : VERBS.slice(rank);
  const levels = levelsOf(type, catalog);
  const permissions = new Set<string>();
  levels.forEach((level, name) => {
    if (verbs.includes(level)) permissions.add(name);
  });

  const symbolic = hasSymbol(type);
  const all = type === ALL_RESOURCES;
  const exact = !all && ![...levels.keys()].some(isStandIn);
  const member = all ? TRUE : doubt(type, 'includes the permission');
  const unknownLevel = effect === 'allow' ? grantedBy(rank) : not(grantedBy(rank - 1));
  return {
    permissions,
    exact,
    covers(permission) {
      if (permissions.has(permission)) return TRUE;
      if (exact || levels.has(permission) || isAssociation(permission)) return FALSE;
      const level = levelOf(permission, catalog);
      if (level === undefined) return and([member, unknownLevel]);
      return (all || symbolic) && verbs.includes(level) ? member : FALSE;
    },
  };
}

/** Whether a permission of unknown level is granted at this rank of verb or below it. */
function grantedBy(rank: number): Formula {
  if (rank === VERBS.length - 1) return TRUE;
  return or(VERBS.slice(0, rank + 1).map((verb) => doubt(verb, 'grants the permission')));
}

function listCoverage(names: readonly string[]): Coverage {
  const permissions = new Set(names);
  const symbolic = names.filter((name) => hasSymbol(name) && !isAssociation(name));
  return {
    permissions,
    exact: symbolic.length === 0,
    covers(permission) {
      if (symbolic.length === 0 || permissions.has(permission)) {
        return constant(permissions.has(permission));
      }
      const fitting = symbolic.filter((name) => mayEqual(name, permission));
      return or(fitting.map((name) => doubt(name, 'includes the permission')));
    },
  };
}

function unknownCoverage(
  { text, type }: Extract<Action, { kind: 'unknown' }>,
  effect: Effect,
  catalog: Catalog,
): Coverage {
  if (type === undefined) return listCoverage([text]);
  const [narrowest, ...wider] = (effect === 'allow' ? VERBS : VERBS.toReversed()).map((verb) => ({
    verb,
    ...coverageOf({ action: { kind: 'verb', verb, type }, effect }, catalog),
  }));
  return {
    permissions: wider.at(-1)?.permissions ?? new Set(),
    exact: false,
    covers: (permission) =>
      or([
        narrowest?.covers(permission) ?? FALSE,
        ...wider.map((it) => and([doubt(text, 'is', it.verb), it.covers(permission)])),
      ]),
  };
}
