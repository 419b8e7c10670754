import { judge } from './check-result.js';
import { completeCheck, openCheck } from './check-runs.js';
import type { MergeGroupJob } from './jobs.js';
import { repositoryOf } from './payloads.js';
import { reviewMergeGroup } from './review-pull.js';
import type { Session } from './session.js';

export async function checkMergeGroup(session: Session, job: MergeGroupJob): Promise<void> {
  const run = await openCheck(session, job, job.head_sha);
  const { check } = await judge(session, async () => {
    const repository =
      job.repository ??
      repositoryOf((await session.octokit.rest.repos.get({ ...session.repo })).data);
    return reviewMergeGroup(session, repository, job);
  });
  await completeCheck(session, run, check);
}
