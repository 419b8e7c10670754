import type { Snapshot } from '../core/tenancy/snapshot.js';

/** Where the config says that a snapshot lives. A string is a file in the repository. */
export type SnapshotLocation =
  | string
  | { repository: string; path: string; ref?: string }
  | { region: string; namespace: string; bucket: string; object: string };

/** Gets a snapshot that lives outside the repository, or throws an `InputError` that says why. */
export type SnapshotFetcher = (location: Exclude<SnapshotLocation, string>) => Promise<Snapshot>;
