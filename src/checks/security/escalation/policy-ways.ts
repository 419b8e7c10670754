import { describeFormula } from '../../../core/logic/describe.js';
import { mentions } from '../../../core/logic/formula.js';
import { isCompartmentVariable, POLICY_TYPE } from '../../../core/logic/variables.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import { project } from '../binding.js';
import { isOnEverything } from '../strength.js';
import { cite, describePlace } from '../../wording.js';
import { principalFor } from './allows.js';
import { widestSites } from './sites.js';
import { STEPS } from './steps.js';
import { ADMINISTRATOR, type Holder, type Proof, type Site, type Way } from './types.js';
import type { World } from './types.js';

export const WRITE_POLICIES = 'write policies';

/** Whoever writes a compartment's policies can grant anything in it and below it. */
export function policyWays(holder: Holder, world: World): Way[] {
  return [STEPS.createPolicy, STEPS.updatePolicy].flatMap((step) =>
    widestSites(world, holder, step, { [POLICY_TYPE]: ['allow'] }).map((site) => {
      const owner = holder.holds.get(step.permissions[0])?.some((grant) => {
        return isOnEverything(grant) && contains(grant.scope, site.place);
      });
      return { ...site, ...reachOf(site, owner), route: WRITE_POLICIES, scope: site.place };
    }),
  );
}

function reachOf(
  { place, partial, condition }: Site & Proof,
  owner = false,
): Pick<Way, 'outcome' | 'severity' | 'chain' | 'hint'> {
  if (!place.parent && !partial) {
    return {
      outcome: ADMINISTRATOR,
      severity: 'critical',
      chain: 'write policies in the tenancy, and so grant themselves anything',
      hint: 'Leave policies to the administrators, or limit the statement to a compartment.',
    };
  }
  const picked = project(condition, (leaf) => mentions(leaf, isCompartmentVariable));
  const where = `${partial ? 'parts of ' : ''}${describePlace(place)}`;
  return {
    outcome: `policies in ${place.id}${partial ? ` ${describeFormula(picked)}` : ''}`,
    // One who already manages everything there gains nothing, and can only pass it on.
    severity: owner ? 'medium' : 'high',
    chain: `write policies in ${where}, and so grant ${owner ? 'anyone' : 'themselves'} anything there`,
    hint: owner
      ? 'Name the resource types that they need, in place of `all-resources`.'
      : 'Use `read policies`, unless they are meant to administer that compartment.',
  };
}

/** Deleting a policy lifts its denies. */
export function denyWays(holder: Holder, world: World): Way[] {
  const sites = widestSites(world, holder, STEPS.deletePolicy, { [POLICY_TYPE]: ['deny'] });
  return sites.map((site) => {
    const binding = principalFor(holder, world)
      .grants.map(({ grant }) => grant.statement)
      .filter(({ policy }) => !site.partial && contains(site.place, policy.compartment));
    const denies = binding[0]
      ? `the deny that binds them in ${cite(binding[0].policy.name)}`
      : 'any deny that they hold';
    return {
      ...site,
      statements: [...site.statements, ...binding],
      route: 'delete policies',
      outcome: `denies in ${site.place.id}${binding[0] ? ' that bind' : ''}`,
      severity: binding[0] ? 'high' : 'medium',
      chain: `delete policies in ${describePlace(site.place)}, and with them ${denies}`,
      hint: 'Take `POLICY_DELETE` out of the grant.',
      scope: site.place,
    };
  });
}
