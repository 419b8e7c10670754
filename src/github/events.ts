import type { Context, Probot } from 'probot';
import { jobOfCheck } from './check-id.js';
import type { Job, JobSource } from './jobs.js';

/** A merge group names its pull request only in its branch: `gh-readonly-queue/main/pr-7-<sha>`. */
const QUEUED_PULL = /\/pr-(\d+)-[0-9a-f]+$/;

/** Turns webhooks into jobs. The handlers make no request, so they take no longer than `submit`. */
export function listen(app: Probot, submit: (job: Job) => Promise<void>): void {
  app.on(
    [
      'pull_request.opened',
      'pull_request.reopened',
      'pull_request.synchronize',
      'pull_request.ready_for_review',
      'pull_request.edited',
    ],
    async (context) => {
      const { payload } = context;
      if (payload.action === 'edited' && payload.changes.base === undefined) return;
      const { number, head } = payload.pull_request;
      await submit({ kind: 'pull_request', ...sourceOf(context), number, head_sha: head.sha });
    },
  );

  app.on('merge_group.checks_requested', async (context) => {
    const { head_sha, head_ref, base_sha, base_ref } = context.payload.merge_group;
    const [, number] = QUEUED_PULL.exec(head_ref) ?? [];
    await submit({
      kind: 'merge_group',
      ...sourceOf(context),
      number: number === undefined ? undefined : Number(number),
      head_sha,
      base_sha,
      base_ref: base_ref.replace(/^refs\/heads\//, ''),
    });
  });

  app.on(['check_run.rerequested', 'check_run.requested_action'], async (context) => {
    const run = context.payload.check_run;
    const source = sourceOf(context);
    await submit(jobOfCheck(run, source) ?? { kind: 'rerun', ...source, head_sha: run.head_sha });
  });

  app.on('check_suite.rerequested', async (context) => {
    const { head_sha } = context.payload.check_suite;
    await submit({ kind: 'rerun', ...sourceOf(context), head_sha });
  });
}

interface Delivery extends Pick<Context, 'id' | 'repo'> {
  payload: { installation?: { id: number } };
}

function sourceOf(context: Delivery): JobSource {
  const { installation } = context.payload;
  if (installation === undefined) {
    throw new Error(
      "The webhook names no installation. Use the App's webhook, not a repository's.",
    );
  }
  return { delivery: context.id, installation_id: installation.id, repo: context.repo() };
}
