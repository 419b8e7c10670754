import { checkMergeGroup } from './check-merge-group.js';
import { checkPull } from './check-pull.js';
import { runCommand } from './commands/run.js';
import type { Job } from './jobs.js';
import { findReruns } from './rerun.js';
import type { Session } from './session.js';

/**
 * Does a job and returns the jobs that follow from it. It throws only when the outcome could not be
 * told to GitHub. The job is then run again, so every job must be safe to repeat.
 */
export async function dispatch(session: Session, job: Job): Promise<Job[]> {
  switch (job.kind) {
    case 'pull_request':
      await checkPull(session, job);
      return [];
    case 'merge_group':
      await checkMergeGroup(session, job);
      return [];
    case 'rerun':
      return findReruns(session, job);
    case 'command': {
      const { delivery, installation_id, repo, number } = job;
      const again = await runCommand(session, job);
      return again ? [{ kind: 'pull_request', delivery, installation_id, repo, number }] : [];
    }
  }
}
