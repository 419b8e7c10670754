import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { textOptions, writeOutput } from '../../src/cli/output.js';
import { folderOf } from './support.js';

afterEach(() => vi.unstubAllGlobals());

it.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('with a terminal %j and %j, colour is %j', (isTTY, env, colour) => {
  vi.stubGlobal('process', { ...process, env, stdout: { isTTY, columns: 80 } });
  expect(textOptions().colour).toBe(colour);
  expect(textOptions({ out: 'file' }).colour).toBeUndefined();
});

it.each([
  [true, '100', 80],
  [false, '100', 100],
  [false, 'wide', undefined],
])('with a terminal %j and COLUMNS=%s, the width is %j', (isTTY, COLUMNS, width) => {
  vi.stubGlobal('process', { ...process, env: { COLUMNS }, stdout: { isTTY, columns: 80 } });
  expect(textOptions().width).toBe(width);
});

it('replaces a file through a symlink, keeping its mode and leaving nothing behind', async () => {
  const root = folderOf({ real: 'old' });
  chmodSync(join(root, 'real'), 0o600);
  symlinkSync('real', join(root, 'link'));
  await writeOutput('new', { out: join(root, 'link') });
  expect(readFileSync(join(root, 'real'), 'utf8')).toBe('new\n');
  expect(statSync(join(root, 'real')).mode & 0o777).toBe(0o600);
  expect(lstatSync(join(root, 'link')).isSymbolicLink()).toBe(true);
  expect(readdirSync(root)).toEqual(['link', 'real']);
});

it.each([
  ['missing/out', 'no such file or folder'],
  ['.', 'it is a folder'],
])('says why it cannot write %s', async (path, reason) => {
  await expect(writeOutput('', { out: join(folderOf(), path) })).rejects.toThrow(reason);
});
