import { createHmac, randomUUID } from 'node:crypto';
import { WEBHOOK_SECRET } from './app.js';
import { account } from './repository.js';

function event(name, repo, sender, payload) {
  const common = {
    repository: repo,
    installation: { id: repo.installation },
    sender: account(sender),
  };
  return { id: randomUUID(), name, payload: JSON.parse(JSON.stringify({ ...common, ...payload })) };
}

/** Webhooks as `probot.receive` takes them. The check events name no pull request, as for a fork. */
export const events = {
  pullRequest: (repo, pull, action = 'opened', more = {}) =>
    event('pull_request', repo, pull.author, {
      action,
      number: pull.number,
      pull_request: repo.pullJson(pull),
      ...more,
    }),
  mergeGroup: (repo, group) =>
    event('merge_group', repo, 'dev', { action: 'checks_requested', merge_group: group }),
  checkRun: (repo, run, action = 'rerequested') =>
    event('check_run', repo, 'dev', { action, check_run: { ...run, pull_requests: [] } }),
  checkSuite: (repo, head_sha) =>
    event('check_suite', repo, 'dev', {
      action: 'rerequested',
      check_suite: { head_sha, head_branch: null, pull_requests: [] },
    }),
  issueComment: (repo, pull, comment, action = 'created', from = undefined) =>
    event('issue_comment', repo, comment.user.login, {
      action,
      changes: from && { body: { from } },
      comment,
      issue: {
        number: pull.number,
        state: pull.state,
        user: account(pull.author),
        pull_request: { html_url: `${repo.url}/pull/${pull.number}` },
      },
    }),
};

/** Posts a signed webhook to the App at `origin`, and returns the response's status. */
export async function deliver(origin, { id, name, payload }, secret = WEBHOOK_SECRET) {
  const body = JSON.stringify(payload);
  const response = await fetch(`${origin}/api/github/webhooks`, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'x-github-event': name,
      'x-github-delivery': id,
      'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    },
  });
  await response.text();
  return response.status;
}
