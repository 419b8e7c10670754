// What a repository says should exist. Any string here may hold symbols (see ../symbol.ts).
import type { Origin } from '../problem.js';

/** `ROOT`, a path such as `ROOT/Apps`, an OCID, a symbol, or the `id` of a declared compartment. */
export type CompartmentRef = string;

/** Defined tags, keyed `Namespace.Key`. */
export type Tags = Readonly<Record<string, string>>;

/** A yes-or-no fact that the repository cannot settle. One name is one fact in both commits. */
export interface Assumption {
  name: string;
  holds: boolean;
}

/** Without this assumption, changing a default would only swap two arms that were both possible. */
export const OVERRIDDEN = 'a default is overridden';

export interface DeclaredStatement {
  /** For a what-if statement, which keeps its id whatever stands around it. */
  id?: string;
  text: string;
  origin: Origin;
  /** The statement exists only if all of these are so. */
  when?: Assumption[];
}

export interface DeclaredPolicy {
  name: string;
  compartment: CompartmentRef;
  statements: DeclaredStatement[];
  origin: Origin;
  /** The policy, and so each of its statements, exists only if all of these are so. */
  when?: Assumption[];
}

export interface DeclaredCompartment {
  /**
   * How others refer to it, also after `compartment id`: an OCID, a landing-zone key, or the
   * symbol of its `.id`. A compartment that keeps its id across commits was moved or renamed.
   */
  id: string;
  name: string;
  parent: CompartmentRef;
  tags?: Tags;
  origin: Origin;
  when?: Assumption[];
}

export interface DeclaredGroup {
  kind: 'group' | 'dynamic-group';
  /** What may follow `group id`: an OCID, or the symbols of its `.id` and `.ocid`. */
  ids: string[];
  domain: string;
  name: string;
  tags?: Tags;
  /** Where a dynamic group is created, if the source says. */
  compartment?: CompartmentRef;
  matchingRule?: { text: string; origin: Origin };
  origin: Origin;
}

/** A user or a group: by name, or by an OCID or symbol found in some `ids`. */
export type IdentityRef = { domain: string; name: string } | { id: string };

export interface DeclaredUser {
  ids: string[];
  domain: string;
  name: string;
  origin: Origin;
}

export interface DeclaredMembership {
  user: IdentityRef;
  group: IdentityRef;
  origin: Origin;
}

export interface Declarations {
  policies: DeclaredPolicy[];
  compartments: DeclaredCompartment[];
  groups: DeclaredGroup[];
  users: DeclaredUser[];
  memberships: DeclaredMembership[];
  tagNamespaces: { name: string; keys: string[] }[];
  /** OCIDs and symbols that stand for the tenancy itself, such as `${var.tenancy_ocid}`. */
  rootIds: string[];
}

/** Joins declarations into one; with none, gives an empty set. */
export function mergeDeclarations(parts: readonly Declarations[] = []): Declarations {
  return {
    policies: parts.flatMap((part) => part.policies),
    compartments: parts.flatMap((part) => part.compartments),
    groups: parts.flatMap((part) => part.groups),
    users: parts.flatMap((part) => part.users),
    memberships: parts.flatMap((part) => part.memberships),
    tagNamespaces: parts.flatMap((part) => part.tagNamespaces),
    rootIds: parts.flatMap((part) => part.rootIds),
  };
}
