// The stored form of a tenancy. A list that is absent was not captured, which is not the same as
// empty. Stored files must open in every later release: add optional keys, never change one.

export const SNAPSHOT_FORMAT = 'oci-policy-review/snapshot';
export const SNAPSHOT_VERSION = 1;

/** Namespace, then key, then value. */
export type DefinedTags = Record<string, Record<string, string>>;

export interface Snapshot {
  format: typeof SNAPSHOT_FORMAT;
  version: typeof SNAPSHOT_VERSION;
  /** When the oldest part was captured. */
  captured_at: string;
  /** The parts that were captured again since then. */
  refreshes?: { captured_at: string; parts: string[]; compartment_id?: string }[];
  tenancy: { id: string; name: string; defined_tags?: DefinedTags };
  /** Every compartment but the root. */
  compartments?: SnapshotCompartment[];
  domains?: SnapshotDomain[];
  groups?: SnapshotGroup[];
  dynamic_groups?: SnapshotDynamicGroup[];
  users?: SnapshotUser[];
  policies?: SnapshotPolicy[];
  tag_namespaces?: SnapshotTagNamespace[];
  /** The other repositories, as `owner/name`, that may read this snapshot through GitHub. */
  readers?: string[];
}

export interface SnapshotCompartment {
  id: string;
  name: string;
  parent_id: string;
  defined_tags?: DefinedTags;
}

export interface SnapshotDomain {
  id: string;
  name: string;
  compartment_id?: string;
}

export interface SnapshotGroup {
  id: string;
  domain: string;
  name: string;
  defined_tags?: DefinedTags;
}

export interface SnapshotDynamicGroup extends SnapshotGroup {
  matching_rule: string;
}

export interface SnapshotUser {
  id: string;
  domain: string;
  name: string;
  group_ids: string[];
}

export interface SnapshotPolicy {
  id: string;
  name: string;
  compartment_id: string;
  statements: string[];
}

export interface SnapshotTagNamespace {
  name: string;
  keys: string[];
}
