import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { changedPaths } from '../../src/sources/changes.js';
import { directoryTree } from '../../src/sources/trees/directory.js';
import { defaultBranch, mergeBase, resolveRef } from '../../src/sources/trees/git-refs.js';
import { gitTree } from '../../src/sources/trees/git.js';
import { linkResolver } from '../../src/sources/trees/links.js';
import { memoryTree } from '../../src/sources/trees/memory.js';

const LONG_AGO = new Date('2020-01-01');

function folder(files = {}) {
  const dir = fs.mkdtempSync(join(tmpdir(), 'trees-'));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  write(dir, files);
  return dir;
}

function write(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    fs.writeFileSync(join(dir, path), content);
    fs.utimesSync(join(dir, path), LONG_AGO, LONG_AGO);
  }
}

function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  return execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' })
    .toString()
    .trim();
}

function commit(dir, files = {}) {
  write(dir, files);
  git(dir, 'add', '--all');
  git(dir, 'commit', '--no-gpg-sign', '--allow-empty', '-m', 'Change');
  return git(dir, 'rev-parse', 'HEAD');
}

function repository(files) {
  const dir = folder();
  git(dir, 'init', '--initial-branch=main');
  commit(dir, files);
  return dir;
}

async function contents(tree) {
  const read = async ({ path }) => [path, Buffer.from(await tree.read(path)).toString()];
  return Object.fromEntries(await Promise.all((await tree.list()).map(read)));
}

const ODD = { '-a b.yml': '1', 'tab\tand\nline': '', 'sub/é"😀.json': '\n3\n' };

describe('a folder', () => {
  test('is walked without its downloads, and its symlinks are not followed', async () => {
    const outside = folder({ secret: 'x' });
    const dir = folder({ ...ODD, 'node_modules/a': '', 'sub/.terraform/b': '' });
    fs.symlinkSync(outside, join(dir, 'link'));
    const tree = directoryTree(dir);
    expect(await contents(tree)).toEqual({ ...ODD, link: outside });
    for (const path of ['link/secret', join(outside, 'secret'), 'node_modules/a']) {
      await expect(tree.read(path)).rejects.toThrow('no such file');
    }
  });

  test('that is missing is an error', async () => {
    await expect(directoryTree(join(folder(), 'x')).list()).rejects.toThrow('is not a folder');
  });

  test('in a checkout has what would be committed, with ids for unchanged files', async () => {
    const dir = repository({ '.gitignore': 'ignored*', kept: 'a', edited: 'b', deleted: 'c' });
    write(dir, { edited: 'B', added: 'd', ignored: 'e' });
    fs.rmSync(join(dir, 'deleted'));
    const tree = directoryTree(dir);
    expect((await tree.list()).map(({ path, id }) => [path, id])).toEqual([
      ['.gitignore', git(dir, 'rev-parse', 'HEAD:.gitignore')],
      ['added', undefined],
      ['edited', undefined],
      ['kept', git(dir, 'rev-parse', 'HEAD:kept')],
    ]);
    expect(await changedPaths(gitTree(dir, 'HEAD'), tree)).toEqual(['added', 'deleted', 'edited']);
  });

  test('that the checkout ignores is walked', async () => {
    const dir = repository({ '.gitignore': 'out', 'out/a': '1' });
    expect(await contents(directoryTree(join(dir, 'out')))).toEqual({ a: '1' });
  });

  test('does not read through a tracked folder that became a symlink', async () => {
    const [dir, outside] = [repository({ 'sub/a': '1' }), folder({ a: 'secret' })];
    fs.rmSync(join(dir, 'sub'), { recursive: true });
    fs.symlinkSync(outside, join(dir, 'sub'));
    expect(await contents(directoryTree(dir))).toEqual({ sub: outside });
  });

  test('keeps what a sparse checkout left off the disk', async () => {
    const dir = repository({ 'a/x': '1', 'b/y': '2' });
    git(dir, 'sparse-checkout', 'set', 'a');
    expect(await contents(directoryTree(dir))).toEqual({ 'a/x': '1', 'b/y': '2' });
  });
});

describe('a commit', () => {
  test('gives its own files, whatever their names', async () => {
    const dir = repository(ODD);
    commit(dir, { later: '' });
    expect(await contents(gitTree(dir, 'HEAD~1'))).toEqual(ODD);
    expect(await contents(gitTree(join(dir, 'sub'), 'main'))).toEqual({ 'é"😀.json': '\n3\n' });
  });

  test.runIf(process.platform === 'linux')('keeps apart names that are not UTF-8', async () => {
    const dir = repository({});
    for (const name of ['\xe8', '\xe9'])
      fs.writeFileSync(Buffer.from(`${dir}/${name}`, 'latin1'), name);
    commit(dir);
    for (const tree of [gitTree(dir, 'HEAD'), directoryTree(dir)]) {
      expect(await contents(tree)).toEqual({ '\\xe8': 'è', '\\xe9': 'é' });
    }
  });

  test('gives files that are larger than a pipe holds, and those that come after', async () => {
    const files = { a: 'x\n'.repeat(200_000), b: '', c: `${'0'.repeat(40)} blob 1\n` };
    expect(await contents(gitTree(repository(files), 'main'))).toEqual(files);
  });

  test('is seen as soon as it is made, loose or packed', async () => {
    const dir = repository({ a: '1' });
    for (const a of ['loose', 'packed']) {
      await contents(gitTree(dir, 'main'));
      commit(dir, { a });
      if (a === 'packed') git(dir, 'gc', '--quiet');
      expect(await contents(gitTree(dir, 'main'))).toEqual({ a });
    }
  });

  test('of a partial clone gives the files that are there', async () => {
    const origin = repository({ a: 'x'.repeat(5000), b: 'small' });
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    const dir = folder();
    git(dir, 'clone', '--bare', '--filter=blob:limit=1k', `file://${origin}`, '.');
    const tree = gitTree(dir, 'main');
    const [large, small] = await Promise.allSettled([tree.read('a'), tree.read('b')]);
    expect(large.reason.message).toContain('lacks the content');
    expect(small.value.toString()).toBe('small');
  });

  test('and a checkout are read without running the programs of their config', async () => {
    const dir = repository({ '.gitattributes': '* filter=mark', a: '1' });
    const marker = join(folder(), 'ran');
    for (const key of ['core.fsmonitor', 'filter.mark.clean', 'filter.mark.smudge']) {
      git(dir, 'config', key, `touch '${marker}'; cat`);
    }
    write(dir, { a: '2' });
    expect(await changedPaths(gitTree(dir, 'HEAD'), directoryTree(dir))).toEqual(['a']);
    expect(fs.existsSync(marker)).toBe(false);
  });
});

describe('refs', () => {
  test.each(['absent', '--all', '-h', '^main', 'main..main', '', 'main\nmain', '@{upstream}'])(
    '%j is refused',
    async (ref) => {
      await expect(gitTree(repository({}), ref).list()).rejects.toThrow('is not a branch, tag or');
    },
  );

  test('need a repository', async () => {
    await expect(resolveRef(folder(), 'HEAD')).rejects.toThrow('not a git repository');
  });

  test('give the default branch and the merge base, or say that the clone is shallow', async () => {
    const origin = repository({});
    const fork = commit(origin, { a: '1' });
    git(origin, 'switch', '--create', 'feature');
    commit(origin, { b: '1' });
    git(origin, 'switch', 'main');
    commit(origin, { c: '1' });
    expect(await defaultBranch(origin)).toBe('main');
    expect(await mergeBase(origin, 'main', 'feature')).toBe(fork);

    const clone = folder();
    git(clone, 'clone', '--depth=1', '--no-single-branch', `file://${origin}`, '.');
    expect(await defaultBranch(clone)).toBe('origin/main');
    await expect(resolveRef(clone, 'feature')).rejects.toThrow('Did you mean `origin/feature`?');
    await expect(mergeBase(clone, 'main', 'origin/feature')).rejects.toThrow('fetch-depth: 0');
  });
});

describe('symlinks', () => {
  const links = { 'env/m': '../lib/m', chain: 'env/m', loop: 'loop', up: '..', absolute: '/etc' };

  test.each([
    ['lib/./m/', 'lib/m'],
    ['env/m/main.tf', 'lib/m/main.tf'],
    ['chain/../n', 'lib/n'],
    ['env/..', '.'],
    ['loop/a', undefined],
    ['up/a', undefined],
    ['absolute/hosts', undefined],
    ['../a', undefined],
    ['/a', undefined],
  ])('%s leads to %s', async (path, target) => {
    const resolve = await linkResolver(memoryTree({ 'lib/m/main.tf': '' }, links));
    expect(await resolve(path)).toBe(target);
  });
});
