import { FALSE, not, type Formula } from '../logic/formula.js';
import { isPossible } from '../logic/solve.js';
import { actorKeys } from '../simulation/actor.js';
import { decideAny } from '../simulation/decide.js';
import { requestViewpoint, requiredWhereFields } from '../simulation/simulate.js';
import type { Scenario, WhereContext } from '../simulation/types.js';
import { COMPARTMENT_ID, OPERATION } from '../logic/variables.js';
import { hasSymbol } from '../symbol.js';
import type { Tenancy } from '../tenancy/types.js';
import type { Comparison } from './comparison.js';
import { byDefault } from './defaults.js';
import type { Gain } from './gains.js';
import type { Focus } from './probe.js';

/** One request that shows a gain. */
export function exampleOf(
  gain: Gain,
  permission: string,
  comparison: Comparison,
  focus: Focus,
): Scenario {
  const { top, probe } = gain;
  const { principal_key, member_of } = actorKeys(probe.actor);
  const moved = comparison.from?.tree.counterpart(top).path !== top.path && comparison.from;
  // A moved compartment has two paths, and only its OCID names it on both sides.
  const compartment_path = moved && top.ocid && !hasSymbol(top.ocid) ? top.ocid : top.path;
  const where_context = {
    ...contextOf(gain, comparison.to),
    ...missingId(gain, comparison),
    ...focus.context,
  };
  const { operation } = focus;
  return {
    name: `${principal_key} uses ${operation?.name ?? permission} in ${top.path}`,
    principal_key,
    ...(member_of.length > 0 && { member_of }),
    compartment_path,
    ...(operation
      ? { api_operation: `${operation.service}:${operation.name}` }
      : { permissions: [permission] }),
    ...(Object.keys(where_context).length > 0 && { where_context }),
  };
}

/** Whether the simulator, given the example, sees the gain too. */
export function replays(
  example: Scenario,
  gain: Gain,
  comparison: Comparison,
  focus: Focus,
): boolean {
  const { operation } = focus;
  const where_context = {
    ...(operation && { [OPERATION]: operation.name }),
    ...example.where_context,
  };
  const allowed = (tenancy: Tenancy): Formula => {
    const place = tenancy.tree.counterpart(gain.top);
    const view = requestViewpoint(tenancy, gain.probe.actor, place, { where_context });
    return byDefault(decideAny(view, operation?.alternatives ?? [example.permissions ?? []]));
  };
  const { from, to } = comparison;
  if (!gain.probe.allow) return !isPossible(allowed(to));
  return !isPossible(not(allowed(to))) && !isPossible(from ? allowed(from) : FALSE);
}

/** The side that lacks a compartment cannot fill in its id. */
function missingId({ top, probe }: Gain, { from }: Comparison): WhereContext {
  const twin = from?.tree.counterpart(top);
  if (!from || !twin || twin.known || !top.known || !top.ocid) return {};
  const needed = requiredWhereFields(requestViewpoint(from, probe.actor, twin));
  return needed.includes(COMPARTMENT_ID) ? { [COMPARTMENT_ID]: top.ocid } : {};
}

function contextOf({ witness, view, probe, top }: Gain, tenancy: Tenancy): WhereContext {
  const filledIn = requestViewpoint(tenancy, probe.actor, top).facts;
  const values = new Map(witness.values);
  for (const { leaf, holds } of witness.assumed) {
    if (leaf.kind !== 'related') continue;
    const labelOf = (variable: string): string =>
      [...values.keys()].find((label) => label.toLowerCase() === variable) ?? variable;
    const [value = 'example'] = values.get(labelOf(leaf.left)) ?? [];
    values
      .set(labelOf(leaf.left), [value])
      .set(labelOf(leaf.right), [holds ? value : `not-${value}`]);
  }
  const context: WhereContext = {};
  for (const [label, chosen] of values) {
    const variable = label.toLowerCase();
    const all = [...view.facts(variable).values, ...chosen];
    const fact = filledIn(variable);
    if (chosen.length === 0 && !fact.open && fact.values.length === all.length) continue;
    context[label] = all.length === 1 ? (all[0] ?? '') : all;
  }
  return context;
}
