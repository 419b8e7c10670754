import type { Effect } from '../language/ast.js';

export type WhereContext = Record<string, string | string[]>;

/** One request. It names an operation, permissions, or both. */
export interface Scenario {
  name: string;
  principal_key: string;
  member_of?: string[];
  compartment_path: string;
  api_operation?: string;
  /** Overrides what the operation needs. */
  permissions?: string[];
  where_context?: WhereContext;
  /** Considers only the statements with these `internal_id`s. */
  checked_statements?: string[];
  expect?: Effect;
}

export interface TraceStatement {
  internal_id: string;
  statement_text: string;
  policy_name: string;
  file?: string;
  line?: number;
  /** Declared in the repository or as a what-if, rather than captured from the tenancy. */
  is_prospective: boolean;
  action: Effect;
  /** The needed permissions that its verb or list covers. */
  permissions: string[];
  conditional: boolean;
  /** Whether it took effect; null when that depends on something unknown. */
  passed: boolean | null;
  fail_reason: string;
}

export interface Simulation {
  name: string;
  result: 'YES' | 'NO' | 'UNKNOWN';
  api_call_allowed: boolean;
  required_permissions: string[];
  missing_permissions: string[];
  failure_reason: string;
  /** Variables that the applicable statements test and that the tenancy cannot fill in. */
  required_where_fields: string[];
  trace_statements: TraceStatement[];
  expect?: Effect;
}
