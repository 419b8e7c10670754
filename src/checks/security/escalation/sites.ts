import { unique } from '../../../core/collections.js';
import { FALSE, mentions } from '../../../core/logic/formula.js';
import { isCompartmentVariable } from '../../../core/logic/variables.js';
import { reaches } from '../../../core/simulation/scope.js';
import { contains, lineage } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment, Grant } from '../../../core/tenancy/types.js';
import { isOnEverything } from '../strength.js';
import { grantsOn, mayTake } from './allows.js';
import { proverOf, type Prover } from './prove.js';
import type { Holder, Proof, Site, Step, Target, World } from './types.js';

/** The compartments in which a holder has a step's first permission, the highest first. */
export function scopesOf(holder: Holder, step: Step): Compartment[] {
  const grants = holder.holds.get(step.permissions[0]);
  if (!grants || !mayTake(holder, step)) return [];
  const scopes = unique(grants.map(({ scope }) => scope));
  return scopes.sort((a, b) => lineage(a).length - lineage(b).length);
}

/** The highest places at which a holder can take a step. */
export function widestSites(
  world: World,
  holder: Holder,
  step: Step,
  target?: Target,
): (Site & Proof)[] {
  const scopes = scopesOf(holder, step);
  if (scopes.length === 0) return [];
  const found: (Site & Proof)[] = [];
  const whole = new Set<Compartment>();
  for (const place of scopes) {
    if (lineage(place).some((it) => whole.has(it))) continue;
    const proof = proverOf(world, holder, step, { place })?.(target);
    if (proof && !proof.doubt) whole.add(place);
    const partial =
      !proof &&
      grantsOn(holder, step, world).some(
        (it) => contains(it.scope, place) && picksCompartments(it),
      );
    const best = partial ? proverOf(world, holder, step, { place, partial })?.(target) : proof;
    if (best) found.push({ place, partial, ...best });
  }
  return found;
}

export function picksCompartments({ condition }: Grant): boolean {
  return mentions(condition, isCompartmentVariable);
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
  if (!mayTake(holder, step)) return undefined;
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
