// Lists of permissions are shared and never changed, so what is learnt of one is kept with it.
import type { Catalog } from '../catalog/types.js';
import { groupBy, remember, uniqueBy } from '../collections.js';
import { FALSE, leavesOf, mentions, type Leaf } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
import { passes } from '../logic/value-test.js';
import { PERMISSION } from '../logic/variables.js';
import { coverageOf, isStandIn, type Coverage } from '../simulation/coverage.js';
import { withPermission } from '../simulation/facts.js';
import { hasSymbol } from '../symbol.js';
import type { Grant } from '../tenancy/types.js';

type Permissions = readonly string[];

const lists = new WeakMap<Coverage, Permissions>();
const sets = new WeakMap<Permissions, Set<string>>();
const bearings = new WeakMap<Permissions, WeakMap<Coverage, boolean>>();
const splits = new WeakMap<Permissions, WeakMap<Coverage | Leaf, Permissions[]>>();

/** Equal actions give the same list. */
export function permissionsOf(grant: Grant, catalog: Catalog): Permissions {
  const coverage = coverageOf(grant, catalog);
  return remember(lists, coverage, () => [...coverage.permissions]);
}

export function setOf(permissions: Permissions): ReadonlySet<string> {
  return remember(sets, permissions, () => new Set(permissions));
}

/** Whether a grant may cover any of the permissions. */
export function bearsOn(permissions: Permissions, catalog: Catalog): (grant: Grant) => boolean {
  const answers = remember(bearings, permissions, () => new WeakMap());
  const answer = (coverage: Coverage): boolean => {
    const few = coverage.exact && coverage.permissions.size < permissions.length;
    const bears = few
      ? [...coverage.permissions].some((it) => setOf(permissions).has(it))
      : permissions.some((it) => coverage.covers(it) !== FALSE);
    answers.set(coverage, bears);
    return bears;
  };
  return (grant) => {
    const coverage = coverageOf(grant, catalog);
    return answers.get(coverage) ?? answer(coverage);
  };
}

/**
 * Splits permissions into classes that the grants cannot tell apart, so that one of each class
 * can be decided for them all.
 */
export function permissionClasses(
  permissions: Permissions,
  grants: readonly Grant[],
  catalog: Catalog,
): Permissions[] {
  const isPermission = (variable: string): boolean => variable === PERMISSION;
  const coverages = new Set(grants.map((grant) => coverageOf(grant, catalog)));
  const tests = uniqueBy(
    grants.flatMap(({ condition }) =>
      mentions(condition, isPermission) ? leavesOf(condition) : [],
    ),
    ({ key }) => key,
  ).filter((leaf) => mentions(leaf, isPermission));
  let classes = [permissions];
  for (const by of [...coverages, ...tests]) {
    classes = classes.flatMap((members) => split(members, by, catalog));
  }
  return classes;
}

function split(members: Permissions, by: Coverage | Leaf, catalog: Catalog): Permissions[] {
  const known = remember(splits, members, () => new WeakMap());
  return remember(known, by, () => {
    const parts = [...groupBy(members, outcomesOf(by, catalog)).values()];
    return parts.length > 1 ? parts : [members];
  });
}

function outcomesOf(by: Coverage | Leaf, catalog: Catalog): (permission: string) => unknown {
  if ('covers' in by) return (name) => by.covers(name).key;
  const plain = by.kind === 'some' && !hasSymbol(by.key) ? by.test : undefined;
  return (name) => {
    if (isStandIn(name)) return hasSymbol(name) ? 'any name' : 'an unlisted name';
    if (plain && !hasSymbol(name)) return passes(plain, name);
    const facts = withPermission(() => OPEN, name, catalog);
    return reduce(by, facts).key;
  };
}
