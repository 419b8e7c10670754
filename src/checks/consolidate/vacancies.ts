import { groupBy, remember } from '../../core/collections.js';
import { hasSymbol } from '../../core/symbol.js';
import type { Compartment, Policy, Tenancy } from '../../core/tenancy/types.js';
import type { Limits } from '../types.js';
import { isPortable, shelfOf } from './merge.js';

export const NO_VACANCY = 'There would be too many policies.';

/**
 * Hands out places for statements, one at a time: in a policy that is attached to the compartment
 * and has room, else in a new one. Undefined when that would be one policy too many.
 */
export function vacancies(
  { policies }: Tenancy,
  limits: Limits,
): (from: Policy, compartment: Compartment) => Policy | undefined {
  const sizes = new Map(policies.map((policy) => [policy, policy.statements.length]));
  const hasRoom = (policy: Policy): boolean =>
    (sizes.get(policy) ?? 0) < limits.statements_per_policy;
  const plain = policies.filter((it) => it.when.length === 0 && it.statements.every(isPortable));
  const shelves = groupBy(plain.filter(hasRoom), shelfOf);
  const names = new Set(policies.map(({ name }) => name.toLowerCase()));

  const create = ({ origin }: Policy, compartment: Compartment): Policy => {
    const plainName =
      compartment.parent && !hasSymbol(compartment.name) ? compartment.name : 'root';
    const stem = `${plainName.slice(0, 80).replaceAll(/[^\w.-]/g, '-')}-policy`;
    let name = stem;
    for (let n = 2; names.has(name.toLowerCase()); n++) name = `${stem}-${n}`;
    names.add(name.toLowerCase());
    const id = `${compartment.path}/${name}`;
    return { id, name, compartment, origin, statements: [], when: [], builtIn: false };
  };

  return (from, compartment) => {
    const shelf = remember(shelves, shelfOf({ ...from, compartment }), () => []);
    if (shelf.length === 0 && sizes.size < limits.policies) shelf.push(create(from, compartment));
    const policy = shelf.at(-1);
    if (!policy) return undefined;
    sizes.set(policy, (sizes.get(policy) ?? 0) + 1);
    if (!hasRoom(policy)) shelf.pop();
    return policy;
  };
}
