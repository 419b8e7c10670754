import { readPlan } from '../../src/sources/terraform/read-plan.js';
import { memoryTree } from '../../src/sources/trees/memory.js';

export const ROOT = 'ocid1.tenancy.oc1..a';
export const state = (statements) => ({
  id: 'ocid1.policy.oc1..a',
  name: 'p',
  compartment_id: ROOT,
  statements,
});

export function change(address, actions, before, after, more = {}) {
  const [, module_address, type, name] = /^(?:(.*)\.)?(oci_\w+)\.(\w+)/.exec(address);
  return {
    address,
    module_address,
    mode: 'managed',
    type,
    name,
    change: { actions, before, after, ...more },
  };
}

export function planned(resource_changes, more = {}, files = {}) {
  const plan = { format_version: '1.2', planned_values: {}, resource_changes, ...more };
  return readPlan('plan.json', JSON.stringify(plan, null, 1), memoryTree(files));
}
