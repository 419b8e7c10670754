import { planConsolidation } from '../checks/consolidate/plan.js';
import { recommendPlan } from '../checks/consolidate/recommend.js';
import { STEP_NAMES, type Plan, type StepName } from '../checks/consolidate/types.js';
import type { Limits } from '../checks/types.js';
import { allGaps } from './gaps.js';
import type { WorkspaceOptions } from './options.js';
import type { Gap, InTenancy } from './types.js';
import { tenancyOf } from './workspace/site.js';
import { loadWorkspace } from './workspace/workspace.js';

export type { Footprint, PolicyChange } from '../checks/consolidate/types.js';

export interface ConsolidateOptions extends WorkspaceOptions {
  /** Without them, the plan takes the steps that the limits call for. */
  steps?: readonly StepName[];
}

export interface TenancyPlan extends Plan, InTenancy {
  /** What each step would achieve alone. Empty when the steps were given. */
  alternatives: (Pick<Plan, 'after' | 'within_limits'> & { step: StepName })[];
}

export interface ConsolidationPlans {
  version: 1;
  /** It fails when a plan is not proved or leaves a limit exceeded, or a source is unread. */
  conclusion: 'success' | 'failure';
  limits: Limits;
  plans: TenancyPlan[];
  gaps: Gap[];
}

/** Plans how to say the same with less, for each tenancy. It changes nothing. */
export async function consolidate(options: ConsolidateOptions): Promise<ConsolidationPlans> {
  const { config, sources, sites } = await loadWorkspace(options);
  const { limits } = config;
  const plans = sites.map((site): TenancyPlan => {
    const tenancy = tenancyOf(site);
    const { steps } = options;
    const plan = steps ? planConsolidation(tenancy, steps, limits) : recommendPlan(tenancy, limits);
    const alternatives = (steps ? [] : STEP_NAMES).flatMap((step) => {
      const { changes, after, within_limits } = planConsolidation(tenancy, [step], limits);
      return changes.length > 0 ? { step, after, within_limits } : [];
    });
    return { tenancy: site.name, ...plan, alternatives };
  });
  const { gaps } = allGaps(sources, config);
  const sound = gaps.length === 0 && plans.every((plan) => plan.proved && plan.within_limits);
  return { version: 1, conclusion: sound ? 'success' : 'failure', limits, plans, gaps };
}
