import { describe, expect, it } from 'vitest';
import { events } from '../support/fake-github.js';
import { setUpBot } from '../support/fake-github/bot.js';
import {
  BASE,
  BROKEN,
  CONFIG,
  HARMLESS,
  RISKY,
  SNAPSHOT,
  UNRELATED,
  withStatements,
} from '../support/fake-github/changes.js';
import { times } from '../support/random.js';

describe('a signed pull_request webhook', () => {
  it('completes one check with annotations, and keeps one comment in step', async () => {
    const { open, push, check, own, repo } = await setUpBot(BASE);
    const pull = await open(RISKY, { fork: true });
    expect(repo.checkRuns).toMatchObject([{ name: 'OCI policy review', conclusion: 'failure' }]);
    expect(check(pull).annotations[0]).toMatchObject({
      path: 'iam/main.policy',
      start_line: 2,
      annotation_level: 'failure',
    });
    expect(own(pull)[0].body).toContain('❌ Access widens');
    expect(own(pull)[0].body).toContain(`${repo.url}/blob/${pull.head}/iam/main.policy#L2`);

    await push(pull, HARMLESS);
    expect(check(pull).conclusion).toBe('success');
    await push(pull, BASE);
    expect(own(pull).map(({ body }) => body)).toEqual([
      expect.stringContaining('No policy changes'),
    ]);
  });

  it('does nothing when the signature is wrong', async () => {
    const { send, repo, github } = await setUpBot(BASE);
    expect(await send(events.pullRequest(repo, repo.openPull(RISKY)), 'another')).toBe(400);
    expect(github.requests).toEqual([]);
  });

  it('gives thousands of unrelated files a green check and no comment, and reads none', async () => {
    const { open, check, github } = await setUpBot(BASE);
    const pull = await open(Object.fromEntries(times(4000, (n) => [`web/${n}.js`, `${n}`])));
    expect([check(pull).conclusion, pull.comments]).toEqual(['success', []]);
    expect(github.requestsTo(/blobs/)).toEqual([]);
  });

  it('finds a policy among thousands of files in a truncated tree, on GitHub Enterprise', async () => {
    const { open, check, github } = await setUpBot(BASE, { apiUrl: 'https://git.example/api/v3' });
    github.treeLimit = 3000;
    const files = times(4000, (n) => [`a/${n % 4}/${n}.js`, `${n}`]);
    const pull = await open({ ...Object.fromEntries(files), ...BROKEN });
    expect(check(pull).annotations).toMatchObject([
      { title: expect.stringContaining('syntax-error') },
    ]);
  });

  it('keeps within the limits when there are hundreds of findings', async () => {
    const { open, check, own } = await setUpBot(BASE);
    const pull = await open(
      withStatements(...times(400, (n) => `Allow group ${'é'.repeat(90)}${n} to`)),
    );
    expect(check(pull).annotations.length).toBeGreaterThanOrEqual(400);
    for (const text of [check(pull).output.summary, own(pull)[0].body]) {
      expect(text).toContain('Not shown, for lack of room');
    }
  });

  it("judges by the base branch's tip, and from the merge base", async () => {
    const { repo, send, check } = await setUpBot(BASE);
    const pull = repo.openPull(HARMLESS);
    repo.commit('main', {
      [CONFIG]: 'gate:\n  new_access: approve\n',
      'b/b.policy': 'Allow group B to read vcns in tenancy',
    });
    await send(events.pullRequest(repo, pull));
    expect(check(pull).output.title).toBe('Access widens: new access needs approval');
  });

  it('reads a snapshot in another repository only if it names this one', async () => {
    const config = 'snapshot: { repository: acme/state, path: tenancy.json }\n';
    const { open, push, check, github, repo } = await setUpBot({ ...BASE, [CONFIG]: config });
    const state = github.createRepo('acme/state', { 'tenancy.json': SNAPSHOT });
    const pull = await open(HARMLESS);
    expect(check(pull)).toMatchObject({
      conclusion: 'failure',
      output: { summary: expect.stringContaining('readers') },
    });

    const opened = { ...JSON.parse(SNAPSHOT), readers: [repo.fullName] };
    state.commit('main', { 'tenancy.json': JSON.stringify(opened) });
    await push(pull, UNRELATED);
    expect(check(pull)).toMatchObject({
      conclusion: 'success',
      output: { summary: expect.stringContaining('2 users') },
    });
  });
});

describe('a fault', () => {
  it.each([/compare/, /git\/trees/, /git\/blobs/, /pulls\/1$/])(
    'in %s fails the check, with the reason',
    async (path) => {
      const { open, check, github } = await setUpBot(BASE);
      github.fail(path, { status: 403, message: 'Not for you' });
      expect(check(await open(HARMLESS))).toMatchObject({
        conclusion: 'failure',
        output: { summary: expect.stringContaining('Not for you') },
      });
    },
  );

  it.each([/comments/, /^GET .*check-runs/, /^GET \/app$/, /git\/ref/])(
    'in %s leaves the verdict alone',
    async (path) => {
      const { open, push, check, github, own } = await setUpBot(BASE);
      github.fail(path, { status: 404 });
      const pull = await open(RISKY);
      await push(pull, HARMLESS);
      expect(check(pull).conclusion).toBe('success');
      expect(own(pull).length).toBeLessThan(2);
    },
  );

  it('in the config is named', async () => {
    const { open, check } = await setUpBot({ ...BASE, [CONFIG]: 'version: 1\ngates: {}\n' });
    const { conclusion, output } = check(await open(HARMLESS));
    expect([conclusion, output.summary]).toEqual([
      'failure',
      expect.stringContaining('unknown key, `gates`'),
    ]);
  });

  it('in an expensive comparison is worked round', async () => {
    const { open, check, github } = await setUpBot(BASE);
    github.fail(/compare/, { status: 422 });
    expect(check(await open(HARMLESS)).conclusion).toBe('success');
  });
});

describe('the result is never stale', () => {
  it('after duplicate and late deliveries', async () => {
    const { repo, send, own } = await setUpBot(BASE);
    const pull = repo.openPull(HARMLESS);
    const late = events.pullRequest(repo, pull);
    repo.push(pull, RISKY);
    for (const event of [late, late]) await send(event);
    expect(repo.checkRuns).toMatchObject([{ head_sha: pull.head, conclusion: 'failure' }]);
    expect(own(pull)).toHaveLength(1);
  });

  it('when a push overtakes a slow review', async () => {
    const { repo, send, own, github, check } = await setUpBot(BASE);
    const pull = repo.openPull(HARMLESS);
    const { reached, release } = github.hold(/blobs/);
    const slow = send(events.pullRequest(repo, pull));
    await reached;
    repo.push(pull, RISKY);
    release();
    await slow;
    expect(own(pull)).toEqual([]);
    await send(events.pullRequest(repo, pull, 'synchronize'));
    expect(check(pull).conclusion).toBe('failure');
  });

  it('when the base branch is changed, though a new title starts nothing', async () => {
    const { repo, send, open, check } = await setUpBot(BASE);
    repo.commit('risky', RISKY);
    const pull = await open(UNRELATED, { base: 'risky' });
    await send(events.pullRequest(repo, pull, 'edited', { changes: { title: { from: 'a' } } }));
    expect(repo.checkRuns).toMatchObject([{ conclusion: 'success' }]);
    pull.base = 'main';
    await send(events.pullRequest(repo, pull, 'edited', { changes: { base: {} } }));
    expect(check(pull).conclusion).toBe('failure');
  });

  it('when a second pull request would pass the same commit', async () => {
    const { repo, open, check } = await setUpBot(BASE);
    const pull = await open(RISKY);
    repo.branches.set('copy', pull.head);
    await open({}, { base: 'copy', head: pull.head });
    expect(check(pull).output.title).toBe('This commit fails its review in pull request #1');
  });

  it.each(['rerequested', 'requested_action', 'suite'])(
    "after a fork's re-run button: %s",
    async (action) => {
      const { repo, send, open, check, github } = await setUpBot(BASE);
      const mend = github.fail(/compare/, { status: 403 });
      const pull = await open(HARMLESS, { fork: true });
      mend();
      await send(
        action === 'suite'
          ? events.checkSuite(repo, pull.head)
          : events.checkRun(repo, check(pull), action),
      );
      expect(repo.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
    },
  );

  it('when two changes that pass apart fail together in the merge queue', async () => {
    const { repo, send, open, check } = await setUpBot(BASE);
    const scenario = `scenarios:\n  - { name: No, principal_key: group:Default/Ops, compartment_path: ROOT/Apps, permissions: [INSTANCE_INSPECT], expect: deny }\n`;
    const pulls = [await open({ 'iam/scenarios.yaml': scenario }), await open(HARMLESS)];
    expect(pulls.map((pull) => check(pull).conclusion)).toEqual(['success', 'success']);
    const group = repo.enqueue(pulls[1], repo.enqueue(pulls[0]).head_sha);
    await send(events.mergeGroup(repo, group));
    await send(events.checkRun(repo, repo.latestCheck(group.head_sha)));
    const titles = repo.checksOn(group.head_sha).map(({ output }) => output.title);
    expect(titles).toEqual(times(2, () => 'Access widens: 1 failed scenario'));
  });
});
