import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { appSessions } from '../../src/github/app-session.js';
import { createProbot, setUpGitHub } from '../support/fake-github/clients.js';

const snapshot = (readers, name = 'acme') =>
  JSON.stringify({
    format: 'oci-policy-review/snapshot',
    version: 1,
    captured_at: '2026-01-01T00:00:00Z',
    tenancy: { id: 'ocid1.tenancy.oc1..acme', name },
    readers,
  });

async function setUp(filesFor, options = {}) {
  const { github, repo, url } = setUpGitHub();
  const store = github.createRepo(`${repo.fullName}-store`, filesFor(repo.fullName), options);
  const sessionFor = appSessions(await createProbot(url), {
    grants: [],
    retry: { firstDelayMs: 0 },
  });
  const session = await sessionFor({
    delivery: 'd',
    installation_id: 1,
    repo: { owner: repo.owner, repo: repo.name },
  });
  const fetch = (more = {}) =>
    session.fetchSnapshot({ repository: store.fullName, path: 'live/s.json', ...more });
  return { github, repo, store, session, fetch };
}

const readable = (reader) => ({ 'live/s.json': snapshot([reader.toUpperCase()]) });

describe('a snapshot in another repository', () => {
  it.each([
    ['plain', (text) => text],
    ['gzipped', (text) => gzipSync(text)],
    ['above 1 MB', (text) => text + ' '.repeat(2 ** 21)],
  ])('is read by a reader that it names: %s', async (_, encode) => {
    const { fetch } = await setUp((reader) => ({ 'live/s.json': encode(snapshot([reader])) }));
    expect((await fetch()).tenancy.name).toBe('acme');
  });

  it('is downloaded again only once it has changed', async () => {
    const { fetch, github, store, repo } = await setUp(readable);
    expect(await fetch()).toBe(await fetch());
    expect(github.requestsTo(/contents/).map(({ status }) => status)).toEqual([200, 304]);
    expect(github.requestsTo(/blobs/)).toHaveLength(1);
    store.commit('main', { 'live/s.json': snapshot([repo.fullName], 'newer') });
    expect((await fetch()).tenancy.name).toBe('newer');
  });

  it('is read from a branch or a tag', async () => {
    const { fetch, store, repo } = await setUp(() => ({}));
    store.tags.set('v1', store.commit('nightly', readable(repo.fullName)));
    expect(await fetch({ ref: 'nightly' })).toBe(await fetch({ ref: 'v1' }));
  });

  it('is closed to a reader that was struck off, from the cache and from history', async () => {
    const { fetch, store } = await setUp(readable);
    const old = store.branches.get('main');
    await fetch();
    store.commit('main', { 'live/s.json': snapshot([]) });
    for (const ref of [undefined, old, 'main~1'])
      await expect(fetch({ ref })).rejects.toThrow('cannot be read');
  });

  it.each([
    ['has no readers', () => ({ 'live/s.json': snapshot(undefined) }), {}],
    ['names another reader', (reader) => ({ 'live/s.json': snapshot([`${reader}0`]) }), {}],
    ['does not exist', () => ({}), {}],
    ['is some other file', () => ({ 'live/s.json': '{"password": hunter2}' }), {}],
    ['is in another installation', readable, { installation: 2 }],
    ['is public, and outside any installation', readable, { installation: null, isPrivate: false }],
  ])('is refused in the same words when it %s', async (_, files, options) => {
    const { fetch, store, repo } = await setUp(files, options);
    await expect(fetch()).rejects.toMatchObject({
      message:
        `The snapshot \`live/s.json\` in \`${store.fullName}\` cannot be read. It must be a valid ` +
        'snapshot on a branch or tag of a repository in the same installation, and its `readers` ' +
        `must list \`${repo.fullName}\`.`,
    });
  });

  it.each([
    { repository: 'acme/..' },
    { repository: 'a/b/c' },
    { path: '..' },
    { path: 'a/../../b' },
  ])('is not looked for at %o', async (location) => {
    const { fetch, github } = await setUp(readable);
    await expect(fetch(location)).rejects.toThrow('cannot be read');
    expect(github.requests).toEqual([]);
  });

  it('tells an outage from a refusal', async () => {
    const { fetch, github } = await setUp(readable);
    github.fail(/contents/);
    await expect(fetch()).rejects.toThrow('GitHub did not answer');
  });
});

it('refuses a bucket that the operator has not granted', async () => {
  const { session, repo } = await setUp(readable);
  const location = { region: 'eu-frankfurt-1', namespace: 'acme', bucket: 'iam', object: 's.json' };
  await expect(session.fetchSnapshot(location)).rejects.toThrow(`${repo.fullName} may not read`);
});
