import { expect, it } from 'vitest';
import { appCredentials, deliver, events, WEBHOOK_SECRET } from '../support/fake-github.js';
import { BASE, HARMLESS, RISKY } from '../support/fake-github/changes.js';
import { setUpService } from '../support/fake-github/running.js';
import { completedCheck, until } from '../support/fake-github/service.js';
import { times } from '../support/random.js';

async function setUp(env = {}) {
  const world = await setUpService(BASE);
  const { repo, github } = world;
  const service = await world.start(['serve'], env);
  async function open(change) {
    const pull = repo.openPull(change);
    expect(await deliver(service.origin, events.pullRequest(repo, pull))).toBe(200);
    return pull;
  }
  /** A pull request whose review waits for GitHub until it is released. */
  async function openStuck() {
    const { reached, release } = github.hold(/compare/);
    const pull = await open(HARMLESS);
    await reached;
    return { pull, release };
  }
  return { ...world, service, open, openStuck };
}

it('acknowledges at once, and reviews others while one review is stuck', async () => {
  const { repo, open, openStuck, service } = await setUp({ LOG_LEVEL: 'debug' });
  const stuck = await openStuck();
  const pull = await open(RISKY);
  expect((await completedCheck(repo, pull.head)).conclusion).toBe('failure');
  expect(repo.latestCheck(stuck.pull.head).status).toBe('in_progress');
  await until(() => service.logs.some(({ outcome }) => outcome === 'done'));

  const metrics = await (await fetch(`${service.origin}/metrics`)).text();
  expect(metrics).toContain('oci_policy_review_checks_total{conclusion="failure"} 1');
  expect(metrics).toContain('oci_policy_review_queued_jobs 1');
  expect((await fetch(`${service.origin}/healthz`)).status).toBe(200);
  expect(await deliver(service.origin, events.pullRequest(repo, pull), 'wrong')).toBe(400);
  const logs = JSON.stringify(service.logs) + service.stderr;
  for (const secret of [WEBHOOK_SECRET, 'ghs_', appCredentials().privateKey.split('\n')[2]]) {
    expect(logs).not.toContain(secret);
  }
});

it('keeps an approval over a restart', async () => {
  const { repo, open, service, start } = await setUp();
  const pull = await open(RISKY);
  await until(() => pull.comments.length > 0);
  repo.collaborators.set('admin', 'admin');
  const comment = repo.comment(pull, 'admin', '/policy approve On purpose');
  await deliver(service.origin, events.issueComment(repo, pull, comment));
  await until(() => repo.latestCheck(pull.head).conclusion === 'success');
  await service.stop();

  repo.push(pull, { 'notes.md': '' });
  await deliver((await start(['serve'])).origin, events.pullRequest(repo, pull, 'synchronize'));
  expect((await completedCheck(repo, pull.head)).output.title).toBe('Access widens: approved');
});

it('fails a review that passes the time cap', async () => {
  const { repo, github, open } = await setUp({ REVIEW_TIMEOUT_SECONDS: '3' });
  github.hold(/compare/);
  const { conclusion, output } = await completedCheck(repo, (await open(HARMLESS)).head);
  expect([conclusion, output.summary]).toEqual([
    'failure',
    expect.stringContaining('longer than 3 seconds'),
  ]);
});

it('fails a review that passes the memory cap, and goes on to the next', async () => {
  const { repo, open } = await setUp({ REVIEW_MEMORY_MB: '96', REVIEW_THREADS: '1' });
  const file = (n) => times(4000, (m) => `Allow group G${m} to read buckets in compartment C${n}`);
  const huge = await open(
    Object.fromEntries(times(30, (n) => [`iam/${n}.policy`, file(n).join('\n')])),
  );
  const next = await open(HARMLESS);
  expect((await completedCheck(repo, huge.head)).output.summary).toContain('more than 96 MB');
  expect((await completedCheck(repo, next.head)).conclusion).toBe('success');
});

it('finishes its reviews before it shuts down', async () => {
  const { repo, openStuck, service } = await setUp();
  const { release } = await openStuck();
  const exited = service.stop();
  await until(() => service.logs.some(({ msg }) => msg === 'Shutting down'));
  release();
  expect(await exited).toBe(0);
  expect(repo.checkRuns).toMatchObject([{ conclusion: 'success' }]);
});

it('fails the checks that it has no time to finish', async () => {
  const { repo, openStuck, service } = await setUp({ SHUTDOWN_SECONDS: '0' });
  await openStuck();
  expect(await service.stop()).toBe(0);
  expect(repo.checkRuns).toMatchObject([
    { conclusion: 'failure', output: { summary: expect.stringContaining('shut down') } },
  ]);
});
