// Which statements the checks look at. Both sides get the same choice, so whatever is left out
// cannot show as new or as resolved.
import type { CheckContext } from '../../checks/strategy.js';
import { grantsOnlyIn } from '../../core/access/comparison.js';
import { concat } from '../../core/collections.js';
import { sameData } from '../../core/same-data.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import type { Policy, Statement, Tenancy } from '../../core/tenancy/types.js';
import { changedSurroundings } from './surroundings.js';
import { touchedBy } from './touched.js';

type Judged = (tenancy: Tenancy) => Pick<CheckContext, 'statements' | 'changed' | 'inQuestion'>;

/** Up to this size, the findings that the change leaves alone are cheap enough to count. */
const MOST_STATEMENTS_TO_COUNT = 3000;

/** @param counting whether to judge the repository's statements that the change cannot bear on */
export function judgedStatements(
  before: Tenancy,
  after: Tenancy,
  counting = after.statements.length <= MOST_STATEMENTS_TO_COUNT,
): Judged {
  const changed = [...grantsOnlyIn(after, before), ...grantsOnlyIn(before, after)];
  const surroundings = changedSurroundings(before, after);
  if (!surroundings) {
    return (it) => ({ statements: it.statements.filter(({ policy }) => !policy.builtIn), changed });
  }
  const affected = [...changed, ...surroundings.grants];
  const touches = touchedBy(affected, after.catalog);
  // A statement's risk grows with the compartments that it reaches.
  const widens = ({ scope }: Statement): boolean =>
    scope !== undefined && surroundings.created.some((it) => contains(scope, it));
  const kept = keptPolicies(before, after);
  const isJudged = (it: Statement): boolean =>
    !it.policy.builtIn &&
    (!kept.has(it.policy) ||
      (counting && it.origin !== undefined) ||
      it.grants.some(touches) ||
      widens(it));
  const sides = new Map([before, after].map((it) => [it, it.statements.filter(isJudged)]));
  const counted = counting ? concat([...sides.values()]).filter(({ origin }) => origin) : [];
  const inQuestion = concat([affected, ...counted.map(({ grants }) => grants)]);
  return (tenancy) => ({ statements: sides.get(tenancy) ?? [], changed, inQuestion });
}

/** Of both sides, the policies that say the same on each, with the same faults. */
function keptPolicies(before: Tenancy, after: Tenancy): Set<Policy> {
  const earlier = new Map(before.policies.map((policy) => [policy.id, policy]));
  const isSame = (a: Statement, b: Statement | undefined): boolean =>
    a.text === b?.text && sameData(a.problems, b.problems) && sameData(a.when, b.when);
  const kept = new Set<Policy>();
  for (const now of after.policies) {
    const old = earlier.get(now.id);
    const same =
      old === now ||
      (old?.statements.length === now.statements.length &&
        old.statements.every((it, at) => isSame(it, now.statements[at])));
    if (old && same) kept.add(old).add(now);
  }
  return kept;
}
