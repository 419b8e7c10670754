// Jobs wait in Redis across upgrades: add optional fields, never change one.
import type { Request } from './commands/event.js';
import type { MergeGroup, Repository } from './review-pull.js';
import { fullName, type Repo } from './session.js';

export interface JobSource {
  /** GitHub's id for the webhook. It is the same when the webhook is delivered again. */
  delivery: string;
  installation_id: number;
  repo: Repo;
}

/** Reviews a pull request as it is when the job runs. */
export interface PullJob extends JobSource {
  kind: 'pull_request';
  number: number;
  /** The head that the event named. It gets the failure if the pull request cannot be read. */
  head_sha?: string;
}

export interface MergeGroupJob extends JobSource, MergeGroup {
  kind: 'merge_group';
  /** Looked up if the event did not say. */
  repository?: Repository;
}

export interface CommandJob extends JobSource, Request {
  kind: 'command';
}

/** Finds out what a commit was checked for, and asks for each again. */
export interface RerunJob extends JobSource {
  kind: 'rerun';
  head_sha: string;
}

export type Job = PullJob | MergeGroupJob | RerunJob | CommandJob;

/** Jobs of one lane never run at the same time, in this process or in any other. */
export function laneOf(job: Job): string {
  const byCommit = job.kind === 'merge_group' || job.kind === 'rerun';
  return `${fullName(job.repo)}${byCommit ? `@${job.head_sha}` : `#${job.number}`}`;
}

/** Of the waiting jobs with one purpose, only one needs to run. */
export function purposeOf(job: Job): string {
  return `${laneOf(job)}/${job.kind === 'pull_request' ? 'review' : job.delivery}`;
}
