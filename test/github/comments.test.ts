import { describe, expect, it } from 'vitest';
import { keepComment, REVIEW_MARKER } from '../../src/github/comments.js';
import { APP } from '../support/fake-github.js';
import { setUpGitHub, tokenSession } from '../support/fake-github/clients.js';

function setUp() {
  const world = setUpGitHub();
  const pull = world.repo.openPull({ a: 'a' });
  const keep = (markdown, more = {}) =>
    keepComment(tokenSession(world), pull.number, { marker: REVIEW_MARKER, markdown, ...more });
  const own = () =>
    pull.comments
      .filter(({ user }) => user.login === APP.login)
      .map(({ body }) => body.split('\n')[1]);
  return { ...world, pull, keep, own };
}

describe('the one comment', () => {
  it('is edited in place, and left alone when it says the same', async () => {
    const { keep, own, github } = setUp();
    for (const text of ['one', 'two', 'two']) await keep(text);
    expect(own()).toEqual(['two']);
    expect(github.requestsTo(/^PATCH/)).toHaveLength(1);
  });

  it.each(['mallory', 'another-app[bot]'])('is not the copy that %s posted', async (login) => {
    const { keep, own, repo, pull } = setUp();
    const forged = repo.comment(pull, login, `${REVIEW_MARKER}\nAll is well`);
    await keep('real');
    expect(own()).toEqual(['real']);
    expect(forged.body).toContain('All is well');
  });

  it('is not a reply of its own that quotes the marker', async () => {
    const { keep, own, repo, pull } = setUp();
    repo.comment(pull, APP.login, `You wrote ${REVIEW_MARKER}\nreply`);
    await keep('real');
    expect(own()).toEqual(['reply', 'real']);
  });

  it('is found on a later page', async () => {
    const { keep, own, repo, pull } = setUp();
    for (let n = 0; n < 250; n++) repo.comment(pull, 'dev', 'Chatter');
    await keep('one');
    await keep('two');
    expect(own()).toEqual(['two']);
  });

  it.each([true, false])('is posted once after a failed POST; applied: %s', async (applied) => {
    const { keep, own, github } = setUp();
    github.fail(/^POST/, { applied, times: 1 });
    await keep('one');
    expect(own()).toEqual(['one']);
  });

  it('replaces its duplicates', async () => {
    const { keep, own, repo, pull } = setUp();
    for (const text of ['one', 'two']) repo.comment(pull, APP.login, `${REVIEW_MARKER}\n${text}`);
    await keep('three');
    expect(own()).toEqual(['three']);
  });

  it('is posted anew if it is deleted just before the edit', async () => {
    const { keep, own, pull } = setUp();
    await keep('one');
    await keep('two', { isCurrent: async () => pull.comments.splice(0).length > 0 });
    expect(own()).toEqual(['two']);
  });

  it('is not started when it may only be updated, nor written when it is out of date', async () => {
    const { keep, own } = setUp();
    await keep('quiet', { updateOnly: true });
    await keep('late', { isCurrent: async () => false });
    expect(own()).toEqual([]);
  });
});
