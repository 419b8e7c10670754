import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { BASE } from './changes.js';
import { FakeGitHub } from './github.js';
import { listen } from './mount.js';
import { runAction } from './runner.js';
import { events } from './webhooks.js';

/** A runner's machine with a fresh copy of the Action, and a GitHub, for the length of a test file. */
export async function setUpMachine() {
  const root = mkdtempSync(join(tmpdir(), 'action-'));
  const github = new FakeGitHub();
  const server = await listen(github);
  const machine = { apiUrl: server.url };
  afterAll(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });

  for (const name of ['actionPath', 'temp', 'cache']) mkdirSync((machine[name] = join(root, name)));
  // What a clone would hold, were everything committed.
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], {
    encoding: 'utf8',
  });
  for (const file of files.split('\0').filter(existsSync))
    cpSync(file, join(machine.actionPath, file));

  function setUp(change, files = {}, options = {}) {
    const repo = github.createRepo(`acme/iam-${github.nextId()}`, { ...BASE, ...files });
    repo.collaborators.set('admin', 'admin');
    const pull = repo.openPull(change, options);
    const run = (event, more) => runAction(machine, repo, event, more);
    return {
      repo,
      pull,
      run,
      /** As actions/checkout does it: the merge commit, with no history. */
      review: (more) =>
        run(events.pullRequest(repo, pull), { checkout: repo.enqueue(pull).head_sha, ...more }),
      say: (login, body) =>
        run(events.issueComment(repo, pull, repo.comment(pull, login, body)), {
          checkout: repo.branches.get('main'),
        }),
      requests: (pattern) => github.requestsTo(new RegExp(`${repo.fullName}/${pattern}`)),
    };
  }

  return { root, github, machine, setUp };
}
