// A plan gives no value for the id of a thing that is yet to be created, but its configuration
// says which resource an argument refers to.
import { valueAt } from '../../documents/values.js';
import type { ModuleConfiguration, Plan, ResourceChange } from './schema.js';

const INDEX = /\[(?:"(?:[^"\\]|\\.)*"|[^\]"]*)\]/g;
const MODULE_STEP = new RegExp(String.raw`(module\.([\w-]+)(?:${INDEX.source})?)\.?`, 'gy');
const MAX_HOPS = 50;

interface Place {
  /** Such as `module.a["x"].`; empty for the root. */
  prefix: string;
  module?: ModuleConfiguration;
  caller?: { place: Place; expressions?: Record<string, unknown> };
}

/** The address of the one resource whose `id` an argument is, if the plan shows that. */
export function referredAddress(
  plan: Plan,
  change: ResourceChange,
  argument: string,
): string | undefined {
  const { place, expressions } = configurationOf(plan, change);
  return follow(expressions?.[argument], place, MAX_HOPS);
}

/** False only if the plan shows that a resource does not set an argument. */
export function isConfigured(plan: Plan, change: ResourceChange, argument: string): boolean {
  const { expressions } = configurationOf(plan, change);
  return expressions === undefined || Object.hasOwn(expressions, argument);
}

/** The calls at the start of an address. A `step` is such as `module.a["x"]`. */
export function moduleSteps(address: string): { name: string; step: string }[] {
  return Array.from(address.matchAll(MODULE_STEP), ([, step = '', name = '']) => ({ name, step }));
}

function configurationOf(
  plan: Plan,
  change: ResourceChange,
): { place: Place; expressions?: Record<string, unknown> } {
  let place: Place = { prefix: '', module: plan.configuration?.root_module };
  for (const { name, step } of moduleSteps(change.module_address ?? '')) {
    place = enter(place, name, step);
  }
  const resource = place.module?.resources?.find(
    ({ address }) => address === `${change.type}.${change.name}`,
  );
  return { place, expressions: resource?.expressions };
}

function enter(place: Place, name: string, step: string): Place {
  const call = place.module?.module_calls?.[name];
  return {
    prefix: `${place.prefix}${step}.`,
    module: call?.module,
    caller: { place, expressions: call?.expressions },
  };
}

/** Terraform lists each reference with all its prefixes, the longest first. */
function follow(expression: unknown, place: Place, hops: number): string | undefined {
  const references = valueAt(expression, ['references']);
  const [first, ...others] = Array.isArray(references) ? references.map(String) : [];
  if (!first || hops === 0 || !others.every((other) => first.startsWith(other))) return undefined;
  const variable = /^var\.([\w-]+)$/.exec(first)?.[1];
  if (variable)
    return (
      place.caller && follow(place.caller.expressions?.[variable], place.caller.place, hops - 1)
    );
  const [call] = moduleSteps(first);
  if (call === undefined)
    return first.endsWith('.id') ? place.prefix + first.slice(0, -'.id'.length) : undefined;
  const inner = enter(place, call.name, call.step);
  return follow(
    inner.module?.outputs?.[first.slice(call.step.length + 1)]?.expression,
    inner,
    hops - 1,
  );
}
