import type { Octokit } from '@octokit/rest';
import type { ReviewOptions } from '../review/options.js';
import type { SnapshotFetcher } from '../snapshot/location.js';
import type { FileTree } from '../sources/types.js';
import type { Notary } from './approval/receipt.js';

/** What Probot's client and @octokit/rest have in common. */
export type Client = Pick<Octokit, 'rest' | 'request' | 'paginate' | 'hook'>;

/** In Octokit's words, so that it can be spread into a request. */
export interface Repo {
  owner: string;
  repo: string;
}

export interface Log {
  warn(fields: object, message: string): void;
}

/** Lets a supervisor finish a check whose review it had to stop. */
export type CheckEvent =
  { state: 'opened'; id: number } | { state: 'completed'; id: number; conclusion: string };

/** What a workflow's runner has at hand: a checkout, and the files that earlier steps made. */
export interface Runner {
  tree(sha: string, remote: FileTree): FileTree;
  /** Nothing, if the checkout lacks the history. */
  mergeBase(base: string, head: string): Promise<string | undefined>;
  options(trusted: FileTree, head: FileTree): Promise<Partial<ReviewOptions>>;
}

/** One repository, and the means to work on it. */
export interface Session {
  /** Has been through `withRetries`. */
  octokit: Client;
  repo: Repo;
  /** The account that writes this tool's comments, if GitHub tells. Otherwise it is some bot. */
  login(): Promise<string | undefined>;
  notary: Notary;
  log: Log;
  /** Set for the App, whose check runs it tells from others of the same name. */
  appId?: number;
  runner?: Runner;
  fetchSnapshot?: SnapshotFetcher;
  onCheck?(event: CheckEvent): void;
}

export function fullName({ owner, repo }: Repo): string {
  return `${owner}/${repo}`;
}
