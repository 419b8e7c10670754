import { describe, expect, it } from 'vitest';
import { events } from '../support/fake-github.js';
import { setUpBot } from '../support/fake-github/bot.js';
import { SECRET_STATEMENT, WITH_SNAPSHOT, withStatements } from '../support/fake-github/changes.js';

const CHANGE = withStatements(
  'Allow group Interns to manage policies in tenancy',
  "Allow group Ops to read instances in compartment Apps where request.region = 'phx'",
);

async function setUp(options = {}) {
  const world = await setUpBot(WITH_SNAPSHOT, options);
  const pull = await world.open(CHANGE, { author: 'outsider' });
  const ask = async (text, login = 'writer') =>
    (await world.say(pull, login, `/policy ${text}`)).text;
  return { ...world, pull, ask };
}

describe('a command', () => {
  it.each([
    ['help', ['/policy simulate PRINCIPAL', '/policy approve REASON']],
    ['simulte a b c', ['no command `simulte`', '/policy simulate PRINCIPAL']],
    [
      'simulate user:Default/anita GetInstance ROOT/Apps request.region=phx',
      ['denied before, allowed after', 'main.policy#L3'],
    ],
    ['simulate Ops INSTANCE_READ ROOT/Apps', ['denied before, unknown after', '`request.region`']],
    ['simulate Ops GetInstence ROOT/Apps', ['Did you mean `GetInstance`']],
    ['who-can BUCKET_DELETE ROOT/Apps', ['`Ops`', '`anita`', SECRET_STATEMENT]],
    ['who-can DeleteBucket ROOT/Aps', ['could not be run', 'Did you mean `Apps`']],
    ['can group:Default/Interns', ['manage `policies`']],
    ['explain privilege-escalation', ['`Interns`', 'unless it is approved', 'Gains']],
    ['explain nothing', ['no finding `nothing`', 'privilege-escalation']],
    [
      'what-if Allow group Auditors to use keys in compartment Apps',
      ['Access widens', '`Auditors`', 'use `keys`'],
    ],
    ['what-if Allow group Auditors to', ['syntax-error']],
  ])('answers `%s`', async (text, parts) => {
    const { ask, repo } = await setUp();
    const answer = await ask(text);
    for (const part of parts) expect(answer).toContain(part);
    expect(repo.checkRuns).toHaveLength(1);
  });

  it('explains a finding by the id that the review shows', async () => {
    const { ask, own, pull } = await setUp();
    const [, id] = /privilege-escalation · `(\w+)`/.exec(own(pull)[0].body);
    expect(await ask(`explain ${id}`)).toContain('### 1 finding');
  });

  it('is acknowledged, and answered even where reactions are refused', async () => {
    const { say, pull, github } = await setUp();
    expect((await say(pull, 'writer', '/policy help')).comment.reacted).toEqual(['eyes']);
    github.fail(/reactions/, { status: 403 });
    expect((await say(pull, 'writer', '/policy help')).text).toContain('Commands');
  });

  it('reviews again for a writer or the author', async () => {
    const { ask, repo } = await setUp();
    for (const login of ['writer', 'outsider', 'stranger']) await ask('review', login);
    expect(repo.checkRuns).toHaveLength(3);
  });

  it('reveals nothing without write access', async () => {
    const { ask, repo } = await setUp();
    repo.collaborators.set('outsider', 'triage');
    for (const text of ['simulate Ops A B', 'who-can A B', 'can Ops', 'explain a', 'what-if a']) {
      expect(await ask(text, 'outsider')).toContain('needs write access');
    }
  });

  it('does nothing from a bot, in a quote or on an issue', async () => {
    const { say, send, repo, pull, github } = await setUp();
    const before = github.requests.length;
    await say(pull, 'helper[bot]', '/policy help');
    await say(pull, 'writer', '> /policy help');
    const event = events.issueComment(repo, pull, repo.comment(pull, 'writer', '/policy help'));
    delete event.payload.issue.pull_request;
    await send(event);
    expect(github.requests).toHaveLength(before);
  });

  it('gives back its own words as text', async () => {
    const { ask } = await setUp();
    const text = '"`@admin<img/src=x><!--oci-policy-review-->"';
    for (const command of [
      text,
      `can ${text}`,
      `explain ${text}`,
      `simulate ${text} a ROOT`,
      `what-if ${text}`,
    ]) {
      const outsideCode = (await ask(command)).replace(/^.*\n/, '').replace(/(?<!\\)`[^`<]*`/g, '');
      expect(outsideCode).not.toMatch(/@admin|<img|<!--/);
    }
  });

  it('names no user and no statement of the snapshot in a public repository', async () => {
    const { ask, own, pull } = await setUp({ isPrivate: false });
    expect(await ask('who-can BUCKET_DELETE ROOT/Apps')).toContain('2 users');
    expect(await ask('simulate Ops DeleteBucket ROOT/Apps')).toContain('allowed before and after');
    expect(await ask('can Ops')).toContain('manage `buckets`');
    expect(await ask('can user:Default/bruno')).toContain('cannot ask about a user');
    await ask('what-if Allow group Ops to read buckets in compartment Apps');
    const all = own(pull)
      .map(({ body }) => body)
      .join();
    expect(all).not.toMatch(/anita|bruno/);
    expect(all).not.toContain(SECRET_STATEMENT);
  });
});
