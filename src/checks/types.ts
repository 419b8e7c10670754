export const SEVERITIES = ['info', 'low', 'medium', 'high', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A mechanical repair. */
export interface Fix {
  description: string;
  /** The statements to write instead; none means delete it. */
  replacement: string[];
  /** The statement stands whole on the finding's line, so a suggestion can replace it there. */
  literal: boolean;
  /** For a policy that lives only in the tenancy: shell commands, never run by this tool. */
  commands?: { apply: string; rollback: string };
}

/**
 * In `message` and `hint`, names and statement text stand between backticks. Renderers show those
 * spans as code and everything else as plain text.
 */
export interface Finding {
  /** Stays the same when lines move, files are renamed or the statement is reformatted. */
  id: string;
  rule: string;
  severity: Severity;
  message: string;
  hint?: string;
  file?: string;
  line?: number;
  statement_text?: string;
  policy_name?: string;
  fix?: Fix;
}

/** A check that did not run, because its data was not captured. */
export interface Skipped {
  rule: string;
  reason: string;
}

/** How the overlay points at a statement. */
export interface StatementRef {
  statement_internal_id: string;
  statement_text: string;
  policy_name: string;
  file?: string;
  line?: number;
}

export interface Factor {
  name: string;
  value: number;
  note: string;
}

export interface RiskScore extends StatementRef {
  score: number;
  /** The score is the product of these, rounded. */
  factors: Factor[];
  effective_path: string;
  /** 1 to 100, on a log scale against the highest score. */
  relative_risk: number;
}

export interface PolicyRisk {
  policy_name: string;
  compartment_path: string;
  statements: number;
  max_score: number;
  total_score: number;
}

export interface Overlap extends StatementRef {
  kind: 'redundant' | 'cancelled' | 'always-true' | 'never-true';
  reason: string;
  evidence: StatementRef[];
}

export interface Consolidation {
  type: string;
  reason: string;
  statements: StatementRef[];
  replacement?: string;
}

export interface CleanupItem extends Partial<StatementRef> {
  /** The statement's text, or the principal's key. */
  name: string;
  reason: string;
}

export interface Recommendation {
  priority: Severity;
  category: string;
  recommendation: string;
  action: string;
  evidence_count: number;
}

export interface CompartmentCount {
  compartment_path: string;
  statement_count_direct: number;
  statement_count_cumulative: number;
  limit: number;
  status: 'ok' | 'near' | 'over';
}

/** What the strategies learn about a tenancy, beside their findings. Rows can hold `More` too. */
export interface Overlay<More = unknown> {
  risk_scores: (RiskScore & More)[];
  policy_risk: (PolicyRisk & More)[];
  overlaps: (Overlap & More)[];
  consolidations: (Consolidation & More)[];
  cleanup_items: Record<BuiltInCleanup, (CleanupItem & More)[]> &
    Record<string, (CleanupItem & More)[]>;
  recommendations: Recommendation[];
  limits: (CompartmentCount & More)[];
}

type BuiltInCleanup =
  | 'invalid_statements'
  | 'unused_groups'
  | 'unused_dynamic_groups'
  | 'statements_too_open'
  | 'anyuser_no_where';

export interface Limits {
  statements_per_policy: number;
  statements_per_path: number;
  policies: number;
  compartment_depth: number;
}

/** Oracle's published defaults. */
export const DEFAULT_LIMITS: Limits = {
  statements_per_policy: 50,
  statements_per_path: 500,
  policies: 100,
  compartment_depth: 6,
};
