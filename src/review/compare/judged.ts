// Which statements the checks look at. Both sides get the same choice, so whatever is left out
// cannot show as new or as resolved.
import type { CheckContext } from '../../checks/strategy.js';
import { grantsOnlyIn } from '../../core/access/comparison.js';
import { concat } from '../../core/collections.js';
import type { Grant, Statement, Tenancy } from '../../core/tenancy/types.js';
import { touchedBy } from './touched.js';

export type Judged = (
  tenancy: Tenancy,
) => Pick<CheckContext, 'statements' | 'changed' | 'inQuestion'>;

/** Up to this size, the findings that the change leaves alone are cheap enough to count. */
const MOST_STATEMENTS_TO_COUNT = 3000;

/** @param counting whether to judge the repository's statements that the change cannot bear on */
export function judgedStatements(
  before: Tenancy,
  after: Tenancy,
  counting = after.statements.length <= MOST_STATEMENTS_TO_COUNT,
): Judged {
  const changed = [...grantsOnlyIn(after, before), ...grantsOnlyIn(before, after)];
  const touches = touchedBy(changed, after.catalog);
  const broad = before.tree !== after.tree || before.directory !== after.directory;
  const earlier = new Set(before.policies);
  const shared = new Set(after.policies.filter((policy) => earlier.has(policy)));
  const isTouched = ({ grants }: Statement): boolean => broad || grants.some(touches);
  const isJudged = (it: Statement): boolean =>
    !it.policy.builtIn &&
    (!shared.has(it.policy) || (counting && it.origin !== undefined) || isTouched(it));
  const sides = new Map([before, after].map((it) => [it, it.statements.filter(isJudged)]));
  const grantsOf = (statements: readonly Statement[]): Grant[] =>
    concat(statements.map(({ grants }) => grants));
  const inQuestion = broad ? undefined : counting ? grantsOf(concat([...sides.values()])) : changed;
  return (tenancy) => ({ statements: sides.get(tenancy) ?? [], changed, inQuestion });
}
