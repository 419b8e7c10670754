// Which statements the checks look at. Both sides get the same choice, so whatever is left out
// cannot show as new or as resolved.
import type { CheckContext } from '../../checks/strategy.js';
import { grantsOnlyIn } from '../../core/access/comparison.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';

export type Judged = (tenancy: Tenancy) => Pick<CheckContext, 'statements' | 'changed'>;

/** Up to this size, the findings that the change leaves alone are cheap enough to count. */
const MOST_STATEMENTS_TO_COUNT = 3000;

/** @param counting whether to judge the repository's statements that the change cannot bear on */
export function judgedStatements(
  before: Tenancy,
  after: Tenancy,
  counting = after.statements.length <= MOST_STATEMENTS_TO_COUNT,
): Judged {
  const changed = [...grantsOnlyIn(after, before), ...grantsOnlyIn(before, after)];
  const ids = new Set(changed.map(({ grantee }) => grantee.id));
  const broad =
    before.tree !== after.tree ||
    before.directory !== after.directory ||
    changed.some(({ grantee }) => grantee.kind.startsWith('any-'));
  const earlier = new Set(before.policies);
  const shared = new Set(after.policies.filter((policy) => earlier.has(policy)));
  const isTouched = ({ grants }: Statement): boolean =>
    broad || grants.some(({ grantee }) => ids.has(grantee.id));
  const isJudged = (it: Statement): boolean =>
    !it.policy.builtIn &&
    (!shared.has(it.policy) || (counting && it.origin !== undefined) || isTouched(it));
  return (tenancy) => ({
    statements: tenancy.statements.filter(isJudged),
    changed: counting || broad ? undefined : changed,
  });
}
