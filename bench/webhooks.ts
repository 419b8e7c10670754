// Delivers 500 webhooks over 50 pull requests to the built `serve`, on loopback, while 5% of its API
// calls fail. Run `npm run build` first. With REDIS_URL set, the queue is Redis.
import { cpus, loadavg } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { deliver, events, FakeGitHub, listen } from '../test/support/fake-github.js';
import { BASE, BROKEN, HARMLESS, RISKY } from '../test/support/fake-github/changes.js';
import { spawnService, until } from '../test/support/fake-github/service.js';
import { seededRandom, times } from '../test/support/random.js';

const PULLS = 50;
const WEBHOOKS = 500;
const PER_SECOND = 50;
const FAILING = 0.05;
const DUPLICATES = 0.1;
const TARGET_MS = 100;
const CHANGES = [
  { files: HARMLESS, conclusion: 'success', title: 'Access widens' },
  { files: RISKY, conclusion: 'failure', title: 'Access widens' },
  { files: BROKEN, conclusion: 'failure', title: 'Effect on access unknown' },
];

const { pick, chance } = seededRandom(Number(process.argv[2] ?? 1));
const github = new FakeGitHub();
const repo = github.createRepo('acme/iam', BASE);
// A call fails before it takes effect, after it has, or in the middle of its answer.
let failed = 0;
for (const how of [{}, { applied: true }, { cut: true }]) {
  github.fail(() => chance(FAILING / 3) && ++failed > 0, how);
}
const api = await listen(github);
const service = await spawnService(['serve'], api.url, {
  REDIS_URL: process.env.REDIS_URL,
}).started();

async function untilIdle(): Promise<void> {
  await until(async () => {
    await setTimeout(200);
    return /queued_jobs 0$/m.test(await (await fetch(`${service.origin}/metrics`)).text());
  });
}

try {
  // The App is measured once its threads have started, and each has done a review.
  const other = github.createRepo('acme/warm-up', BASE);
  for (const pull of times(8, () => other.openPull(RISKY))) {
    await deliver(service.origin, events.pullRequest(other, pull));
  }
  await untilIdle();
  failed = github.requests.length = 0;

  const pulls = times(PULLS, (n) => ({
    pull: repo.openPull({ [`${n}.md`]: '' }),
    ...CHANGES[0],
    event: undefined,
  }));
  const acknowledgements: Promise<number>[] = [];
  const start = performance.now();
  for (let sent = 0; sent < WEBHOOKS; sent++) {
    await setTimeout(Math.max(start + (sent * 1000) / PER_SECOND - performance.now(), 0));
    const entry = pulls[sent] ?? pick(pulls);
    if (!entry.event || !chance(DUPLICATES)) {
      Object.assign(entry, pick(CHANGES));
      repo.push(entry.pull, entry.files);
      entry.event = events.pullRequest(repo, entry.pull, entry.event ? 'synchronize' : 'opened');
    }
    const sentAt = performance.now();
    const took = (status: number): number =>
      status === 200 ? performance.now() - sentAt : Infinity;
    acknowledgements.push(deliver(service.origin, entry.event).then(took));
  }
  const ms = (await Promise.all(acknowledgements)).sort((a, b) => a - b);
  await untilIdle();
  const seconds = (performance.now() - start) / 1000;

  const right = pulls.filter(({ pull: { head, comments }, conclusion, title }) => {
    const check = repo.latestCheck(head);
    const commented = comments.length === 1 && comments[0].body.includes(head);
    return check?.conclusion === conclusion && check.output.title.startsWith(title) && commented;
  }).length;
  const pending = repo.checkRuns.filter(({ status }) => status !== 'completed').length;
  const percentile = (share: number): number => ms[Math.ceil(ms.length * share) - 1] ?? NaN;
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]}`,
  );
  console.table({
    webhooks: `${WEBHOOKS}, at ${PER_SECOND} a second`,
    'API calls': `${github.requests.length}, of which ${failed} failed`,
    'right check and one comment': `${right} of ${PULLS}`,
    'check runs': `${repo.checkRuns.length}, of which ${pending} pending`,
    'acknowledgement, median': `${percentile(0.5).toFixed(1)} ms`,
    'acknowledgement, 99th percentile': `${percentile(0.99).toFixed(1)} ms (target ${TARGET_MS})`,
    'all done after': `${seconds.toFixed(1)} s`,
  });
  if (right < PULLS || pending > 0 || percentile(0.99) >= TARGET_MS) process.exitCode = 1;
} finally {
  await service.stop();
  await api.close();
}
