import { unique } from '../../../core/collections.js';
import { FALSE, mentions } from '../../../core/logic/formula.js';
import { isCompartmentVariable } from '../../../core/logic/variables.js';
import { principalOf } from '../../../core/simulation/principal.js';
import { reaches } from '../../../core/simulation/scope.js';
import { contains, lineage } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment } from '../../../core/tenancy/types.js';
import { deniesOf } from '../effect.js';
import { isOnEverything } from '../strength.js';
import { proverOf, type Prover } from './prove.js';
import type { Holder, Proof, Site, Step, Target, World } from './types.js';

/** The compartments in which a holder has a step's first permission, the highest first. */
export function scopesOf({ holds }: Holder, step: Step): Compartment[] {
  const scopes = unique(holds.get(step.permissions[0])?.map(({ scope }) => scope) ?? []);
  return scopes.sort((a, b) => lineage(a).length - lineage(b).length);
}

/** The highest places at which a holder can take a step. */
export function widestSites(
  world: World,
  holder: Holder,
  step: Step,
  target?: Target,
): (Site & Proof)[] {
  const found: (Site & Proof)[] = [];
  const whole = new Set<Compartment>();
  for (const place of scopesOf(holder, step)) {
    if (lineage(place).some((it) => whole.has(it))) continue;
    const proof = proverOf(world, holder, step, { place })?.(target);
    if (proof && !proof.doubt) whole.add(place);
    const partial = !proof && picksCompartments(world, holder, step, place);
    const best = partial ? proverOf(world, holder, step, { place, partial })?.(target) : proof;
    if (best) found.push({ place, partial, ...best });
  }
  return found;
}

function picksCompartments(world: World, holder: Holder, step: Step, place: Compartment): boolean {
  const denies = principalOf(deniesOf(world.tenancy), holder).grants.map(({ grant }) => grant);
  return [...(holder.holds.get(step.permissions[0]) ?? []), ...denies].some(
    ({ scope, condition }) => contains(scope, place) && mentions(condition, isCompartmentVariable),
  );
}

/**
 * For a step on users or groups, which live in the root unless their domain is known to be
 * elsewhere. Whoever grants these types by name in a compartment that is a symbol may mean the root.
 */
export function directoryProver(
  world: World,
  holder: Holder,
  step: Step,
  place = world.tenancy.tree.root,
): Prover | undefined {
  const unplaced = (holder.holds.get(step.permissions[0]) ?? []).filter(
    (grant) =>
      !isOnEverything(grant) &&
      !contains(grant.scope, place) &&
      !/^ocid\d\.compartment\./i.test(grant.scope.name) &&
      reaches(grant.scope, world.tenancy.tree.root) !== FALSE,
  );
  const others = unique(unplaced.map(({ scope }) => scope));
  const sites = [{ place }, ...others.map((it) => ({ place: it, maybeRoot: true }))];
  const provers = sites.flatMap((site) => proverOf(world, holder, step, site) ?? []);
  if (provers.length === 0) return undefined;
  return (target) => provers.reduce<Proof | undefined>((it, next) => it ?? next(target), undefined);
}
