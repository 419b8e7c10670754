import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { expect, it, onTestFinished } from 'vitest';
import { deliver, events } from '../support/fake-github.js';
import { BASE, HARMLESS, RISKY } from '../support/fake-github/changes.js';
import { setUpService } from '../support/fake-github/running.js';
import { completedCheck, until } from '../support/fake-github/service.js';
import { times } from '../support/random.js';

async function startRedis() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
    cwd: tmpdir(),
  });
  onTestFinished(() => void redis.kill());
  await once(redis, 'spawn');
  let output = '';
  redis.stdout.on('data', (chunk) => (output += chunk));
  await until(() => output.includes('Ready to accept'));
  return { redis, env: { REDIS_URL: `redis://127.0.0.1:${port}`, REVIEW_THREADS: '1' } };
}

async function setUp() {
  const { redis, env } = await startRedis();
  const world = await setUpService(BASE);
  const { origin } = await world.start(['serve', '--receive-only'], env);
  return { ...world, redis, origin, worker: () => world.start(['worker'], env) };
}

it('completes the check of a worker that is killed in mid-review', async () => {
  const { github, repo, origin, worker } = await setUp();
  const doomed = await worker();
  const pull = repo.openPull(RISKY);
  const { reached } = github.hold(/git\/blobs/);
  expect(await deliver(origin, events.pullRequest(repo, pull))).toBe(200);
  await reached;
  expect(await doomed.stop('SIGKILL')).toBe('SIGKILL');
  expect(repo.checkRuns).toMatchObject([{ status: 'in_progress' }]);

  await worker();
  await until(() => pull.comments.length > 0);
  expect(repo.checkRuns).toMatchObject([
    { conclusion: 'failure', output: { title: expect.stringContaining('Access widens') } },
  ]);
});

it('shares the work, and ends each pull request on its last push', async () => {
  const { repo, origin, worker } = await setUp();
  const workers = await Promise.all([worker(), worker()]);
  const pulls = times(6, (n) => repo.openPull({ [n]: '' }));
  for (const change of [HARMLESS, RISKY, HARMLESS, RISKY]) {
    for (const pull of pulls) {
      repo.push(pull, change);
      await deliver(origin, events.pullRequest(repo, pull, 'synchronize'));
    }
  }
  for (const pull of pulls) {
    expect((await completedCheck(repo, pull.head)).conclusion).toBe('failure');
    await until(() => pull.comments[0]?.body.includes(pull.head));
  }
  for (const { logs, stop } of workers) {
    expect(await stop()).toBe(0);
    expect(logs.map(({ msg }) => msg)).toContain('Job ended');
  }
  expect(pulls.map(({ comments }) => comments.length)).toEqual(times(6, () => 1));
  expect(repo.checkRuns.filter(({ status }) => status !== 'completed')).toEqual([]);
});

it('refuses webhooks, and says that it is unwell, while Redis is away', async () => {
  const { repo, origin, redis } = await setUp();
  expect((await fetch(`${origin}/healthz`)).status).toBe(200);
  redis.kill();
  await once(redis, 'exit');
  expect(await deliver(origin, events.pullRequest(repo, repo.openPull(RISKY)))).toBe(500);
  expect((await fetch(`${origin}/healthz`)).status).toBe(503);
});
