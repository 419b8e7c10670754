// A review is plain data. It is also the JSON that users parse: add keys, never rename one.
import type {
  CleanupItem,
  Finding,
  Overlap,
  Overlay,
  Skipped,
  StatementRef,
} from '../checks/types.js';
import type { AccessRow, Verdict } from '../core/access/types.js';
import type { Effect } from '../core/language/ast.js';
import type { Scenario, Simulation } from '../core/simulation/types.js';

export type { Finding, Fix, Overlay, Severity } from '../checks/types.js';

/** Names the stack or configured tenancy that an item is about. */
export interface InTenancy {
  tenancy: string;
  /** The others in which the same lines have the same effect. */
  also_in?: string[];
}

export interface Gap {
  message: string;
  hint: string;
  file: string;
  line: number;
  /** Set when the place is in the base commit, because the head no longer has it. */
  removed?: boolean;
}

export interface ReviewFinding extends Finding, Partial<InTenancy> {
  /** A `resolved` finding has its place in the base commit. */
  status: 'new' | 'resolved';
  blocking: boolean;
  /** Set when a `new` finding is about something deleted, so its place is in the base commit. */
  removed?: boolean;
  /** For a limit: how far past it. */
  magnitude?: number;
  /** For a guardrail: a request that breaks it. */
  example?: Scenario;
}

export interface IgnoredFinding extends Finding {
  reason: string;
}

export type Outcome = Effect | 'unknown';

export interface ScenarioRow {
  name: string;
  before: Outcome;
  after: Outcome;
  expect?: Effect;
  /** `failed` blocks. `already-failing` failed in the same way before, and does not. */
  status: 'passed' | 'failed' | 'already-failing' | 'no-expectation';
  file: string;
  line: number;
  simulation: { before: Simulation; after: Simulation };
  /** For a scenario that should be allowed and is not: the least that would grant it. */
  proposed_grant?: string[];
}

export interface StatementChange extends InTenancy {
  change: 'added' | 'removed' | 'changed' | 'moved';
  /** Each side has its place in its own commit. */
  before?: StatementRef;
  after?: StatementRef;
  /** For `changed`: the two texts, word by word. */
  words?: { change: 'added' | 'removed' | 'same'; text: string }[];
}

export interface Delta<T> {
  new: T[];
  resolved: T[];
}

export interface SnapshotInfo extends InTenancy {
  captured_at: string;
  age_hours: number;
  stale: boolean;
}

/** A policy that differs between the snapshot and the base branch. */
export interface Drift extends InTenancy {
  policy_name: string;
  compartment_path: string;
  kind: 'not-deployed' | 'differs';
  file: string;
  line: number;
  only_in_repository: string[];
  /** Left empty in a public repository; the count stays. */
  only_in_tenancy: string[];
  only_in_tenancy_count: number;
}

export interface Approval {
  by: string;
  reason: string;
  /** The `approval_digest` of the review that was approved. */
  digest: string;
}

/** Why the gate fails, counted by kind. */
export interface Blocker {
  kind: 'gap' | 'finding' | 'scenario' | 'new-access';
  count: number;
}

export interface Review {
  version: 1;
  conclusion: 'success' | 'failure';
  verdict: Verdict;
  /** False when nothing that bears on policies changed. Then there is nothing to comment on. */
  changed: boolean;
  /** What fails the gate, or would but for the approval. */
  blockers: Blocker[];
  /** Most dangerous first. */
  access: (AccessRow & InTenancy)[];
  /** New before resolved, then by severity. */
  findings: ReviewFinding[];
  scenarios: ScenarioRow[];
  gaps: Gap[];
  /** Changes that could not be read and that do not block. */
  not_analysed: Gap[];
  guardrails: { checked: number; violated: number };
  risk: { before: number; after: number; change: number };
  overlaps: Delta<Overlap>;
  cleanup: Delta<CleanupItem & { category: string }>;
  statements: StatementChange[];
  /** Findings in the repository's files that the change neither adds nor resolves. */
  existing_findings: number;
  ignored: IgnoredFinding[];
  skipped: Skipped[];
  /** The names of the stacks or tenancies that changed. */
  tenancies: string[];
  snapshots: SnapshotInfo[];
  drift: Drift[];
  catalog_date: string;
  /** Covers the blockers and the gained access. Absent when there is a syntax error to fix. */
  approval_digest?: string;
  approval?: Approval;
  /** The whole tenancy after the change, when `details` was asked for. */
  details?: Analysis;
}

export interface StatementRow extends InTenancy {
  internal_id: string;
  statement_text: string;
  parsed: boolean;
  valid: boolean;
  invalid_reasons: string[];
  effective_path: string | null;
  policy_name: string;
  /** Where the policy is attached. */
  compartment_path: string;
  file: string | null;
  line: number | null;
  is_prospective: boolean;
  /** `allow`, `deny`, `define`, `endorse`, `admit`, `deny endorse`, `deny admit` or `unknown` */
  action: string;
  subject_type: string | null;
  principal_keys: string[];
  verb: string | null;
  resource: string | null;
  permissions: string[];
  conditions: string | null;
  /** The unknowns that decide whether the statement exists at all. */
  exists_when: string[];
}

export interface CompartmentRow extends InTenancy {
  path: string;
  tags: Record<string, string>;
  /** The summed score of the statements whose location it is. */
  risk: number;
  statement_count_direct: number;
  statement_count_cumulative: number;
  limit: number;
}

/** Whole tenancies, with no before and after. */
export interface Analysis {
  version: 1;
  conclusion: 'success' | 'failure';
  findings: (Finding & InTenancy & { blocking: boolean })[];
  gaps: Gap[];
  not_analysed: Gap[];
  overlay: Overlay<Pick<InTenancy, 'tenancy'>>;
  ignored: IgnoredFinding[];
  skipped: Skipped[];
  tenancies: string[];
  snapshots: SnapshotInfo[];
  drift: Drift[];
  /** Parents before children. */
  compartments: CompartmentRow[];
  statements: StatementRow[];
  scenarios: Simulation[];
  catalog_date: string;
}
