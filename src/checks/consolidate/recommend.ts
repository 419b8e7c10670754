import type { Tenancy } from '../../core/tenancy/types.js';
import type { Limits } from '../types.js';
import { planConsolidation } from './plan.js';
import type { Plan, StepName } from './types.js';

const TIDY: readonly StepName[] = ['drop-redundant', 'merge-subjects'];

/** The least upheaval first. Packing before a move frees policies for it to create. */
const WAYS_DOWN: readonly (readonly StepName[])[] = [
  ['move-down'],
  ['move-to-target'],
  ['pack-policies', 'move-down', 'pack-policies', 'move-to-target', 'pack-policies'],
];

/** Tidies up, and takes further steps only as far as the limits call for them. */
export function recommendPlan(tenancy: Tenancy, limits: Limits): Plan {
  const plan = (...steps: StepName[]): Plan =>
    planConsolidation(tenancy, [...TIDY, ...steps], limits);
  let best = plan();
  if (best.within_limits) return best;
  const { policies, largest_policy, longest_path } = best.after;
  const first: StepName[] = policies >= limits.policies ? ['pack-policies'] : [];
  const last: StepName[] = largest_policy > limits.statements_per_policy ? ['split-policies'] : [];
  if (first.length + last.length > 0) best = plan(...first, ...last);
  for (const way of longest_path > limits.statements_per_path ? WAYS_DOWN : []) {
    const next = plan(...(way[0] === first[0] ? [] : first), ...way, ...last);
    if (next.within_limits) return next;
    if (next.after.longest_path < best.after.longest_path) best = next;
  }
  return best;
}
