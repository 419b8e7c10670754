import { describe, expect, it } from 'vitest';
import { apiTree } from '../../src/github/api-tree.js';
import { readBlob } from '../../src/github/blobs.js';
import { branchTip, getPull, mergeBase } from '../../src/github/pull.js';
import { setUpGitHub, tokenSession } from '../support/fake-github/clients.js';

function setUp(files) {
  const world = setUpGitHub(files);
  const session = tokenSession(world);
  const treeAt = (sha = world.repo.branches.get('main')) =>
    apiTree(session.octokit, session.repo, sha);
  return { ...world, session, treeAt };
}

describe('the API file tree', () => {
  it('lists files, symlinks and submodules with the ids that git gives them', async () => {
    const { treeAt } = setUp({
      'iam/hello.txt': 'hello\n',
      link: { symlink: '../../outside' },
      vendor: { submodule: 'a'.repeat(40) },
    });
    expect(await treeAt().list()).toMatchObject([
      {
        path: 'iam/hello.txt',
        kind: 'file',
        id: 'ce013625030ba8dba906f756967f9e9ca394464a',
        size: 6,
      },
      { path: 'link', kind: 'symlink' },
      { path: 'vendor', kind: 'submodule' },
    ]);
    expect(Buffer.from(await treeAt().read('link')).toString()).toBe('../../outside');
    await expect(treeAt().read('vendor')).rejects.toThrow('not a file');
  });

  it.each([
    ['UTF-16', Buffer.from('\ufeffAllow group Ü', 'utf16le')],
    ['Windows-1252', Buffer.from([0x63, 0x61, 0x66, 0xe9])],
    ['nothing', Buffer.alloc(0)],
    ['2 MB', Buffer.alloc(2 ** 21, 'x')],
  ])('reads %s byte for byte', async (_, bytes) => {
    expect(bytes.equals(await setUp({ file: bytes }).treeAt().read('file'))).toBe(true);
  });

  it('walks a truncated tree to its last file', async () => {
    const paths = Array.from({ length: 60 }, (_, n) => `d${n % 3}/e${n % 4}/f${n}.policy`);
    const { treeAt, github } = setUp(Object.fromEntries(paths.map((path) => [path, path])));
    github.treeLimit = 10;
    expect((await treeAt().list()).map(({ path }) => path).sort()).toEqual(paths.sort());
  });

  it('fails when one folder is too large to list, and never gives a part', async () => {
    const { treeAt, github } = setUp({ 'big/a': 'a', 'big/b': 'b', 'big/c': 'c' });
    github.treeLimit = 2;
    await expect(treeAt().list()).rejects.toThrow(/too many files.*\/big\//);
  });

  it('downloads a blob once for all commits and readers', async () => {
    const { treeAt, repo, github } = setUp({ same: 'same' });
    const { head } = repo.openPull({ other: 'other' });
    await Promise.all([treeAt().read('same'), treeAt(head).read('same')]);
    await treeAt(head).read('same');
    expect(github.requestsTo(/git\/blobs/)).toHaveLength(1);
    expect(github.requestsTo(/git\/trees/)).toHaveLength(2);
  });

  it('does not remember a failure', async () => {
    const { treeAt, github } = setUp({ file: 'text' });
    const mend = github.fail(/git\/blobs/);
    await expect(treeAt().read('file')).rejects.toMatchObject({ status: 502 });
    mend();
    expect(await treeAt().read('file')).toHaveLength(4);
  });

  it("never gives one repository another's cached blob or tree", async () => {
    const { treeAt, github, repo, session } = setUp({ secret: 'secret' });
    const [{ id }] = await treeAt().list();
    await treeAt().read('secret');
    github.createRepo('acme/other');
    const other = { owner: 'acme', repo: 'other' };
    await expect(readBlob(session.octokit, other, id)).rejects.toMatchObject({ status: 404 });
    const stolen = apiTree(session.octokit, other, repo.branches.get('main'));
    await expect(stolen.list()).rejects.toMatchObject({ status: 404 });
  });
});

describe('the merge base', () => {
  async function find({ session }) {
    return mergeBase(session, await getPull(session, 1), await branchTip(session, 'main'));
  }

  it.each([false, true])('is the fork point; GitHub refuses to compare: %s', async (refuses) => {
    const world = setUp({});
    const pull = world.repo.openPull({ a: '1' });
    world.repo.push(pull, { a: '2' });
    world.repo.commit('main', { b: '1' });
    if (refuses) world.github.fail(/compare/, { status: 422 });
    expect(await find(world)).toBe(pull.baseSha);
  });

  it('is not guessed when the base branch was merged in', async () => {
    const world = setUp({});
    const pull = world.repo.openPull({ a: '1' });
    const tip = world.repo.commit('main', { b: '1' });
    pull.head = world.repo.git.commit({ b: '1' }, [pull.head, tip]);
    expect(await find(world)).toBe(tip);
    world.github.fail(/compare/, { status: 422 });
    await expect(find(world)).rejects.toMatchObject({ status: 422 });
  });
});
