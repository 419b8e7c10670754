import { valueAt } from '../../documents/values.js';
import { opaque, string, type Value } from '../../hcl/values/value.js';
import { IDS } from '../evaluation/objects.js';
import { byAddress, shortAddress, type PlannedObject } from './objects.js';
import { isConfigured, referredAddress } from './references.js';
import type { Plan } from './schema.js';
import { partOf, plannedValue, type ReadText } from './values.js';
import type { Written } from './written.js';

/** Undefined for an argument that is not set. */
export type Attributes = (
  object: PlannedObject,
  name: string,
  read?: ReadText,
) => Value | undefined;

/** What the plan knows; else what it refers to; else what the source says; else an unknown. */
export function attributesOf(
  plan: Plan,
  objects: readonly PlannedObject[],
  written: ReadonlyMap<string, Written>,
): Attributes {
  const current = byAddress(objects);
  const shownIds = new Set(
    objects.flatMap(({ state }) =>
      partOf(state, 'id').sensitive ? [] : valueAt(state.data, ['id']),
    ),
  );

  const attribute: Attributes = (object, name, read) => {
    const { address, state, change } = object;
    const planned = partOf(state, name);
    const { data, unknown, sensitive } = planned;
    // A sensitive OCID must still lead to its place, which the plan shows anyway.
    if (sensitive && typeof data === 'string' && name.endsWith('_id')) {
      if (data.startsWith('ocid1.tenancy.')) return string('ROOT');
      if (shownIds.has(data)) return string(data);
    }
    if (unknown === true && IDS.has(name)) return opaque(`${address}.${name}`);
    if (unknown === true && change) {
      const target = name.endsWith('_id') && referredAddress(plan, change, name);
      const referred = target && current.get(shortAddress(target));
      if (referred) return attribute(referred, 'id');
    }
    const settings = unknown ? written.get(address)?.settings : undefined;
    if (unknown === true && change && !isConfigured(plan, change, name)) {
      // It is for OCI to fill in, unless a `dynamic` block, which a plan leaves out, sets it.
      if (name !== 'members' || settings?.has(name)) return settings?.get(name);
    }
    const setting = settings?.get(name);
    if (setting) return setting;
    const isSet = unknown === true || (data !== undefined && data !== null);
    return isSet ? plannedValue(planned, `${address}.${name}`, read) : undefined;
  };
  return attribute;
}
