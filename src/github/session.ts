import type { Octokit } from '@octokit/rest';
import type { SnapshotFetcher } from '../snapshot/location.js';

/** What Probot's client and @octokit/rest have in common. */
export type Client = Pick<Octokit, 'rest' | 'request' | 'paginate' | 'hook'>;

/** In Octokit's words, so that it can be spread into a request. */
export interface Repo {
  owner: string;
  repo: string;
}

export interface Log {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
}

/** Lets a supervisor finish a check whose review it had to stop. */
export type CheckEvent =
  { state: 'opened'; id: number } | { state: 'completed'; id: number; conclusion: string };

/** One repository, and the means to work on it. */
export interface Session {
  /** Has been through `withRetries`. */
  octokit: Client;
  repo: Repo;
  /** The account that writes this tool's comments, such as `github-actions[bot]`. */
  login(): Promise<string>;
  log: Log;
  /** Set for the App, whose check runs it tells from others of the same name. */
  appId?: number;
  fetchSnapshot?: SnapshotFetcher;
  onCheck?(event: CheckEvent): void;
}

export function fullName({ owner, repo }: Repo): string {
  return `${owner}/${repo}`;
}
