// A plan is plain data. It is also the JSON that users parse: add keys, never rename one.
import type { StatementRef } from '../types.js';

export const STEP_NAMES = [
  'drop-redundant',
  'merge-subjects',
  'pack-policies',
  'split-policies',
  'move-down',
  'move-to-target',
  'move-to-root',
] as const;
export type StepName = (typeof STEP_NAMES)[number];

/** What the limits count. */
export interface Footprint {
  statements: number;
  policies: number;
  largest_policy: number;
  longest_path: number;
}

export interface PolicyChange {
  step: StepName;
  change: 'create' | 'update' | 'delete';
  policy_name: string;
  compartment_path: string;
  /** Where the repository declares it; for a new policy, where its statements come from. */
  file?: string;
  line?: number;
  removed: string[];
  added: string[];
  /** For a policy that lives only in the tenancy. */
  commands?: { apply: string; rollback: string };
}

/** Statements that go to another policy, which other people may be able to edit. */
export interface Move {
  from: { policy_name: string; compartment_path: string };
  to: { policy_name: string; compartment_path: string };
  statements: number;
  /** Principal keys. */
  new_editors: string[];
  former_editors: string[];
}

export interface LeftAlone extends StatementRef {
  reason: string;
}

export interface Plan {
  steps: StepName[];
  /** No request has another outcome afterwards. A plan that is not proved holds no changes. */
  proved: boolean;
  before: Footprint;
  after: Footprint;
  /** False when the tenancy is past a limit even afterwards. No plan takes it further past one. */
  within_limits: boolean;
  /** The longest path while the changes are made, when a statement stands in two places. */
  peak_path: number;
  /** In this order access never lapses. Roll back in the reverse order. */
  changes: PolicyChange[];
  moves: Move[];
  left_alone: LeftAlone[];
}
