import { failedCheck } from './check-result.js';
import { completeCheck, openCheck } from './check-runs.js';
import { failure, replyMarker } from './commands/reply.js';
import { findOwnComments, keepComment } from './comments.js';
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
  if (job.kind === 'command') {
    const marker = replyMarker(job.comment_id);
    if ((await findOwnComments(session, job.number, marker)).length > 0) return;
    return keepComment(session, job.number, { marker, ...failure(error) });
  }
  if (last?.state === 'completed' || job.kind === 'rerun') return;
  const pull =
    job.kind === 'pull_request'
      ? await getPull(session, job.number).catch(() => undefined)
      : undefined;
  const sha = pull?.head_sha ?? job.head_sha;

  if (last !== undefined) {
    await completeCheck(session, { id: last.id, annotated: 0 }, failedCheck(error));
  } else if (sha !== undefined) {
    await completeCheck(session, await openCheck(session, job, sha), failedCheck(error));
  }
  if (pull !== undefined) await publishComment(session, pull, { error });
}
