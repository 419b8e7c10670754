import type { Context, Probot } from 'probot';
import { readReceipt, reasonIn } from './approval/receipt.js';
import { jobOfCheck } from './check-id.js';
import { requestOf } from './commands/event.js';
import type { Job, JobSource } from './jobs.js';
import { mergeGroupOf, repositoryOf } from './payloads.js';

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
    const { merge_group, repository } = context.payload;
    await submit({
      kind: 'merge_group',
      ...sourceOf(context),
      ...mergeGroupOf(merge_group),
      repository: repository && repositoryOf(repository),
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

  app.on('issue_comment.created', async (context) => {
    const request = requestOf(context.payload);
    if (request) await submit({ kind: 'command', ...sourceOf(context), ...request });
  });

  // Either may withdraw an approval.
  app.on(['issue_comment.edited', 'issue_comment.deleted'], async (context) => {
    const { payload } = context;
    const was = payload.action === 'edited' ? payload.changes?.body?.from : payload.comment.body;
    if (!payload.issue.pull_request || !(reasonIn(was) ?? readReceipt(was))) return;
    await submit({ kind: 'pull_request', ...sourceOf(context), number: payload.issue.number });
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
