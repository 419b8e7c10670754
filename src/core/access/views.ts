// The prover's viewpoints. Unlike the simulator's, they leave open whatever is not known.
import { OPEN } from '../logic/reduce.js';
import { isCompartmentVariable, COMPARTMENT_TAG } from '../logic/variables.js';
import { grantsAt, type Viewpoint } from '../simulation/decide.js';
import {
  combineFacts,
  compartmentFacts,
  principalFacts,
  type FactSource,
} from '../simulation/facts.js';
import type { Principal } from '../simulation/principal.js';
import type { Compartment, Tenancy } from '../tenancy/types.js';

/** @param sources what is known of the compartment and the request, the strongest first */
export function viewpointOf(
  tenancy: Tenancy,
  principal: Principal,
  place: Compartment,
  sources: readonly (FactSource | undefined)[],
): Viewpoint {
  const moreGroups = !principal.alone || !tenancy.captured.users;
  return {
    catalog: tenancy.catalog,
    grants: grantsAt(principal.grants, place),
    exempt: principal.exempt,
    facts: combineFacts([...sources, principalFacts(principal, moreGroups)], () => OPEN),
  };
}

/** @param twin the compartment across the change. If only that exists, this is it, untagged. */
export function placeFacts(tenancy: Tenancy, place: Compartment, twin?: Compartment): FactSource {
  if (place.known || !twin?.known) {
    return compartmentFacts(tenancy, place, place.parent ? !place.known : !tenancy.snapshot);
  }
  const tags = compartmentFacts(tenancy, place, false);
  const rest = compartmentFacts(tenancy, twin, false);
  return (variable) => {
    if (!isCompartmentVariable(variable)) return undefined;
    return (variable.startsWith(COMPARTMENT_TAG) ? tags : rest)(variable);
  };
}
