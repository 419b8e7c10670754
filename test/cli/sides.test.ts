import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { reviewSides } from '../../src/cli/sides.js';
import { folderOf, repositoryOf, write } from './support.js';

/** `main` and `topic` have each moved on since they parted, and `topic` has an uncommitted edit. */
function diverged() {
  const { root, git, commit } = repositoryOf({ which: 'fork', 'topic/which': 'folder' });
  git('branch', 'topic');
  commit({ which: 'main' });
  git('checkout', 'topic', '--');
  commit({ which: 'topic' });
  write(root, { which: 'working' });
  return root;
}

async function sides(flags) {
  const { base, head, trusted } = await reviewSides(flags);
  const read = async (tree) => tree && Buffer.from(await tree.read('which')).toString();
  return Promise.all([base, head, trusted].map(read));
}

it.each([
  [{}, ['fork', 'working', 'main']],
  [{ base: 'main', head: 'topic' }, ['fork', 'topic', 'main']],
  [{ head: 'HEAD' }, ['fork', 'topic', 'main']],
  [{ base: 'HEAD' }, ['topic', 'working', undefined]],
  [{ base: 'main', head: './topic' }, ['main', 'folder', undefined]],
  [{ base: './topic', head: 'main' }, ['folder', 'main', undefined]],
])('takes base, head and trusted from %j', async (flags, expected) => {
  expect(await sides({ repo: diverged(), ...flags })).toEqual(expected);
});

it('reviews the whole repository from a folder inside it', async () => {
  expect(await sides({ repo: join(diverged(), 'topic') })).toEqual(['fork', 'working', 'main']);
});

it('compares two folders outside any repository', async () => {
  const root = folderOf({ 'old/which': 'old', 'new/which': 'new' });
  expect(await sides({ repo: root, base: 'old', head: join(root, 'new') })).toEqual([
    'old',
    'new',
    undefined,
  ]);
});

it('says so when the base already holds the head', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await sides({ repo: diverged(), base: 'main', head: 'main~1' });
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining('already holds'));
  stderr.mockRestore();
});

it.each([
  [{ base: 'mian' }, '`mian` is not a branch, tag or commit'],
  [{ head: './gone' }, '`./gone` is not a folder'],
  [{ repo: '/no/such/folder' }, '`/no/such/folder` is not a folder'],
])('refuses %j', async (flags, message) => {
  await expect(reviewSides({ repo: diverged(), ...flags })).rejects.toThrow(message);
});
