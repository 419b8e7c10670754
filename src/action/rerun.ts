import { setTimeout } from 'node:timers/promises';
import { getPull } from '../github/pull.js';
import { unlessRefused } from '../github/retry.js';
import type { Session } from '../github/session.js';
import type { Context } from './context.js';

const POLL_MS = 10_000;
const MOST_POLLS = 30;

/** Runs the pull request's own job again: only that job's status counts as its check. */
export async function rerunGate(session: Session, context: Context): Promise<void> {
  const { actions } = session.octokit.rest;
  const { repo, workflowFile, payload } = context;
  const { head_sha } = await getPull(session, payload.issue?.number ?? 0);

  for (let polls = 0; polls < MOST_POLLS; polls++) {
    const listed = await unlessRefused(
      actions.listWorkflowRunsForRepo({ ...repo, head_sha, per_page: 100 }),
    );
    const run = listed?.data.workflow_runs.find(
      ({ event, path }) => event.startsWith('pull_request') && path.split('@')[0] === workflowFile,
    );
    if (run === undefined) break;
    // GitHub refuses to repeat a run that has not ended, and that run may have missed the command.
    if (run.status !== 'completed') await setTimeout(POLL_MS);
    else if (await unlessRefused(actions.reRunWorkflow({ ...repo, run_id: run.id }))) return;
    else break;
  }
  const advice = 'Re-run it from the Checks tab, and see that this job has `actions: write`.';
  session.log.warn({ advice }, "The pull request's job could not be started again");
}
