import type { Catalog } from '../catalog/types.js';
import { groupBy, remember, uniqueBy } from '../collections.js';
import { FALSE, mapLeaves, mentions, type Formula } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
import { PERMISSION } from '../logic/variables.js';
import { coverageOf, isStandIn, type Coverage } from '../simulation/coverage.js';
import { withPermission } from '../simulation/facts.js';
import type { Grant } from '../tenancy/types.js';

/** Whether a grant may cover any of the permissions. */
export function bearsOn(
  permissions: readonly string[],
  catalog: Catalog,
): (grant: Grant) => boolean {
  const answers = remember(bearings, permissions, () => new WeakMap());
  return (grant) => {
    const coverage = coverageOf(grant, catalog);
    return remember(answers, coverage, () =>
      permissions.some((it) => coverage.covers(it) !== FALSE),
    );
  };
}

const bearings = new WeakMap<readonly string[], WeakMap<Coverage, boolean>>();

/**
 * Splits permissions into classes that the grants cannot tell apart, so that one of each class
 * can be decided for them all.
 */
export function permissionClasses(
  permissions: readonly string[],
  grants: readonly Grant[],
  catalog: Catalog,
): (readonly string[])[] {
  const coverages = new Set(grants.map((grant) => coverageOf(grant, catalog)));
  const conditions = uniqueBy(
    grants.map(({ condition }) => condition).filter((it) => mentions(it, isPermission)),
    ({ key }) => key,
  );
  const tests: ((permission: string) => string)[] = [
    ...[...coverages].map((coverage) => (name: string) => coverage.covers(name).key),
    ...conditions.map((condition) => (name: string) => outcomeOf(condition, name, catalog)),
  ];
  let classes = [permissions];
  for (const test of tests) {
    classes = classes.flatMap((members) => {
      const first = test(members[0] ?? '');
      return members.every((it) => test(it) === first)
        ? [members]
        : [...groupBy(members, test).values()];
    });
  }
  return classes;
}

function isPermission(variable: string): boolean {
  return variable === PERMISSION;
}

/** What the tests of `request.permission` in a condition come to. */
function outcomeOf(condition: Formula, permission: string, catalog: Catalog): string {
  if (isStandIn(permission)) return 'stand-in';
  const facts = withPermission(() => OPEN, permission, catalog);
  let outcome = '';
  mapLeaves(condition, (leaf) => {
    if (mentions(leaf, isPermission)) outcome += `${reduce(leaf, facts).key};`;
    return leaf;
  });
  return outcome;
}
