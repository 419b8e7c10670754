import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { readSnapshotFile } from '../../src/snapshot/read.js';
import { keepAdditions, readReplaced } from '../../src/snapshot/replace.js';
import { serialiseSnapshot } from '../../src/snapshot/serialise.js';
import { writeSnapshotFile } from '../../src/snapshot/write.js';
import { folderOf } from '../cli/support.js';
import { problemsOf, snapshotOf } from './support.js';

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, writeFile: vi.fn(real.writeFile) };
});

/** Every list and every key backwards, but for the statements of a policy. */
function backwards(value, key = '') {
  if (typeof value !== 'object' || key === 'statements') return value;
  if (Array.isArray(value)) return value.map((item) => backwards(item)).reverse();
  return Object.fromEntries(
    Object.entries(value)
      .map(([name, part]) => [name, backwards(part, name)])
      .reverse(),
  );
}

test('the same content gives the same text, with a line for each statement', async () => {
  const snapshot = await snapshotOf();
  const text = serialiseSnapshot(snapshot);
  expect(serialiseSnapshot(backwards(snapshot))).toBe(text);
  expect(text).toContain(
    '\n      "Allow group Administrators to manage all-resources in tenancy",\n',
  );
});

test('a name that ends in .gz is gzipped', async () => {
  const [snapshot, file] = [await snapshotOf(), join(folderOf(), 's.json.gz')];
  await writeSnapshotFile(file, snapshot);
  expect(gunzipSync(readFileSync(file)).toString()).toBe(serialiseSnapshot(snapshot));
  expect(await readSnapshotFile(file)).toEqual(snapshot);
});

test('a private file stays private, and a link to it stays a link', async () => {
  const folder = folderOf({ 's.json': 'old' });
  const [file, link] = [join(folder, 's.json'), join(folder, 'link.json')];
  chmodSync(file, 0o600);
  symlinkSync('s.json', link);
  await writeSnapshotFile(link, await snapshotOf());
  expect((await readSnapshotFile(file)).tenancy.name).toBe('acme');
  expect([statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o600, true]);
});

test('a disk that fills up leaves the old file, and nothing else', async () => {
  const [folder, snapshot] = [folderOf({ 's.json': 'old' }), await snapshotOf()];
  vi.mocked(writeFile).mockImplementationOnce(async (path) => {
    await writeFile(path, '{');
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  expect(await problemsOf(() => writeSnapshotFile(join(folder, 's.json'), snapshot))).toEqual([
    's.json: Cannot write it: the disk is full.',
  ]);
  expect(readdirSync(folder)).toEqual(['s.json']);
  expect(readFileSync(join(folder, 's.json'), 'utf8')).toBe('old');
});

test('what people added is kept for the same tenancy, and only for it', async () => {
  const built = { snapshot: await snapshotOf(), warnings: [] };
  const old = { ...structuredClone(built.snapshot), readers: ['acme/app'], note: 'Ours' };
  old.groups[0].owner = 'Security';
  expect(keepAdditions(built, old)).toEqual({ snapshot: old, warnings: [] });
  expect(keepAdditions(built, { ...old, tenancy: { id: 'other' } })).toEqual({
    snapshot: built.snapshot,
    warnings: [expect.stringContaining('no snapshot of this tenancy')],
  });
});

test('a damaged file may be replaced, but not a newer one or one in no folder', async () => {
  const folder = folderOf({
    damaged: '{',
    newer: JSON.stringify({ ...(await snapshotOf()), version: 2 }),
  });
  expect(await readReplaced(join(folder, 'damaged'))).toEqual({});
  expect((await problemsOf(() => readReplaced(join(folder, 'newer'))))[0]).toContain('is newer');
  expect((await problemsOf(() => readReplaced(join(folder, 'a/b'))))[0]).toContain('Cannot write');
});
