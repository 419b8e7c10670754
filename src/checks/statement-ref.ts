import { placeOf } from '../core/problem.js';
import type { Statement } from '../core/tenancy/types.js';
import type { CleanupItem, StatementRef } from './types.js';

export function statementRef({ id, text, policy, origin }: Statement): StatementRef {
  return {
    statement_internal_id: id,
    statement_text: text,
    policy_name: policy.name,
    ...placeOf(origin),
  };
}

export function cleanupItem(statement: Statement, reason: string): CleanupItem {
  return { ...statementRef(statement), name: statement.text, reason };
}
