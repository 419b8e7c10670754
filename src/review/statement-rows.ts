import { unique } from '../core/collections.js';
import { formatCondition } from '../core/language/format.js';
import { invalidReasons, ruleOf } from '../core/tenancy/statement.js';
import { intricateVariables } from '../core/symbol.js';
import type { Assumption } from '../core/tenancy/declarations.js';
import type { Statement } from '../core/tenancy/types.js';
import type { StatementRow } from './types.js';

export function statementRow(statement: Statement, tenancy: string): StatementRow {
  const { id, text, syntax, policy, origin, scope, grants, when } = statement;
  const rule = ruleOf(statement);
  const reasons = invalidReasons(statement);
  const action = rule?.action;
  return {
    tenancy,
    internal_id: id,
    statement_text: text,
    parsed: syntax !== undefined,
    valid: reasons.length === 0,
    invalid_reasons: reasons,
    effective_path: scope?.path ?? null,
    policy_name: policy.name,
    compartment_path: policy.compartment.path,
    file: origin?.file ?? null,
    line: origin?.line ?? null,
    is_prospective: origin !== undefined,
    action: actionOf(statement),
    subject_type: rule?.subject.kind ?? null,
    principal_keys: grants.map(({ grantee }) => grantee.key),
    verb: action?.kind === 'verb' ? action.verb : null,
    resource: action?.type ?? null,
    permissions: action?.kind === 'permissions' ? action.permissions : [],
    conditions: rule?.condition ? formatCondition(rule.condition) : null,
    exists_when: unique(when.map(describeAssumption)),
  };
}

function actionOf({ syntax }: Statement): string {
  if (!syntax) return 'unknown';
  if (syntax.kind === 'define') return syntax.kind;
  if (syntax.kind === 'local') return syntax.effect;
  return syntax.effect === 'deny' ? `deny ${syntax.kind}` : syntax.kind;
}

function describeAssumption({ name, holds }: Assumption): string {
  const variables = intricateVariables(name);
  if (variables.length > 0) return `a condition on ${variables.join(', ')}`;
  if (holds) return name;
  return /^\S+ == \S+$/.test(name) ? name.replace(' == ', ' != ') : `not (${name})`;
}
