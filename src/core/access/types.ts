import type { Verb } from '../language/ast.js';
import type { Scenario, WhereContext } from '../simulation/types.js';

export type Verdict = 'unchanged' | 'wider' | 'narrower' | 'mixed' | 'undetermined';

/** Something behind a row. It has no `file` when only the snapshot holds it. */
export interface Cause {
  kind: 'allow' | 'deny' | 'define' | 'compartment' | 'membership' | 'matching-rule';
  /** `removed` has its place in the base commit; the others in the head. */
  change: 'added' | 'removed' | 'changed' | 'unchanged';
  file?: string;
  line?: number;
  /** The statement or matching rule, or what happened, in words. */
  text?: string;
  policy_name?: string;
}

/** Permissions as people speak of them. */
export type AccessPhrase =
  | {
      verb: Verb;
      type: string;
      /** What this verb grants is no part of it. */
      beyond?: Verb;
      /** Permissions, or phrases such as `manage buckets`. */
      except?: string[];
    }
  | { permissions: string[] };

/** What one principal can do in one subtree. */
export interface Access {
  certain: boolean;
  /** Why it is not certain. Empty when the only reason is a symbol that the row shows. */
  doubts: string[];
  principal_key: string;
  /** Further groups that the principal must be in. */
  member_of: string[];
  /** The top of the subtree. Other tenancies are under `ANY-TENANCY`. */
  compartment_path: string;
  /** Subtrees that are left out. */
  except_paths: string[];
  permissions: string[];
  summary: AccessPhrase[];
  /** When it applies, in short, in the policy language where it can be. */
  condition?: string;
  /** How many of the snapshot's users it really reaches. */
  users?: number;
  /** Orders rows: higher is more dangerous. */
  danger: number;
  causes: Cause[];
  example: Scenario;
}

export interface AccessRow extends Access {
  change: 'gained' | 'lost';
}

export interface AccessDiff {
  verdict: Verdict;
  access: AccessRow[];
}

/** A set of requests. It gives permissions, operations, or a verb with a resource type. */
export interface AccessSelector {
  permissions?: string[];
  operations?: string[];
  verb?: Verb;
  resource_type?: string;
  /** This compartment and all below it; the whole tenancy if absent. */
  compartment_path?: string;
  /** Narrows the rule to requests with these values. */
  where_context?: WhereContext;
}

export type Guardrail = { name: string } & (
  | { never: AccessSelector; principals?: string[]; except?: string[] }
  | { always: AccessSelector; principals: string[] }
);
