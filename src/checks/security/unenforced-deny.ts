import { compileCondition } from '../../core/logic/compile.js';
import { FALSE, mentions } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { isIgnoredByDeny } from '../../core/logic/variables.js';
import { coverageOf } from '../../core/simulation/coverage.js';
import { ADMINISTRATORS } from '../../core/tenancy/principal-key.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';

const DELETIONS = ['USER_DELETE', 'GROUP_DELETE', 'DYNAMIC_GROUP_DELETE'];

/** Flags denies that OCI accepts and then, by its own account, does not enforce. */
export const unenforcedDeny: Strategy = {
  id: 'unenforced-deny',
  run: ({ statements, tenancy }) =>
    statements
      .filter(({ grants }) => grants[0]?.effect === 'deny')
      .flatMap((statement) => gapsOf(statement, tenancy).map((it) => ({ ...it, statement }))),
};

function gapsOf(statement: Statement, { catalog }: Tenancy): Report[] {
  const condition = ruleOf(statement)?.condition;
  const written = compileCondition(condition, 'allow');
  const gaps: Report[] = [];
  if (mentions(written, isIgnoredByDeny)) {
    const idle = !isPossible(compileCondition(condition, 'deny'));
    gaps.push({
      severity: idle ? 'high' : 'medium',
      message: `OCI does not enforce a deny on \`target.dynamicgroup.id\` or \`.name\`, so ${idle ? 'this statement' : 'that part of the condition'} protects nothing.`,
      hint: 'Put the exception in the statement that allows, or deny `use dynamic-groups` outright.',
    });
  }
  if (statement.grants.some(({ grantee }) => grantee.id === ADMINISTRATORS)) {
    gaps.push({
      severity: 'medium',
      message: 'No deny applies to the `Administrators` of the Default domain.',
      hint: 'Move those who should be limited to another group.',
    });
  }
  const deletes = statement.grants.some((grant) => {
    const coverage = coverageOf(grant, catalog);
    return !grant.scope.parent && DELETIONS.some((it) => coverage.covers(it) !== FALSE);
  });
  if (deletes && mentions(written, (it) => it.startsWith('target.resource.tag.'))) {
    gaps.push({
      severity: statement.grants[0]?.action.type === 'all-resources' ? 'low' : 'medium',
      message:
        "A deny on the target's tag does not stop users, groups or dynamic groups from being deleted in the Console.",
      hint: 'Protect users and groups by name, with `target.user.name` or `target.group.name`.',
    });
  }
  return gaps;
}
