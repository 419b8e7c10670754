// Whether a holder can take a step, by the same decision that the simulator makes.
import { placeFacts, viewpointOf } from '../../../core/access/views.js';
import { remember, unique, uniqueBy } from '../../../core/collections.js';
import { and, leavesOf, or, TRUE, type Formula } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { decide, type Viewpoint } from '../../../core/simulation/decide.js';
import { subtreeFacts } from '../../../core/simulation/facts.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant, Statement } from '../../../core/tenancy/types.js';
import { bind, fromNow, type Binding } from '../binding.js';
import { describePlace } from '../../wording.js';
import { allowsFor, deniesOn, principalFor } from './allows.js';
import { rootBinding, stepBinding } from './request.js';
import { membersOf, sparesSome } from './spared.js';
import type { Holder, Proof, Site, Step, Target, World } from './types.js';

export type Prover = (target?: Target) => Proof | undefined;

/** One permission of a step, with a viewpoint for each compartment where it may be used. */
interface Need {
  permission: string;
  views: Viewpoint[];
}

/** Undefined when some permission is not held at all. */
export function proverOf(world: World, holder: Holder, step: Step, site: Site): Prover | undefined {
  const allows = allowsFor(world, holder, step, site.place);
  if (!allows) return undefined;
  const plain = deniesOn(holder, step, world).length === 0 && plainProof(allows, world);
  const prove = plain ? () => plain : solver(world, holder, step, site, allows);
  return (target = {}) => {
    const proof = prove(target);
    const doubt = site.maybeRoot ? `${describePlace(site.place)} is the root` : proof?.doubt;
    if (!proof) return undefined;
    const { statements, condition } = proof;
    return { statements, condition, doubt, request: { step, site, target } };
  };
}

/** Targets that the conditions treat alike are decided once. */
function solver(
  world: World,
  holder: Holder,
  step: Step,
  site: Site,
  allows: Map<string, Grant[]>,
): Prover {
  const needs = [...allows].map(([permission, grants]): Need => {
    const local = step.permissions.includes(permission);
    const sites = local ? [site] : unique(grants.map((it) => it.scope)).map((place) => ({ place }));
    return { permission, views: sites.map((it) => viewOf(world, holder, it, grants)) };
  });
  const reaches = needs.flatMap(({ views }) => views.flatMap(({ grants }) => grants));
  const leaves = reaches.flatMap(({ grant }) => leavesOf(grant.condition));
  const tests = uniqueBy(leaves, ({ key }) => key);
  const outcomesOf = (binding: Binding): string => tests.map((it) => bind(it, binding).key).join();
  const proofs = new Map<string, Proof | null>();
  const prove = (binding: Binding): Proof | undefined => {
    const proof = attempt(world, needs, binding);
    if (!proof || !sparesSome(holder, deniesOn(holder, step, world))) return proof;
    const tried = new Set<string>();
    for (const member of membersOf(holder, world)) {
      const outcomes = outcomesOf(member);
      if (!tried.has(outcomes) && attempt(world, needs, binding, member)) return proof;
      tried.add(outcomes);
    }
    return { ...proof, doubt: 'they include someone whom a deny spares' };
  };
  return (target = {}) => {
    for (const operation of step.operations) {
      const binding = stepBinding(step, operation, target);
      const proof = remember(proofs, outcomesOf(binding), () => prove(binding) ?? null);
      if (proof) return proof;
    }
    return undefined;
  };
}

/** Most steps rest on plain allows with no deny in sight, and need no solver. */
function plainProof(allows: Iterable<[string, Grant[]]>, world: World): Proof | undefined {
  const statements: Statement[] = [];
  for (const [permission, grants] of allows) {
    const plain = grants.filter((it) => it.condition === TRUE && isSure(it, permission, world));
    if (plain.length === 0) return undefined;
    for (const { statement } of plain) statements.push(statement);
  }
  return { statements: unique(statements), condition: TRUE };
}

function isSure(grant: Grant, permission: string, { tenancy }: World): boolean {
  return coverageOf(grant, tenancy.catalog).covers(permission) === TRUE;
}

function viewOf(world: World, holder: Holder, site: Site, allows: Grant[]): Viewpoint {
  const { tenancy } = world;
  const { place, partial } = site;
  const facts = partial ? subtreeFacts(place) : placeFacts(tenancy, place);
  const view = viewpointOf(tenancy, principalFor(holder, world), place, [facts]);
  const own = allows.filter(({ scope }) => contains(scope, place));
  const grants = [...own.map((grant) => ({ grant, when: TRUE })), ...view.grants];
  if (place.parent || partial) return { ...view, grants };
  const all = grants.map(({ grant }) => grant);
  return bound({ ...view, grants }, rootBinding(tenancy, all));
}

/** @param member who is asking, as far as the denies go */
function bound(view: Viewpoint, binding: Binding, member?: Binding): Viewpoint {
  const grants = view.grants.map(({ grant, when }) => {
    const aimed = bind(grant.condition, binding);
    const condition = member && grant.effect === 'deny' ? bind(aimed, member) : aimed;
    return { grant: condition === grant.condition ? grant : { ...grant, condition }, when };
  });
  return { ...view, grants };
}

function attempt(
  world: World,
  needs: Need[],
  binding: Binding,
  member?: Binding,
): Proof | undefined {
  const parts: Formula[] = [];
  const used: Grant[] = [];
  let doubt: string | undefined;
  for (const { permission, views } of needs) {
    const decisions = views.map((view) => decide(bound(view, binding, member), permission));
    const allows = decisions
      .flatMap(({ effects }) => [...effects.keys()])
      .filter(({ effect }) => effect === 'allow');
    if (!allows.some((it) => isSure(it, permission, world)))
      doubt = `what is granted includes \`${permission}\``;
    parts.push(or(decisions.map(({ allowed }) => allowed)));
    used.push(...allows);
  }
  const condition = and(parts);
  if (!isPossible(and([condition, fromNow(condition, world.now)]))) return undefined;
  return { statements: unique(used.map(({ statement }) => statement)), condition, doubt };
}
