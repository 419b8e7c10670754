// For a fork, GitHub's re-run events name no pull request, so each check run's `external_id` says
// what it reviewed.
import { digest } from '../core/digest.js';
import type { JobSource, MergeGroupJob, PullJob } from './jobs.js';

export type CheckJob = PullJob | MergeGroupJob;

const PULL = /^pull_request:(\d+):\w+$/;
const MERGE_GROUP = /^merge_group:(\d*):(\w+):(.+):\w+$/;

/** What the ids of all check runs for one pull request, or one merge group, start with. */
export function checkSubject(job: CheckJob): string {
  return job.kind === 'pull_request'
    ? `pull_request:${job.number}:`
    : `merge_group:${job.number ?? ''}:${job.base_sha}:${job.base_ref}:`;
}

export function checkId(job: CheckJob): string {
  return checkSubject(job) + digest(job.delivery).slice(0, 16);
}

/** The job that would repeat a check run. */
export function jobOfCheck(
  run: { external_id: string | null; head_sha: string },
  { delivery, installation_id, repo }: JobSource,
): CheckJob | undefined {
  const common = { delivery, installation_id, repo, head_sha: run.head_sha };
  const [, pull] = PULL.exec(run.external_id ?? '') ?? [];
  if (pull !== undefined) return { kind: 'pull_request', ...common, number: Number(pull) };
  const [, number, base_sha, base_ref] = MERGE_GROUP.exec(run.external_id ?? '') ?? [];
  if (base_sha === undefined || base_ref === undefined) return undefined;
  return {
    kind: 'merge_group',
    ...common,
    number: number ? Number(number) : undefined,
    base_sha,
    base_ref,
  };
}
