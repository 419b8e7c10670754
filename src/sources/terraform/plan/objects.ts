// The resources and data sources of a plan, as they are on one side of it.
import { valueAt } from '../../documents/values.js';
import { nameOf } from '../../hcl/values/names.js';
import { string, type Value } from '../../hcl/values/value.js';
import type { Plan, ResourceChange, StateModule, StateResource } from './schema.js';
import { hasMark, partOf, plannedValue, type Planned } from './values.js';

export type Side = 'before' | 'after';

export interface PlannedObject extends Pick<ResourceChange, 'mode' | 'type'> {
  /** As the evaluation of source spells it. */
  address: string;
  state: Planned;
  /** Absent for a data source that was read while planning. */
  change?: ResourceChange;
}

/** What is looked up by name, and then referred to by an attribute that does not show the name. */
const NAMED = /^oci_identity_(group|user|domain)(s?)$/;
const SOUGHT_BY = ['name', 'display_name', 'filter'];

export function objectsOf(plan: Plan, side: Side): PlannedObject[] {
  const looked = priorResources(plan)
    .filter(({ mode }) => mode === 'data')
    .map(({ address, mode, type, values, sensitive_values }) => ({
      ...{ address: shortAddress(address), mode, type },
      state: { data: values, unknown: undefined, sensitive: sensitive_values },
    }));
  const changed = changesOf(plan).flatMap((change) => {
    const { address, mode, type } = change;
    return statesOf(change, side)
      .filter(({ data }) => data !== undefined && data !== null)
      .map((state) => ({ address: shortAddress(address), mode, type, state, change }));
  });
  return [...looked, ...changed];
}

export function changesOf(plan: Plan): ResourceChange[] {
  return [...plan.resource_changes, ...plan.deferred_changes.map((it) => it.resource_change)];
}

export function priorResources({ prior_state }: Plan): StateResource[] {
  const within = (module: StateModule = {}): StateResource[] => [
    ...(module.resources ?? []),
    ...(module.child_modules ?? []).flatMap(within),
  ];
  return within(prior_state?.values?.root_module);
}

/** Of several objects at one address, the one that stays there. */
export function byAddress(objects: readonly PlannedObject[]): Map<string, PlannedObject> {
  return new Map(objects.filter((it) => !it.change?.deposed).map((it) => [it.address, it]));
}

/** The first of a `count` has no index. */
export function shortAddress(address: string): string {
  return address.replaceAll('[0]', '');
}

/** Undefined if it is not set, or not known yet. */
export function knownAttribute(object: PlannedObject, name: string): Value | undefined {
  const planned = partOf(object.state, name);
  if (planned.unknown === true || planned.data === undefined) return undefined;
  return plannedValue(planned, `${object.address}.${name}`);
}

/** The names that data sources found, by the OCID or the domain's URL that stands for each. */
export function foundNames(objects: readonly PlannedObject[]): [string, Value][] {
  return objects.flatMap(({ mode, type, state }) => {
    const { data } = state;
    if (SOUGHT_BY.some((key) => hasMark(partOf(state, key).sensitive))) return [];
    const [, kind, plural] = (mode === 'data' && NAMED.exec(type)) || [];
    const found: unknown = plural ? valueAt(data, [`${kind}s`]) : kind && [data];
    const keys = kind === 'domain' ? ['url', 'display_name'] : ['id', 'name'];
    return (Array.isArray(found) ? found : []).flatMap((one): [string, Value][] => {
      const [key, name] = keys.map((it) => valueAt(one, [it]));
      const isNamed = typeof key === 'string' && typeof name === 'string';
      return isNamed ? [[nameOf(string(key)), string(name)]] : [];
    });
  });
}

/** What Terraform forgets stays as it was, beside any new object at its address. */
function statesOf({ change }: ResourceChange, side: Side): Planned[] {
  const before = { data: change.before, unknown: undefined, sensitive: change.before_sensitive };
  if (side === 'before') return [before];
  const { actions, after: data, after_unknown: unknown, after_sensitive: sensitive } = change;
  const after = { data, unknown, sensitive };
  if (!actions.includes('forget')) return [after];
  return actions.includes('create') ? [before, after] : [before];
}
