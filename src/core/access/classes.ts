// Lists of permissions are shared and never changed, so what is learnt of one is kept with it.
import type { Catalog } from '../catalog/types.js';
import { groupBy, remember, uniqueBy } from '../collections.js';
import { FALSE, leavesOf, mentions, type Leaf } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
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
  return (grant) => {
    const coverage = coverageOf(grant, catalog);
    return remember(answers, coverage, () => {
      const few = coverage.exact && coverage.permissions.size < permissions.length;
      return few
        ? [...coverage.permissions].some((it) => setOf(permissions).has(it))
        : permissions.some((it) => coverage.covers(it) !== FALSE);
    });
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
  const outcomeOf = (name: string): string => {
    if ('covers' in by) return by.covers(name).key;
    if (isStandIn(name)) return hasSymbol(name) ? 'any name' : 'an unlisted name';
    const facts = withPermission(() => OPEN, name, catalog);
    return reduce(by, facts).key;
  };
  return remember(
    remember(splits, members, () => new WeakMap()),
    by,
    () => {
      const first = outcomeOf(members[0] ?? '');
      const same = members.every((it) => outcomeOf(it) === first);
      return same ? [members] : [...groupBy(members, outcomeOf).values()];
    },
  );
}
