import type { Statement } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { countOf, describeGrantee, listOf } from '../wording.js';
import { combinationsOf, type Combination } from './escalation/combinations.js';
import { reportsOf } from './escalation/report.js';
import { suspectsOf } from './escalation/suspects.js';
import type { Holder } from './escalation/types.js';
import { waysOf } from './escalation/ways.js';
import { surveyWorld } from './escalation/world.js';

/** Finds principals that can give themselves more than they were granted. */
export const privilegeEscalation: Strategy = {
  id: 'privilege-escalation',
  run(context) {
    const world = surveyWorld(context);
    const suspects = suspectsOf(context.inQuestion, world);
    const changed = new Set(context.changed?.map(({ statement }) => statement));
    const single = suspects.holders.flatMap((holder) =>
      reportsOf({ holder, ways: waysOf(holder, world), who: namesOf(holder) }, changed),
    );
    const joint = combinationsOf(suspects, world).flatMap((it) => jointReports(it, changed));
    return [...single, ...joint];
  },
};

function jointReports(combination: Combination, changed: ReadonlySet<Statement>): Report[] {
  const { holder, ways, users, membership } = combination;
  const all = holder.grantees.length > 2 ? 'all of' : 'both';
  const who = `${countOf(users.size, 'user')} in ${all} ${namesOf(holder)}`;
  return reportsOf({ holder, ways, who, users: users.size }, changed).map((report) => ({
    ...report,
    ...(!report.statement?.origin && { origin: membership }),
  }));
}

function namesOf({ grantees }: Holder): string {
  return listOf(grantees.map(describeGrantee));
}
