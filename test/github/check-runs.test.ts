import { describe, expect, it } from 'vitest';
import { checkId, jobOfCheck } from '../../src/github/check-id.js';
import { completeCheck, openCheck } from '../../src/github/check-runs.js';
import { setUpGitHub, tokenSession } from '../support/fake-github/clients.js';

function result(count, more = {}) {
  const annotations = Array.from({ length: count }, (_, n) => ({
    path: 'a.policy',
    start_line: n + 1,
    end_line: n + 1,
    annotation_level: 'failure',
    title: 'Wrong',
    message: 'Wrong',
  }));
  return { conclusion: 'failure', title: 'Title', summary: 'Summary', annotations, ...more };
}

function setUp() {
  const world = setUpGitHub();
  const { head } = world.repo.openPull({ a: 'a' });
  const session = tokenSession(world);
  const open = (delivery = 'first', number = 1, as = session) =>
    openCheck(as, { kind: 'pull_request', number, delivery }, head);
  const publish = async (outcome, delivery) =>
    completeCheck(session, await open(delivery), outcome);
  return { ...world, session, open, publish, runs: world.repo.checkRuns };
}

const lines = (run) => run.annotations.map(({ start_line }) => start_line);
const upTo = (count) => Array.from({ length: count }, (_, n) => n + 1);

describe('check runs', () => {
  it('send the verdict first, then the annotations 50 at a time', async () => {
    const { publish, runs, github } = setUp();
    await publish(result(120));
    expect(lines(runs[0])).toEqual(upTo(120));
    expect(github.requestsTo(/^PATCH/).map(({ body }) => body.conclusion)).toEqual([
      'failure',
      undefined,
      undefined,
    ]);
  });

  it.each([true, false])(
    'repeat nothing when each write fails once; applied: %s',
    async (applied) => {
      const { publish, runs, github } = setUp();
      const seen = new Set();
      const isFirstTry = ({ body }) => seen.size < seen.add(JSON.stringify(body)).size;
      github.fail((request) => request.method !== 'GET' && isFirstTry(request), { applied });
      await publish(result(120));
      expect(runs).toMatchObject([{ conclusion: 'failure' }]);
      expect(lines(runs[0])).toEqual(upTo(120));
    },
  );

  it('keep the verdict when later annotations fail, and a repeat adds only the rest', async () => {
    const { publish, runs, github } = setUp();
    const mend = github.fail(({ method, body }) => method === 'PATCH' && !body.conclusion);
    await publish(result(120));
    expect(runs).toMatchObject([{ conclusion: 'failure', output: { annotations_count: 50 } }]);
    mend();
    await publish(result(120));
    expect(runs.map(lines)).toEqual([upTo(120)]);
  });

  it('keep the verdict when GitHub refuses the output', async () => {
    const { publish, runs } = setUp();
    await publish(result(60, { summary: '😀'.repeat(20_000) }));
    expect(runs).toMatchObject([{ conclusion: 'failure', output: { title: 'Title' } }]);
  });

  it('start anew for another delivery, as annotations cannot be removed', async () => {
    const { publish, runs } = setUp();
    await publish(result(2), 'first');
    await publish(result(0, { conclusion: 'success' }), 'second');
    expect(runs.map(lines)).toEqual([[1, 2], []]);
  });

  it('take over only what the same App left unfinished for the same pull request', async () => {
    const world = setUp();
    const otherApp = tokenSession(world, { login: 'other[bot]', appId: 9 });
    const foreign = await world.open('first', 12, otherApp);
    const left = await world.open('first', 12);
    expect(left.id).not.toBe(foreign.id);
    expect((await world.open('second', 12)).id).toBe(left.id);
    expect((await world.open('third', 1)).id).not.toBe(left.id);
  });

  it.each([
    { kind: 'pull_request', number: 7 },
    { kind: 'merge_group', number: 7, base_sha: 'b'.repeat(40), base_ref: 'release/1.x' },
    { kind: 'merge_group', number: undefined, base_sha: 'b'.repeat(40), base_ref: 'main' },
  ])('say what they reviewed: $kind $number', (subject) => {
    const source = { delivery: 'd', installation_id: 1, repo: { owner: 'acme', repo: 'iam' } };
    const job = { ...subject, ...source, head_sha: 'a'.repeat(40) };
    expect(jobOfCheck({ external_id: checkId(job), head_sha: job.head_sha }, source)).toEqual(job);
  });
});
