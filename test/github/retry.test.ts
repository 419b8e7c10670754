import { Octokit } from '@octokit/rest';
import { ProbotOctokit } from 'probot';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeError } from '../../src/github/errors.js';
import { getPull } from '../../src/github/pull.js';
import { withRetries } from '../../src/github/retry.js';
import { FakeGitHub, listen } from '../support/fake-github.js';
import { createProbot, setUpGitHub, tokenSession } from '../support/fake-github/clients.js';

function setUp(fault) {
  const world = setUpGitHub();
  const pull = world.repo.openPull({ 'a.txt': 'a' });
  world.github.fail(/\/repos\//, fault);
  return { ...world, pull, session: tokenSession(world) };
}

const spent = (seconds) => ({
  status: 403,
  headers: {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
  },
});

describe('retries', () => {
  it.each([
    ['a server error', { status: 500 }, 250, 375],
    ['an answer that is cut short', { cut: true }, 250, 375],
    ['retry-after', { status: 429, headers: { 'retry-after': '7' } }, 7000, 7000],
    ['a spent quota', spent(100), 1000, 101_000],
    ['an untimed limit', { status: 403, message: 'a secondary rate limit' }, 60_000, 60_000],
  ])('waits out %s', async (_, fault, least, most) => {
    const { session, pull } = setUp({ ...fault, times: 1 });
    expect((await getPull(session, 1)).head_sha).toBe(pull.head);
    expect(session.waits).toHaveLength(1);
    expect(session.waits[0]).toBeGreaterThanOrEqual(least);
    expect(session.waits[0]).toBeLessThanOrEqual(most);
  });

  it.each([
    ['a lasting server error', { status: 503 }, 5],
    ['a lasting retry-after', { status: 403, headers: { 'retry-after': '1' } }, 5],
    ['a lasting untimed limit', { status: 429 }, 3],
    ['a quota that resets in an hour', spent(3600), 1],
    ['a refusal', { status: 403, message: 'Resource not accessible by integration' }, 1],
    ['a missing thing', { status: 404 }, 1],
  ])('gives up on %s', async (_, fault, requests) => {
    const { session, github } = setUp(fault);
    await expect(getPull(session, 1)).rejects.toMatchObject({ status: fault.status });
    expect(github.requests).toHaveLength(requests);
  });

  it("does not repeat an unmarked POST, even through Probot's own retries", async () => {
    const { url, repo, pull } = setUp({ applied: true });
    const octokit = withRetries(await (await createProbot(url, ProbotOctokit)).auth(1));
    const comment = { owner: repo.owner, repo: repo.name, issue_number: 1, body: 'Hello' };
    await expect(octokit.rest.issues.createComment(comment)).rejects.toMatchObject({ status: 502 });
    expect(pull.comments).toHaveLength(1);
  });

  it('asks again when a request hangs', async () => {
    const github = new FakeGitHub();
    const { url, close } = await listen(github);
    onTestFinished(close);
    github.createRepo('acme/iam');
    github.hold(/GET/);
    const octokit = withRetries(new Octokit({ auth: github.issueToken(), baseUrl: url }), {
      requestTimeoutMs: 1000,
      firstDelayMs: 0,
    });
    const { data } = await octokit.rest.repos.get({ owner: 'acme', repo: 'iam' });
    expect(data.full_name).toBe('acme/iam');
  });

  it('describes a failure by its request', async () => {
    const { session, repo } = setUp({ status: 500, message: 'Boom' });
    expect(await getPull(session, 1).catch(describeError)).toBe(
      `GitHub answered 500 to GET /repos/${repo.fullName}/pulls/1: Boom`,
    );
  });
});
