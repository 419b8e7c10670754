import { placeOf } from '../core/problem.js';
import type { Statement } from '../core/tenancy/types.js';
import type { StatementRef } from './types.js';

export function statementRef({ id, text, policy, origin }: Statement): StatementRef {
  return {
    statement_internal_id: id,
    statement_text: text,
    policy_name: policy.name,
    ...placeOf(origin),
  };
}
