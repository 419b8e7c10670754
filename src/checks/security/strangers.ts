// Principals that no statement has in mind. A condition pins the principal if it keeps them all out.
import { leavesOf, type Formula } from '../../core/logic/formula.js';
import { PRINCIPAL_ID, PRINCIPAL_TYPE, USER_ID } from '../../core/logic/variables.js';
import { isPrincipalVariable, UNNAMED, valuesNamed, type Binding } from './binding.js';

const WORKLOAD_PARTS = ['cluster_id', 'namespace', 'service_account'].map(
  (part) => `request.principal.${part}`,
);

/** The type of a resource principal that the condition does not name. */
export const OTHER_TYPE = 'some-resource';

/** Anyone who can create one of these runs code of their own as it. */
export const PROGRAMMABLE = ['instance', 'fnfunc', 'computecontainerinstance'];

/** @param free variables in which it is no stranger, and holds whatever the condition wants */
export function stranger(type: string, condition: Formula, free: readonly string[] = []): Binding {
  const id = [`ocid1.${type}.oc1..\0`];
  return (variable) => {
    if (!isPrincipalVariable(variable) || free.includes(variable)) return undefined;
    if (variable === PRINCIPAL_TYPE) return [type];
    if (variable.startsWith('request.user.') && type !== 'user') return [];
    if (variable === PRINCIPAL_ID || variable === USER_ID) return id;
    // Signing in with a second factor says nothing of who it is.
    if (variable === 'request.user.mfatotpverified') return undefined;
    if (WORKLOAD_PARTS.includes(variable)) return type === 'workload' ? UNNAMED : [];
    if (/^request\.(user|groups|\w+\.compartment)\.(id|name)$/.test(variable)) return UNNAMED;
    // To have a tag at all is a mark, unless the condition only turns some of its values away.
    return valuesNamed(leavesOf(condition), variable).length > 0 ? UNNAMED : [];
  };
}

/** The types of resource principal that a condition names. */
export function typesNamed(condition: Formula): string[] {
  const types = valuesNamed(leavesOf(condition), PRINCIPAL_TYPE).map((it) => it.toLowerCase());
  return [...new Set(types)].filter((type) => type !== 'user');
}

/** For each part of a workload's identity, a workload that is a stranger in that part alone. */
export function workloadStrangers(condition: Formula): [part: string, Binding][] {
  return WORKLOAD_PARTS.map((part) => {
    const others = WORKLOAD_PARTS.filter((it) => it !== part);
    return [part, stranger('workload', condition, others)];
  });
}
