import { failedCheck } from './check-result.js';
import { completeCheck, openCheck } from './check-runs.js';
import type { Job } from './jobs.js';
import { publishComment } from './publish-comment.js';
import { getPull } from './pull.js';
import type { CheckEvent, Session } from './session.js';

/**
 * Tells GitHub why a job was stopped, so that no check waits for it. `last` is the last that was
 * heard of the job's check; a verdict that was already published stands.
 */
export async function abandon(
  session: Session,
  job: Job,
  error: Error,
  last: CheckEvent | undefined,
): Promise<void> {
  if (last?.state === 'completed') return;
  const pull =
    job.kind === 'pull_request'
      ? await getPull(session, job.number).catch(() => undefined)
      : undefined;

  if (last !== undefined) {
    await completeCheck(session, { id: last.id, annotated: 0 }, failedCheck(error));
  } else if (job.kind === 'pull_request' || job.kind === 'merge_group') {
    const run = await openCheck(session, job, pull?.head_sha ?? job.head_sha);
    await completeCheck(session, run, failedCheck(error));
  }
  if (pull !== undefined) await publishComment(session, pull, { error });
}
