// Whether a holder can take a step, by the same decision that the simulator makes.
import { placeFacts, viewpointOf } from '../../../core/access/views.js';
import { remember, unique, uniqueBy } from '../../../core/collections.js';
import { and, leavesOf, or, TRUE, type Formula } from '../../../core/logic/formula.js';
import { OPEN, reduce } from '../../../core/logic/reduce.js';
import { implies, isPossible } from '../../../core/logic/solve.js';
import { includes } from '../../../core/simulation/actor.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { decide, type Viewpoint } from '../../../core/simulation/decide.js';
import { combineFacts, principalFacts, subtreeFacts } from '../../../core/simulation/facts.js';
import { principalOf } from '../../../core/simulation/principal.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant } from '../../../core/tenancy/types.js';
import { bind, fromNow, type Binding } from '../binding.js';
import { deniesOf } from '../effect.js';
import { describePlace } from '../../wording.js';
import { rootBinding, stepBinding } from './request.js';
import { needsOf } from './steps.js';
import type { Holder, Proof, Site, Step, Target, World } from './types.js';

export type Prover = (target?: Target) => Proof | undefined;

/** One permission of a step, with a viewpoint for each compartment where it may be used. */
interface Need {
  permission: string;
  views: Viewpoint[];
}

/** Undefined when some permission is not held at all. Targets that conditions treat alike are decided once. */
export function proverOf(world: World, holder: Holder, step: Step, site: Site): Prover | undefined {
  const allows = allowsFor(world, holder, step, site);
  if (!allows) return undefined;
  const needs = [...allows].map(([permission, grants]): Need => {
    const local = step.permissions.includes(permission);
    const sites = local ? [site] : unique(grants.map((it) => it.scope)).map((place) => ({ place }));
    return { permission, views: sites.map((it) => viewOf(world, holder, it, grants)) };
  });
  const reaches = needs.flatMap(({ views }) => views.flatMap(({ grants }) => grants));
  const leaves = reaches.flatMap(({ grant }) => leavesOf(grant.condition));
  const tests = uniqueBy(leaves, ({ key }) => key);
  const proofs = new Map<string, Proof | null>();
  return (target = {}) => {
    for (const operation of step.operations) {
      const binding = stepBinding(step, operation, target);
      const outcomes = tests.map((test) => bind(test, binding).key).join();
      const proof = remember(proofs, outcomes, () => attempt(world, needs, binding) ?? null);
      if (proof && !site.maybeRoot) return proof;
      if (proof) return { ...proof, doubt: `${describePlace(site.place)} is the root` };
    }
    return undefined;
  };
}

/** The holder's own allows, with those that everyone has unless these are a route by themselves. */
function allowsFor(
  world: World,
  holder: Holder,
  step: Step,
  { place }: Site,
): Map<string, Grant[]> | undefined {
  const needs = holder.lent ? [step.permissions[0]] : needsOf(step);
  const held = (by: Holder, permission: string): Grant[] =>
    (by.holds.get(permission) ?? []).filter(
      ({ scope }) => !step.permissions.includes(permission) || contains(scope, place),
    );
  const own = needs.map((it) => held(holder, it));
  if (own.every((it) => it.length === 0)) return undefined;
  const helpers = needs.length > 1 ? helpersOf(holder, world) : [];
  const common = needs.map((permission) => helpers.flatMap((it) => held(it, permission)));
  const helping = common.every((it) => it.length > 0) ? [] : common;
  const allows = needs.map(
    (it, at) => [it, [...(own[at] ?? []), ...(helping[at] ?? [])]] as [string, Grant[]],
  );
  return allows.every(([, grants]) => grants.length > 0) ? new Map(allows) : undefined;
}

const knownHelpers = new WeakMap<Holder, Holder[]>();

/** The `any-user` and `any-group` holders that are sure to take this one in. */
function helpersOf(holder: Holder, { shared, tenancy }: World): Holder[] {
  return remember(knownHelpers, holder, () => {
    const principal = principalOf(deniesOf(tenancy), holder);
    const facts = combineFacts([principalFacts(principal, true)], () => OPEN);
    const takesIn = ({ id, grantees: [outer], pin }: Holder): boolean =>
      id !== holder.id &&
      holder.grantees.some((inner) => outer && includes(outer, inner)) &&
      (holder.pin === TRUE ? reduce(pin, facts) === TRUE : implies(holder.pin, pin));
    return shared.filter(takesIn);
  });
}

function viewOf({ tenancy }: World, holder: Holder, site: Site, allows: Grant[]): Viewpoint {
  const { place, partial } = site;
  const facts = partial ? subtreeFacts(place) : placeFacts(tenancy, place);
  const view = viewpointOf(tenancy, principalOf(deniesOf(tenancy), holder), place, [facts]);
  const own = allows.filter(({ scope }) => contains(scope, place));
  const grants = [...own.map((grant) => ({ grant, when: TRUE })), ...view.grants];
  if (place.parent || partial) return { ...view, grants };
  const all = grants.map(({ grant }) => grant);
  return bound({ ...view, grants }, rootBinding(tenancy, all));
}

function bound(view: Viewpoint, binding: Binding): Viewpoint {
  const grants = view.grants.map(({ grant, when }) => {
    const condition = bind(grant.condition, binding);
    return { grant: condition === grant.condition ? grant : { ...grant, condition }, when };
  });
  return { ...view, grants };
}

function attempt({ tenancy, now }: World, needs: Need[], binding: Binding): Proof | undefined {
  const parts: Formula[] = [];
  const used: Grant[] = [];
  let doubt: string | undefined;
  for (const { permission, views } of needs) {
    const decisions = views.map((view) => decide(bound(view, binding), permission));
    const allows = decisions
      .flatMap(({ effects }) => [...effects.keys()])
      .filter(({ effect }) => effect === 'allow');
    const sure = (grant: Grant): boolean =>
      coverageOf(grant, tenancy.catalog).covers(permission) === TRUE;
    if (!allows.some(sure)) doubt = `what is granted includes \`${permission}\``;
    parts.push(or(decisions.map(({ allowed }) => allowed)));
    used.push(...allows);
  }
  const condition = and(parts);
  if (!isPossible(and([condition, fromNow(condition, now)]))) return undefined;
  return { statements: unique(used.map(({ statement }) => statement)), condition, doubt };
}
