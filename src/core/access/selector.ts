import { remember, unique } from '../collections.js';
import type { Effect } from '../language/ast.js';
import { FALSE } from '../logic/formula.js';
import { nearest } from '../nearest.js';
import { contextProblem } from '../simulation/context.js';
import { ALL_RESOURCES, coverageOf, permissionName } from '../simulation/coverage.js';
import { findNeeds, unlistedPermission } from '../simulation/needs.js';
import { findPlace } from '../simulation/simulate.js';
import type { Tenancy } from '../tenancy/types.js';
import { allGrants } from './comparison.js';
import type { Focus } from './probe.js';
import type { AccessSelector } from './types.js';

export interface Selection {
  /** A request is selected if any of these takes it in. */
  focuses: Focus[];
  /** What the selector names that does not exist, so that it may select less than was meant. */
  problems: string[];
}

/**
 * @param verbs `allow` takes a verb to mean it and those below; `deny`, it and those above
 * @param other the same tenancy across a change
 */
export function select(
  selector: AccessSelector,
  verbs: Effect,
  tenancy: Tenancy,
  other = tenancy,
): Selection {
  const { catalog, tree } = tenancy;
  const { verb, compartment_path = tree.root.path, where_context: context } = selector;
  const problems: (string | undefined)[] = [contextProblem(context)];
  const place = findPlace(tenancy, compartment_path);
  if (typeof place === 'string') problems.push(place);
  const common = { top: tree.find(compartment_path), context };

  const named = (selector.permissions ?? []).map(permissionName);
  problems.push(
    ...named.map((name) => (isUsed(name, tenancy) ? undefined : unlistedPermission(name, catalog))),
  );
  const type = selector.resource_type?.toLowerCase();
  if (verb && type) {
    const coverage = coverageOf({ action: { kind: 'verb', verb, type }, effect: verbs }, catalog);
    const unlisted = type === ALL_RESOURCES ? [tenancy, other].flatMap(unlistedPermissions) : [];
    named.push(...coverage.permissions, ...unlisted.filter((it) => coverage.covers(it) !== FALSE));
    problems.push(misspeltType(type, tenancy));
  }
  const operations = (selector.operations ?? []).flatMap((api_operation) => {
    const found = findNeeds({ api_operation }, catalog);
    if (typeof found === 'string') problems.push(found);
    return typeof found === 'string' ? [] : found;
  });
  const focuses: Focus[] = [
    ...(named.length > 0 ? [{ ...common, type, permissions: unique(named) }] : []),
    ...operations.map((operation) => ({
      ...common,
      operation,
      permissions: unique(operation.alternatives.flat()),
    })),
  ];
  return { focuses, problems: problems.filter((problem) => problem !== undefined) };
}

function isUsed(permission: string, tenancy: Tenancy): boolean {
  return (
    tenancy.catalog.permissions().has(permission) ||
    unlistedPermissions(tenancy).includes(permission)
  );
}

const unlistedIn = new WeakMap<Tenancy, string[]>();

/** What the statements cover and the catalog lacks. `all-resources` takes these in as well. */
function unlistedPermissions(tenancy: Tenancy): string[] {
  const { catalog } = tenancy;
  return remember(unlistedIn, tenancy, () =>
    unique(allGrants(tenancy).map((grant) => coverageOf(grant, catalog))).flatMap(
      ({ permissions }) => [...permissions].filter((name) => !catalog.permissions().has(name)),
    ),
  );
}

function misspeltType(type: string, tenancy: Tenancy): string | undefined {
  const { catalog } = tenancy;
  if (type === ALL_RESOURCES || catalog.type(type)) return undefined;
  if (allGrants(tenancy).some(({ action }) => action.type === type)) return undefined;
  const close = nearest(
    type,
    catalog.types().map(({ name }) => name),
  );
  return close && `The catalog has no resource type \`${type}\`. Did you mean \`${close}\`?`;
}
