// Where a holder gets in one step.
import { remember } from '../../../core/collections.js';
import { lineage } from '../../../core/tenancy/compartment-tree.js';
import { directoryLeads } from './directory-leads.js';
import { directoryWays } from './directory-ways.js';
import { hostLeads } from './host-leads.js';
import { lesserWays } from './lesser-ways.js';
import { denyWays, policyWays } from './policy-ways.js';
import { administratorsOf } from './principals.js';
import { tagWays } from './tag-ways.js';
import { ADMINISTRATOR, type Holder, type Lead, type Way, type World } from './types.js';
import { controls, discount, isTotal } from './worth.js';

interface Start {
  direct: Way[];
  leads: Lead[];
}

const FINDERS = [denyWays, directoryWays, lesserWays, tagWays];
const starts = new WeakMap<Holder, Start>();

export function startOf(holder: Holder, world: World): Start {
  return remember(starts, holder, () => {
    const first = [...policyWays(holder, world), ...toAdministrators(holder, world)].map(discount);
    if (first.some(isTotal)) return { direct: first, leads: [] };
    const others = FINDERS.flatMap((find) => find(holder, world)).map(discount);
    const leads = [
      ...directoryLeads(holder, world, world.setting.granted),
      ...hostLeads(holder, world),
    ];
    return {
      direct: [...first, ...others.filter(addsTo(first))],
      leads: leads.filter(({ target }) => !holder.grantees.includes(target)),
    };
  });
}

/** It can do anything in one step, so nothing else that it could become matters. */
export function isAlmighty(holder: Holder, world: World): boolean {
  return startOf(holder, world).direct.some(isTotal);
}

function toAdministrators(holder: Holder, world: World): Way[] {
  return directoryLeads(holder, world, [administratorsOf(world)]).flatMap((lead) => {
    const hop = lead.hop();
    if (!hop) return [];
    const [chain, scope] = [`${hop.text}, which can do anything`, world.tenancy.tree.root];
    return { ...hop, chain, scope, outcome: ADMINISTRATOR, severity: 'critical' };
  });
}

function addsTo(first: readonly Way[]): (way: Way) => boolean {
  const controlled = new Set(first.filter(controls).map(({ scope }) => scope));
  // What rests on a doubt, or reaches only some compartments, is said once, by the worst way.
  const unsure = first.filter((way) => !controls(way));
  return ({ scope, doubt, partial }) =>
    !lineage(scope).some((it) => controlled.has(it)) &&
    !unsure.some((it) => it.scope === scope && (it.doubt ? doubt : it.partial && partial));
}
