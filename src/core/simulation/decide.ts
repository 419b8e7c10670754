// The one definition of whether a request is allowed. The simulator gives it the facts of one
// request; the prover leaves them open and asks the solver about the formula that comes back.
import type { Catalog } from '../catalog/types.js';
import { and, FALSE, not, or, TRUE, type Formula } from '../logic/formula.js';
import { reduce, type Facts } from '../logic/reduce.js';
import type { Compartment, Grant } from '../tenancy/types.js';
import { coverageOf } from './coverage.js';
import { withPermission } from './facts.js';
import type { Reach } from './principal.js';
import { reaches } from './scope.js';

/** One principal in one compartment. */
export interface Viewpoint {
  catalog: Catalog;
  /** The grants that may apply, each with what that depends on beside its own condition. */
  grants: readonly Reach[];
  exempt: Formula;
  facts: Facts;
}

export interface Decision {
  allowed: Formula;
  /** Some allow takes effect. */
  granted: Formula;
  /** Some deny takes effect. */
  denied: Formula;
  /** When each grant takes effect. Those that never do are left out. */
  effects: Map<Grant, Formula>;
}

/** The grants whose location is the compartment or lies above it. */
export function grantsAt(grants: readonly Reach[], place: Compartment): Reach[] {
  const found: Reach[] = [];
  for (const reach of grants) {
    const inScope = reaches(reach.grant.scope, place);
    if (inScope === TRUE) found.push(reach);
    else if (inScope !== FALSE) found.push({ ...reach, when: and([reach.when, inScope]) });
  }
  return found;
}

export function decide(view: Viewpoint, permission: string): Decision {
  const { catalog, exempt } = view;
  const facts = withPermission(view.facts, permission, catalog);
  const effects = new Map<Grant, Formula>();
  const sides: Record<Grant['effect'], Formula[]> = { allow: [], deny: [] };
  for (const { grant, when } of view.grants) {
    const covered = coverageOf(grant, catalog).covers(permission);
    if (covered === FALSE) continue;
    const enforced = grant.effect === 'deny' ? not(exempt) : TRUE;
    const effect = reduce(and([covered, when, enforced, grant.condition]), facts);
    if (effect === FALSE) continue;
    effects.set(grant, effect);
    sides[grant.effect].push(effect);
  }
  const [granted, denied] = [or(sides.allow), or(sides.deny)];
  return { allowed: and([granted, not(denied)]), granted, denied, effects };
}

/** An operation is allowed when every permission of any one alternative is. */
export function decideAny(view: Viewpoint, alternatives: readonly (readonly string[])[]): Formula {
  return or(alternatives.map((needs) => and(needs.map((it) => decide(view, it).allowed))));
}
