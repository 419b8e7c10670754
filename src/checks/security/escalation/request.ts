import { leavesOf } from '../../../core/logic/formula.js';
import * as variables from '../../../core/logic/variables.js';
import { tagValues } from '../../../core/tenancy/tags.js';
import type { Grant, Tenancy } from '../../../core/tenancy/types.js';
import { UNNAMED, valuesNamed, type Binding } from '../binding.js';
import type { Step, Target } from './types.js';

/** The variables of a step's request. Where the target is not known, it is one that nobody names. */
export function stepBinding(step: Step, operation: string, target: Target): Binding {
  return (variable) => {
    if (variable === variables.OPERATION) return [operation];
    if (!variable.startsWith('target.') || variables.isCompartmentVariable(variable)) return;
    if (target[variable] || step.chooses?.test(variable)) return target[variable];
    return variable.startsWith('target.resource.') || step.carries?.test(variable) ? UNNAMED : [];
  };
}

/** The root is not the compartment that a condition picks by name or tag, unless known to be. */
export function rootBinding(tenancy: Tenancy, grants: readonly Grant[]): Binding {
  const { tree, declared, snapshot } = tenancy;
  return (variable) => {
    if (variable === variables.COMPARTMENT_NAME) {
      return snapshot ? [snapshot.tenancy.name] : UNNAMED;
    }
    if (variable.startsWith(variables.COMPARTMENT_TAG)) {
      return tagValues([tree.root], variable.slice(variables.COMPARTMENT_TAG.length));
    }
    if (variable !== variables.COMPARTMENT_ID) return undefined;
    const leaves = grants.flatMap(({ condition }) => leavesOf(condition));
    const written = valuesNamed(leaves, variable).filter((id) => /^ocid\d\.tenancy\./i.test(id));
    return [...UNNAMED, ...declared.rootIds, ...(snapshot ? [snapshot.tenancy.id] : written)];
  };
}
