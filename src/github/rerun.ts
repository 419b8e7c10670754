import { uniqueBy } from '../core/collections.js';
import { checkSubject, jobOfCheck } from './check-id.js';
import { listChecks } from './check-runs.js';
import type { Job, RerunJob } from './jobs.js';
import { unlessRefused } from './retry.js';
import type { Session } from './session.js';

/** The reviews of a commit. They are queued, not run here, so that each takes its turn in its lane. */
export async function findReruns(session: Session, job: RerunJob): Promise<Job[]> {
  const runs = (await unlessRefused(listChecks(session, job.head_sha))) ?? [];
  const earlier = runs.flatMap((run) => jobOfCheck(run, job) ?? []);
  if (earlier.length > 0) return uniqueBy(earlier, checkSubject);

  // The look-up by commit misses forks, so the open pull requests are searched instead.
  const { octokit, repo } = session;
  const pulls = await octokit.paginate(octokit.rest.pulls.list, {
    ...repo,
    state: 'open',
    per_page: 100,
  });
  return pulls
    .filter(({ head }) => head.sha === job.head_sha)
    .map(({ number }) => ({ ...job, kind: 'pull_request', number }));
}
