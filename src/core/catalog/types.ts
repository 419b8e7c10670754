import type { Verb } from '../language/ast.js';

export interface ResourceType {
  name: string;
  service: string;
  /** Direct members, for a family, aggregate or alias. */
  members: readonly string[];
  /**
   * Each permission with the lowest verb that grants it, members included. A member whose
   * permissions are not listed contributes its four opaque ones (see `opaquePermission`).
   */
  permissions: ReadonlyMap<string, Verb>;
}

export interface Operation {
  name: string;
  service: string;
  /** Allowed when every permission of any one alternative is held. `[[]]` needs nothing. */
  alternatives: readonly (readonly string[])[];
}

/** Look-ups ignore case. The same name always gives the same object. */
export interface Catalog {
  /** The date of the newest source, as YYYY-MM-DD. */
  date: string;
  /**
   * Undefined for a name that the catalog has never heard of, and for `all-resources`. The other
   * grammatical number of a name gives the same type, under the catalog's own name.
   */
  type(name: string): ResourceType | undefined;
  types(): readonly ResourceType[];
  /** Every permission that some type grants, opaque ones included, with its lowest verb. */
  permissions(): ReadonlyMap<string, Verb>;
  /** Matches `Name`, `oci:Name` or `service:Name`. A bare name can exist in several services. */
  findOperations(name: string): readonly Operation[];
  operations(): readonly Operation[];
}

/** Types and families that a user adds in the config. They extend any built-in of that name. */
export interface CatalogExtension {
  resource_types?: Record<string, Partial<Record<Verb, string[]>>>;
  families?: Record<string, string[]>;
  operations?: Record<string, string[]>;
}
