import { InputError } from '../core/problem.js';
import { requestOf } from '../github/commands/event.js';
import { runCommand } from '../github/commands/run.js';
import { mergeGroupOf, repositoryOf } from '../github/payloads.js';
import { publishComment } from '../github/publish-comment.js';
import { getPull, pullOf, type Pull } from '../github/pull.js';
import { unlessRefused } from '../github/retry.js';
import { reviewMergeGroup, reviewPull, type Reviewed } from '../github/review-pull.js';
import type { Session } from '../github/session.js';
import { publishSuggestions } from '../github/suggestions/publish.js';
import type { Context } from './context.js';
import { report, withReportLink } from './report.js';
import { setOutputs } from './workflow.js';

export async function handleEvent(session: Session, context: Context): Promise<void> {
  const { pull_request, merge_group, repository, action, issue, comment } = context.payload;
  if (pull_request) return gatePull(session, context, pullOf(pull_request));
  if (merge_group) {
    const group = mergeGroupOf(merge_group);
    return report(await reviewMergeGroup(session, repositoryOf(repository), group), context);
  }
  if (!issue || !comment) {
    throw new InputError({
      message: `The event \`${context.event}\` has no change to review.`,
      hint: 'Run the Action on `pull_request`, `merge_group` and `issue_comment`.',
    });
  }

  const request = requestOf({ action, issue, comment });
  if (!request || !(await runCommand(session, request))) return;
  // This run belongs to the default branch, so its status cannot gate the pull request.
  setOutputs({ rerun: 'true' });
  const pull = await getPull(session, request.number);
  const reviewed = await reviewPull(session, pull);
  setOutputs({ verdict: reviewed.review.verdict, conclusion: reviewed.review.conclusion });
  await publish(session, context, pull, reviewed);
}

/** The job's status goes to the event's head. A re-run repeats the event, whose base may be stale. */
async function gatePull(session: Session, context: Context, named: Pull): Promise<void> {
  const now = await unlessRefused(getPull(session, named.number));
  const pull =
    now && now.base_ref !== named.base_ref ? { ...now, head_sha: named.head_sha } : named;
  const reviewed = await reviewPull(session, pull).catch(async (error: unknown) => {
    if (context.inputs.comment) await publishComment(session, pull, { error });
    throw error;
  });
  await report(reviewed, context);
  await publish(session, context, pull, withReportLink(reviewed, context));
}

async function publish(
  session: Session,
  { inputs }: Context,
  pull: Pull,
  reviewed: Reviewed,
): Promise<void> {
  if (!inputs.comment) return;
  await publishComment(session, pull, reviewed);
  await publishSuggestions(session, pull.number, reviewed);
}
