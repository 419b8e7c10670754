import { describe, expect, test } from 'vitest';
import { changedPaths, mayChangeSources } from '../../src/sources/changes.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import { GRANT, OTHER_GRANT, placedStatements, policiesOf, sourcesOf } from '../support/sources.js';

const namesOf = ({ stacks }) => stacks.map(({ name }) => name);

test('each folder is a stack, and `includes` chooses among the files', async () => {
  const files = { 'a.policy': GRANT, 'dev/a.policy': GRANT, 'dev/b.json': [OTHER_GRANT] };
  expect(namesOf(await sourcesOf(files))).toEqual(['.', 'dev']);
  const chosen = await sourcesOf(files, {}, { includes: (path) => path.endsWith('.json') });
  expect(placedStatements(chosen)).toEqual([`dev/b.json:2 ${OTHER_GRANT}`]);
});

describe('symlinks', () => {
  test.each([
    ['a file', { 'prod/ops.policy': '../shared/a.policy' }, ['prod', 'shared']],
    ['a folder', { prod: 'shared' }, ['prod', 'shared']],
    ['a link', { 'prod/iam': '../alias', alias: 'shared' }, ['alias', 'prod/iam', 'shared']],
    ['a file beside it', { 'shared/b.policy': 'a.policy' }, ['shared']],
    ['a folder above it', { 'shared/up': '..', 'shared/self': '.' }, ['shared']],
  ])('to %s keep the lines of the real file', async (_, links, names) => {
    const sources = await sourcesOf({ 'shared/a.policy': GRANT }, links);
    expect(namesOf(sources)).toEqual(names);
    expect(placedStatements(sources)).toEqual(names.map(() => `shared/a.policy:1 ${GRANT}`));
  });

  test.each(['../a.policy', '/etc/a.policy', 'absent', 'a.policy'])(
    'to %s are unread',
    async (target) => {
      const sources = await sourcesOf({}, { 'a.policy': target });
      expect(sources).toMatchObject({ stacks: [], unread: [{ kind: 'file', file: 'a.policy' }] });
    },
  );

  test('that multiply without end are refused', async () => {
    const links = Array.from({ length: 30 }, (_, n) =>
      ['x', 'y'].map((name) => [`d${n}/${name}`, `../d${n + 1}`]),
    );
    await expect(sourcesOf({}, Object.fromEntries(links.flat()))).rejects.toThrow(
      'Symlinked folders',
    );
  });
});

describe('changes', () => {
  /** A tree with ids, which notes what is read. */
  const watched = (files, reads) => {
    const tree = memoryTree(files);
    return {
      list: async () => (await tree.list()).map((entry) => ({ ...entry, id: files[entry.path] })),
      read: (path) => (reads.push(path), tree.read(path)),
    };
  };

  test('are found by content where an id is missing', async () => {
    const base = memoryTree({ same: 'a', edited: 'a', removed: 'a', relinked: 'a' });
    const head = memoryTree({ same: 'a', edited: 'b', added: 'a' }, { relinked: 'a' });
    expect(await changedPaths(base, head)).toEqual(['added', 'edited', 'relinked', 'removed']);
  });

  test.each([
    [{ 'README.md': 'a' }, { 'README.md': 'b' }, false, 0],
    [{ 'package.json': '{}' }, { 'package.json': '[]' }, false, 0],
    [{ 'ci.yml': 'a: 1', 'a.policy': GRANT }, { 'ci.yml': 'a: 2', 'a.policy': GRANT }, false, 2],
    [{ 'a.policy': GRANT }, {}, true, 0],
    [{ 'a.json': `["${GRANT}"]` }, { 'a.json': '[]' }, true, 2],
    [{}, { 'a.jsonnet': `['${GRANT}']` }, true, 1],
    [{ 'main.tf': ' ', 'a.txt': 'a' }, { 'main.tf': ' ', 'a.txt': 'b' }, true, 0],
    [{ 'main.tf': ' ' }, { 'main.tf': ' ' }, false, 0],
  ])('from %j to %j: %s, after %i reads', async (before, after, expected, count) => {
    const reads = [];
    const [base, head] = [watched(before, reads), watched(after, reads)];
    expect(await mayChangeSources(base, head, await changedPaths(base, head))).toBe(expected);
    expect(reads).toHaveLength(count);
  });

  test('count behind a symlink', async () => {
    const tree = (text) => memoryTree({ 'a.txt': text }, { 'a.policy': 'a.txt' });
    expect(await mayChangeSources(tree(GRANT), tree(OTHER_GRANT), ['a.txt'])).toBe(true);
  });
});

test('a file that two trees share is read into the same statements, at its own path', async () => {
  const first = async (files) => policiesOf(await sourcesOf(files))[0].statements[0];
  const shared = await first({ 'a.policy': GRANT });
  expect(await first({ 'a.policy': GRANT, 'b.policy': OTHER_GRANT })).toBe(shared);
  expect((await first({ 'b.policy': GRANT })).origin.file).toBe('b.policy');
  expect((await first({ 'a.policy': OTHER_GRANT })).text).toBe(OTHER_GRANT);
});
