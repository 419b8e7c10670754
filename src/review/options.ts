import type { Strategy } from '../checks/strategy.js';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import type { SnapshotFetcher } from '../snapshot/location.js';
import type { FileTree } from '../sources/types.js';
import type { Config } from './config-schema.js';

export interface CommonOptions {
  /** Replaces the repository's config. */
  config?: Config;
  /**
   * Replaces the configured snapshot, and puts every stack outside `tenancies` in one tenancy. Of
   * several `tenancies`, those that name their own keep it.
   */
  snapshot?: Snapshot;
  /** Needed only when the config names a snapshot outside the repository. */
  fetchSnapshot?: SnapshotFetcher;
  /** Run after the built-in strategies. */
  strategies?: readonly Strategy[];
  now?: Date;
}

export interface WorkspaceOptions extends CommonOptions {
  /** May be left out when a snapshot is given. */
  tree?: FileTree;
  /** Reads only this file or folder of the tree. */
  path?: string;
}

export interface ReviewOptions extends CommonOptions {
  /** The merge base. */
  base: FileTree;
  head: FileTree;
  /** The tip of the base branch, which supplies config, snapshot and guardrails; else `base`. */
  trusted?: FileTree;
  /** The output of `terraform show -json`. It takes the place of its root module's files. */
  plan?: { file: string; content: Uint8Array };
  /** Leaves out users' names and statements that only the snapshot holds. */
  public?: boolean;
  /** Adds the whole tenancy after the change, for the HTML report. */
  details?: boolean;
  /** Returns at once, running no scenario, when the changed files cannot bear on policies. */
  quick?: boolean;
}
