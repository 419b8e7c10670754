import type { Catalog } from '../catalog/types.js';
import { OTHER_TYPES, parseOpaquePermission } from '../catalog/opaque.js';
import { compareText, concat, remember, unique } from '../collections.js';
import { VERBS, type Verb } from '../language/ast.js';
import { ALL_RESOURCES, isStandIn, levelsOf } from '../simulation/coverage.js';
import type { AccessPhrase } from './types.js';

interface Fit {
  type: string;
  verb: Verb;
  beyond?: Verb;
  held: string[];
  missing: string[];
}

/** Up to this many permissions are clearer by name than as a part of a verb. */
const FEW = 2;

const typesByPermission = new WeakMap<Catalog, Map<string, string[]>>();

/**
 * Rolls permissions up into verbs and types.
 *
 * @param written the types that the statements name, which are preferred
 */
export function summarise(
  permissions: readonly string[],
  written: readonly string[],
  catalog: Catalog,
): AccessPhrase[] {
  const all = new Set(permissions);
  const left = new Set(permissions);
  const phrases: AccessPhrase[] = [];
  const takeFrom = (types: readonly string[]): void => {
    const fits = unique(types).flatMap((type) => fitOf(type, all, catalog) ?? []);
    for (const fit of fits.sort((a, b) => worth(b) - worth(a))) {
      const fresh = fit.held.filter((it) => left.has(it));
      if (fresh.length === 0 || fresh.length < fit.missing.length * 2) continue;
      for (const permission of fresh) left.delete(permission);
      phrases.push(phraseOf(fit, catalog));
      if (fit.type === ALL_RESOURCES) dropOtherTypes(left, all, catalog);
    }
  };
  takeFrom(withMembers(written, catalog));
  if (left.size > FEW || [...left].some(isStandIn))
    takeFrom([...left].flatMap((it) => typesOf(it, catalog)));
  return left.size > 0 ? [...phrases, { permissions: [...left].sort(compareText) }] : phrases;
}

/** `all-resources` speaks for the types that the catalog lacks, too. */
function dropOtherTypes(left: Set<string>, all: ReadonlySet<string>, catalog: Catalog): void {
  for (const permission of left) {
    const verb = parseOpaquePermission(permission)?.verb;
    if (verb && all.has(`${OTHER_TYPES}:${verb}`) && !catalog.permissions().has(permission))
      left.delete(permission);
  }
}

const tiers = new WeakMap<object, string[][]>();

/** A type's permissions, in one list for each verb. */
function tiersOf(type: string, catalog: Catalog): string[][] {
  const levels = levelsOf(type, catalog);
  return remember(tiers, levels, () =>
    VERBS.map((verb) => [...levels.keys()].filter((name) => levels.get(name) === verb)),
  );
}

function worth({ held, missing }: Fit): number {
  return held.length - missing.length * 1.5;
}

/** A few permissions of a higher verb, which another statement gives, must not spoil the fit. */
function fitOf(type: string, all: ReadonlySet<string>, catalog: Catalog): Fit | undefined {
  const byVerb = tiersOf(type, catalog);
  const isHeld = (name: string): boolean => all.has(name);
  const lowest = byVerb.findIndex((names) => names.some(isHeld));
  if (lowest < 0) return undefined;
  const fits = byVerb.flatMap((names, highest) =>
    names.some(isHeld) ? (fitBetween(type, byVerb, [lowest, highest], all) ?? []) : [],
  );
  return fits.sort((a, b) => worth(a) - worth(b)).at(-1);
}

function fitBetween(
  type: string,
  byVerb: readonly string[][],
  [lowest, highest]: [number, number],
  all: ReadonlySet<string>,
): Fit | undefined {
  const span = concat(byVerb.slice(lowest, highest + 1));
  const [held, missing] = [
    span.filter((name) => all.has(name)),
    span.filter((name) => !all.has(name)),
  ];
  const skipsSome = byVerb.slice(0, lowest).some((names) => names.length > 0);
  const beyond = skipsSome ? VERBS[lowest - 1] : undefined;
  const partial = skipsSome || missing.length > 0;
  const byName = partial && held.length <= FEW && !held.some(isStandIn);
  if (byName || missing.length * 2 > held.length) return undefined;
  return { type, verb: VERBS[highest] ?? 'manage', beyond, held, missing };
}

function phraseOf({ verb, type, beyond, missing }: Fit, catalog: Catalog): AccessPhrase {
  const rolled = missing.length > FEW * 2 || missing.some(isStandIn);
  const except = rolled
    ? summarise(missing, [], catalog).flatMap(describePhrase)
    : missing.sort(compareText);
  return { verb, type, ...(beyond && { beyond }), ...(except.length > 0 && { except }) };
}

/** Each item in plain text, such as `manage buckets except BUCKET_DELETE`. */
export function describePhrase(phrase: AccessPhrase): string[] {
  if ('permissions' in phrase) return phrase.permissions;
  const { verb, type, beyond, except } = phrase;
  return [
    `${verb} ${type}${beyond ? ` beyond ${beyond}` : ''}${except ? ` except ${except.join(', ')}` : ''}`,
  ];
}

function withMembers(types: readonly string[], catalog: Catalog): string[] {
  const found = new Set(types);
  for (const type of found)
    for (const member of catalog.type(type)?.members ?? []) found.add(member);
  return [...found];
}

/** The types that grant a permission, those without members first. */
function typesOf(permission: string, catalog: Catalog): string[] {
  const index = remember(typesByPermission, catalog, () => {
    const types = new Map<string, string[]>();
    for (const { name, permissions } of catalog
      .types()
      .toSorted((a, b) => a.members.length - b.members.length)) {
      for (const granted of permissions.keys()) remember(types, granted, () => []).push(name);
    }
    return types;
  });
  return index.get(permission) ?? [parseOpaquePermission(permission)?.type ?? []].flat();
}
