import { loadCatalog } from '../catalog/catalog.js';
import type { Catalog } from '../catalog/types.js';
import { concat, sameItems } from '../collections.js';
import { sameData } from '../same-data.js';
import { buildDirectory } from './build-directory.js';
import { buildTree } from './build-tree.js';
import { BUILT_IN_POLICY, capturedPolicies, capturedTwins } from './captured-policies.js';
import type { CapturedPolicy } from './captured-policies.js';
import { mergeDeclarations, type Declarations, type DeclaredPolicy } from './declarations.js';
import { indexGrants } from './grant-lists.js';
import { resolvePolicy, type World } from './resolve-policy.js';
import type { Snapshot } from './snapshot.js';
import type { Grant, Policy, Tenancy } from './types.js';

export interface TenancyInput {
  snapshot?: Snapshot;
  declared?: Declarations;
  /** The same tenancy before the change. What it declared and this does not is deleted. */
  previous?: Tenancy;
  catalog?: Catalog;
}

/** Everything but the repository's policies. It is shared for as long as it stays the same. */
interface Foundation extends World {
  /** What the repository declares beside policies. */
  rest: Declarations;
  /** The snapshot's. */
  policies: CapturedPolicy[];
  administrators: Grant[];
  /** What was last built on it, for the next review to reuse. */
  latest?: Contents;
}

type Contents = Pick<Tenancy, 'policies' | 'statements' | 'grants' | 'symbolicGrantees'>;

const BUILT_IN_STATEMENT = 'Allow group Administrators to manage all-resources in tenancy';

const latestFoundation = new WeakMap<Snapshot, Foundation>();
const foundations = new WeakMap<Tenancy, Foundation>();
const sources = new WeakMap<Policy, DeclaredPolicy>();

/** Applies what a repository declares to a snapshot. Either may be left out. */
export function buildTenancy(input: TenancyInput): Tenancy {
  const { snapshot, previous, declared = mergeDeclarations() } = input;
  const foundation = foundationFor(input, declared);
  const { tree, directory, captured } = foundation;
  const reusable = previous && foundations.get(previous) === foundation ? previous : undefined;
  const earlier = reusable ?? foundation.latest;
  const own = declaredPolicies(declared, foundation, earlier?.policies);
  const formerlyOwn = previous?.policies.filter(({ origin }) => origin) ?? [];
  const replaced = new Set([...own, ...formerlyOwn].flatMap(capturedTwins(foundation.policies)));
  const kept = foundation.policies.filter((policy) => !replaced.has(policy));
  const contents = contentsOf(
    [...kept.map(({ resolved }) => resolved()), ...own],
    foundation,
    earlier,
  );
  if (!previous) foundation.latest = contents;
  const catalog = input.catalog ?? previous?.catalog ?? loadCatalog();
  const tenancy = { catalog, snapshot, declared, captured, tree, directory, ...contents };
  foundations.set(tenancy, foundation);
  return tenancy;
}

function contentsOf(
  policies: readonly Policy[],
  { administrators }: Foundation,
  earlier?: Contents,
): Contents {
  if (earlier && sameItems(earlier.policies, policies)) {
    const { statements, grants, symbolicGrantees } = earlier;
    return { policies: earlier.policies, statements, grants, symbolicGrantees };
  }
  const statements = concat(policies.map((policy) => policy.statements));
  const grants = concat([administrators, ...statements.map((statement) => statement.grants)]);
  return { policies, statements, ...indexGrants(grants, earlier?.grants) };
}

/** A policy that is declared exactly as before is the same object, so comparisons can skip it. */
function declaredPolicies(
  declared: Declarations,
  world: World,
  previous: readonly Policy[] = [],
): Policy[] {
  const earlier = new Map(previous.map((policy) => [policy.id, policy]));
  const ids = new Set<string>();
  return declared.policies.map((source) => {
    const { name, origin, statements, when = [] } = source;
    const compartment = world.tree.find(source.compartment);
    let id = `${compartment.path}/${name}`;
    while (ids.has(id)) id += '+';
    ids.add(id);
    const twin = earlier.get(id);
    if (twin && sameData(sources.get(twin), source)) return twin;
    const head = { id, name, compartment, origin, when, builtIn: false };
    const policy = resolvePolicy(head, statements, world);
    sources.set(policy, source);
    return policy;
  });
}

function foundationFor({ snapshot, previous }: TenancyInput, declared: Declarations): Foundation {
  const rest = { ...declared, policies: [] };
  const reusable = previous
    ? foundations.get(previous)
    : snapshot && latestFoundation.get(snapshot);
  const fits = !previous || previous.snapshot === snapshot;
  if (reusable && fits && sameData(reusable.rest, rest)) return reusable;

  const world: World = {
    tree: buildTree(snapshot, declared, previous),
    directory: buildDirectory(snapshot, declared, previous),
    captured: {
      compartments: snapshot?.compartments !== undefined,
      groups: snapshot?.groups !== undefined,
      dynamic_groups: snapshot?.dynamic_groups !== undefined,
      users: snapshot?.users !== undefined,
      policies: snapshot?.policies !== undefined,
      tag_namespaces: snapshot?.tag_namespaces !== undefined,
    },
  };
  if (snapshot && declared.compartments.length > 0) {
    world.capturedTree = buildTree(snapshot, mergeDeclarations());
  }
  const policies = capturedPolicies(snapshot, world);
  const foundation = { ...world, rest, policies, administrators: administratorsGrant(world) };
  if (snapshot && !previous) latestFoundation.set(snapshot, foundation);
  return foundation;
}

/** Every tenancy has this grant, whether or not a snapshot or a repository shows it. */
function administratorsGrant(world: World): Grant[] {
  const compartment = world.tree.root;
  const head = { id: 'built-in', name: BUILT_IN_POLICY, compartment, when: [], builtIn: true };
  const { statements } = resolvePolicy(head, [{ text: BUILT_IN_STATEMENT }], world);
  return statements.flatMap((statement) => statement.grants);
}
