import { judge } from './check-result.js';
import { completeCheck, openCheck } from './check-runs.js';
import type { MergeGroupJob } from './jobs.js';
import { branchTip } from './pull.js';
import { reviewCommits, type Reviewed } from './review-pull.js';
import type { Session } from './session.js';

/** Reviews what the queue would merge: two changes that pass apart can fail together. */
export async function checkMergeGroup(session: Session, job: MergeGroupJob): Promise<void> {
  const run = await openCheck(session, job, job.head_sha);
  const { check } = await judge(session, () => reviewMergeGroup(session, job));
  await completeCheck(session, run, check);
}

async function reviewMergeGroup(session: Session, job: MergeGroupJob): Promise<Reviewed> {
  const { data: repository } = await session.octokit.rest.repos.get({ ...session.repo });
  return reviewCommits(session, {
    repository_url: repository.html_url,
    public: !repository.private,
    base_sha: job.base_sha,
    head_sha: job.head_sha,
    // The group's base may be an entry ahead in the queue, which is not merged yet.
    trusted_sha: (await branchTip(session, job.base_ref)) ?? job.base_sha,
  });
}
