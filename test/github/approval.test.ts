import { describe, expect, it } from 'vitest';
import { APP, events } from '../support/fake-github.js';
import { setUpBot } from '../support/fake-github/bot.js';
import {
  BASE,
  BROKEN,
  CONFIG,
  HARMLESS,
  RISKIER,
  RISKY,
  RISKY_STATEMENT,
  UNRELATED,
  withStatements,
} from '../support/fake-github/changes.js';

const APPROVE = '/policy approve Needed for the migration';

async function setUp(files = {}, change = RISKY) {
  const world = await setUpBot({ ...BASE, ...files });
  const pull = await world.open(change);
  const passes = () => world.check(pull).conclusion === 'success';
  return { ...world, pull, passes, approve: (login) => world.say(pull, login, APPROVE) };
}

describe('an approval', () => {
  it('passes the check, which shows who gave it and why', async () => {
    const { approve, check, pull, own } = await setUp();
    expect((await approve('admin')).text).toContain(`Approved at ${pull.head.slice(0, 7)}`);
    expect(check(pull).conclusion).toBe('success');
    for (const text of [check(pull).output.summary, own(pull)[0].body]) {
      expect(text).toContain('Approved by `admin`**: Needed for the migration');
    }
  });

  it('outlasts a restart and an unrelated push, and carries into the merge queue', async () => {
    const { approve, restart, push, pull, passes, repo, send } = await setUp();
    await approve('admin');
    await restart();
    await push(pull, { ...UNRELATED, ...withStatements('', RISKY_STATEMENT) });
    expect(passes()).toBe(true);
    const group = repo.enqueue(pull);
    await send(events.mergeGroup(repo, group));
    expect(repo.latestCheck(group.head_sha).conclusion).toBe('success');
  });

  it.each([
    ['findings', RISKIER],
    [
      'gained access',
      withStatements(
        RISKY_STATEMENT,
        'Allow service faas to read repos in tenancy',
        'Endorse group Ops to read buckets in any-tenancy',
      ),
    ],
  ])('is void once the %s change', async (_, change) => {
    const { approve, push, pull, passes } = await setUp();
    await approve('admin');
    await push(pull, change);
    expect(passes()).toBe(false);
  });

  it.each([
    ['dev', APPROVE, 'The author'],
    ['writer', APPROVE, 'admins can approve'],
    ['stranger', APPROVE, 'admins can approve'],
    ['admin', '/policy approve', 'needs a reason'],
  ])('is refused to %s saying `%s`', async (login, body, answer) => {
    const { say, pull, passes } = await setUp();
    expect((await say(pull, login, body)).text).toContain(answer);
    expect(passes()).toBe(false);
  });

  it.each([
    [BROKEN, 'A syntax error cannot be approved'],
    [HARMLESS, 'Nothing to approve'],
  ])('is not given for everything', async (change, answer) => {
    const { approve, repo } = await setUp({}, change);
    expect((await approve('admin')).text).toContain(answer);
    expect(repo.checkRuns).toHaveLength(1);
  });

  it.each([
    ['Sam', true],
    ['tess', true],
    ['admin', false],
    ['writer', false],
  ])("follows the base branch's config: %s", async (login, allowed) => {
    const config = (user) => ({
      [CONFIG]: `approval: { users: [${user}], teams: [gone, '@acme/security'] }`,
    });
    const { approve, passes, github } = await setUp(config('sam'), {
      ...RISKY,
      ...config('writer'),
    });
    github.teams.set('acme/security', ['tess']);
    await approve(login);
    expect(passes()).toBe(allowed);
  });

  it('ends with the right to give it', async () => {
    const { approve, passes, repo, push, pull } = await setUp();
    await approve('admin');
    repo.collaborators.delete('admin');
    await push(pull, UNRELATED);
    expect(passes()).toBe(false);
  });

  it('is answered once, however often it is delivered', async () => {
    const { approve, send, repo, pull, own, passes } = await setUp();
    const { comment } = await approve('admin');
    await send(events.issueComment(repo, pull, comment));
    expect([own(pull).length, passes()]).toEqual([2, true]);
  });

  it.each([true, false])(
    'misses a push that its giver cannot have read; reviewed: %s',
    async (reviewed) => {
      const { repo, pull, send, push, own, passes } = await setUp();
      const comment = repo.comment(pull, 'admin', APPROVE);
      if (reviewed) await push(pull, RISKIER);
      else repo.push(pull, RISKIER);
      await send(events.issueComment(repo, pull, comment));
      expect(own(pull).at(-1).body).toContain('changed since you wrote');
      expect(passes()).toBe(false);
    },
  );
});

describe('an edited comment', () => {
  it('gives no approval', async () => {
    const { repo, pull, send, passes } = await setUp();
    const comment = repo.editComment(repo.comment(pull, 'admin', 'Hm'), APPROVE);
    await send(events.issueComment(repo, pull, comment, 'edited', 'Hm'));
    await send(events.issueComment(repo, pull, comment));
    expect(passes()).toBe(false);
  });

  it.each([
    ['comment', 'edited'],
    ['comment', 'deleted'],
    ['reply', 'edited'],
    ['reply', 'deleted'],
  ])('withdraws one at once: the %s is %s', async (which, action) => {
    const { approve, repo, pull, send, passes } = await setUp();
    const target = (await approve('admin'))[which];
    const { body } = target;
    if (action === 'edited') repo.editComment(target, `${body}!`);
    else pull.comments.splice(pull.comments.indexOf(target), 1);
    await send(events.issueComment(repo, pull, target, action, body));
    expect(passes()).toBe(false);
  });

  it('cannot move one to another change, even if the edit leaves no trace', async () => {
    const { approve, pull, push, own, passes } = await setUp();
    const { reply } = await approve('admin');
    await push(pull, RISKIER);
    const [, digest] = /digest (\w+)/.exec(own(pull)[0].body);
    reply.body = reply.body.replace(/approval \w+/, `approval ${digest}`);
    await push(pull, UNRELATED);
    expect(passes()).toBe(false);
  });

  it('cannot move one to another pull request', async () => {
    const { approve, open, push, check } = await setUp();
    const { comment, reply } = await approve('admin');
    const other = await open({ ...RISKY, other: '' });
    other.comments.push(comment, reply);
    await push(other, UNRELATED);
    expect([reply.user.login, check(other).conclusion]).toEqual([APP.login, 'failure']);
  });
});
