import type { Catalog } from '../catalog/types.js';
import type { Action, Effect, Rule, Syntax } from '../language/ast.js';
import type { Formula } from '../logic/formula.js';
import type { Origin } from '../problem.js';
import type { CompartmentTree } from './compartment-tree.js';
import type { Assumption, Declarations, Tags } from './declarations.js';
import type { Directory } from './directory.js';
import type { Snapshot } from './snapshot.js';

export interface Compartment {
  /** The same before and after a change, even if the compartment is moved or renamed. */
  id: string;
  /** Its OCID, or the symbol for it. */
  ocid?: string;
  name: string;
  path: string;
  parent?: Compartment;
  /** Its own tags. Those of its ancestors apply as well. */
  tags: Tags;
  /** Captured or declared. Otherwise it is only named by a statement or a request. */
  known: boolean;
  /** All its children are known. */
  closed: boolean;
  /** It is its parent or lies somewhere below, but where is unknown: a symbol, a strange OCID. */
  floating: boolean;
  /** Captured, and deleted by the change. */
  removed?: boolean;
  origin?: Origin;
}

export interface Group {
  kind: 'group' | 'dynamic-group';
  /** `key` in lower case. */
  id: string;
  /** Such as `group:Default/Admins`. */
  key: string;
  domain: string;
  name: string;
  /** Its OCID and the symbols for it. */
  ocids: string[];
  tags: Tags;
  /** `formula` is an unknown when the rule cannot be parsed; `error` then says why. */
  matchingRule?: { text: string; formula: Formula; origin?: Origin; error?: string };
  /** Set when the repository declares it. */
  origin?: Origin;
}

export interface User {
  id: string;
  key: string;
  name: string;
  ocid?: string;
  /** The ids of its groups. */
  groups: string[];
  origin?: Origin;
}

/** One principal, or class of principals, that a statement can name. */
export interface Grantee {
  kind: 'group' | 'dynamic-group' | 'service' | 'resource' | 'any-user' | 'any-group' | 'unknown';
  /** `key` in lower case. A group has one id, whether it is named or given by a known OCID. */
  id: string;
  key: string;
  name: string;
  /** For a known group: its OCID and the symbols for it. */
  ocids?: readonly string[];
  /** For `admit`: the OCID of the tenancy that it comes from, or `any-tenancy`. */
  tenancy?: string;
}

/** What a statement does for one grantee. */
export interface Grant {
  /** Two grants with one key mean the same, wherever and however they are written. */
  key: string;
  statement: Statement;
  kind: Rule['kind'];
  effect: Effect;
  grantee: Grantee;
  action: Action;
  /** For `endorse`, a compartment under `ANY-TENANCY`. */
  scope: Compartment;
  /** The `where` clause, and whatever decides whether the statement exists. */
  condition: Formula;
}

export interface StatementProblem {
  rule:
    | 'syntax-error'
    | 'unknown-compartment'
    | 'unknown-principal'
    | 'invalid-location'
    | 'undefined-alias'
    /** Only a warning: the statement stays valid. */
    | 'ambiguous-compartment';
  message: string;
  hint: string;
}

export interface Statement {
  /** Unique in its tenancy: the policy's id and the statement's position in it. */
  id: string;
  text: string;
  policy: Policy;
  /** Absent when only the snapshot holds it. */
  origin?: Origin;
  /** It exists only if all of these are so. */
  when: readonly Assumption[];
  /** Absent when it does not parse. */
  syntax?: Syntax;
  problems: StatementProblem[];
  /** Where it applies, unless its location is invalid. */
  scope?: Compartment;
  /** The `define` statements that its aliases refer to. */
  defines: Statement[];
  grants: Grant[];
}

export interface Policy {
  /** Unique in its tenancy. */
  id: string;
  name: string;
  ocid?: string;
  compartment: Compartment;
  statements: Statement[];
  origin?: Origin;
  when: readonly Assumption[];
  /** The Tenant Admin Policy, which nobody can edit. */
  builtIn: boolean;
}

export interface Tenancy {
  catalog: Catalog;
  snapshot?: Snapshot;
  declared: Declarations;
  /** Which lists are complete, because a snapshot holds them. */
  captured: Record<
    'compartments' | 'groups' | 'dynamic_groups' | 'users' | 'policies' | 'tag_namespaces',
    boolean
  >;
  tree: CompartmentTree;
  directory: Directory;
  policies: readonly Policy[];
  statements: readonly Statement[];
  /** By grantee id. Includes the Administrators' built-in grant. */
  grants: ReadonlyMap<string, readonly Grant[]>;
  /** The ids of the grantees whose names hold a symbol, and so may be anyone. */
  symbolicGrantees: readonly string[];
}
