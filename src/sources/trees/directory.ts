import { constants, lstatSync, readdirSync, statSync, type BigIntStats } from 'node:fs';
import { readFile, readlink } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import pLimit from 'p-limit';
import { remember } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { FileTree, TreeEntry } from '../types.js';
import { isDownloaded, pathOf, treeOf, type Readable } from './entries.js';
import { blobReader } from './git-blobs.js';
import { listCheckout, type Tracked } from './git-index.js';
import { gitObject, kindOfMode } from './git.js';

/** macOS lets a process open only 256 files at once. */
const whenFree = pLimit(32);

/**
 * The files of a folder. In a git checkout, those that `git add --all` would leave staged.
 * Paths named `raw` are bytes held as Latin-1, since a file's name need not be UTF-8.
 */
export function directoryTree(dir: string): FileTree {
  const root = resolve(dir);
  return treeOf(async () => {
    if (!onDisk(dir, () => statSync(root))?.isDirectory()) {
      throw new InputError({ message: `\`${dir}\` is not a folder.`, hint: 'Check the path.' });
    }
    const checkout = await listCheckout(root);
    return checkout === undefined ? walk(root, '') : checkedOut(root, checkout);
  });
}

function walk(root: string, folder: string): Readable[] {
  const list = (): string[] => readdirSync(locate(root, folder), 'latin1');
  return (onDisk(pathOf(folder), list) ?? []).flatMap((name) => {
    const raw = posix.join(folder, name);
    const status = isDownloaded(name) ? undefined : statusOf(root, raw);
    if (status === undefined) return [];
    return status.isDirectory() ? walk(root, raw) : readableAt(root, raw, status);
  });
}

function checkedOut(root: string, paths: Map<string, Tracked | undefined>): Readable[] {
  const readBlob = blobReader(root);
  const folders = new Map([['.', true]]);
  // A tracked file's folder may since have become a symlink.
  const isRealFolder = (raw: string): boolean =>
    remember(folders, raw, () => {
      return isRealFolder(posix.dirname(raw)) && statusOf(root, raw)?.isDirectory() === true;
    });

  return [...paths].flatMap(([raw, tracked]) => {
    const status = isRealFolder(posix.dirname(raw)) ? statusOf(root, raw) : undefined;
    if (tracked === undefined) return status === undefined ? [] : readableAt(root, raw, status);
    const kind = kindOfMode(tracked.mode);
    const stored = status === undefined ? tracked.sparse : kind === 'submodule';
    if (stored) return gitObject(raw, tracked.mode, tracked.id, readBlob);
    if (status === undefined) return [];
    // Where a file system has no symlinks, git writes the target into a plain file.
    const known = tracked.matches(status) ? { kind, id: tracked.id } : {};
    return readableAt(root, raw, status, known);
  });
}

/** Nothing for a folder, or for a pipe or a device, whose reading might never end. */
function readableAt(
  root: string,
  raw: string,
  status: BigIntStats,
  known: Partial<TreeEntry> = {},
): Readable[] {
  const isLink = status.isSymbolicLink();
  if (!isLink && !status.isFile()) return [];
  const path = pathOf(raw);
  const flag = constants.O_RDONLY | constants.O_NOFOLLOW;
  const read = (): Promise<Uint8Array> =>
    whenFree(() =>
      isLink ? readlink(locate(root, raw), 'buffer') : readFile(locate(root, raw), { flag }),
    ).catch((error) => Promise.reject(cannotRead(path, error)));
  const kind = isLink ? 'symlink' : 'file';
  return [{ entry: { path, kind, size: Number(status.size), ...known }, read }];
}

function locate(root: string, raw: string): Buffer {
  return Buffer.concat([Buffer.from(`${root}/`), Buffer.from(raw, 'latin1')]);
}

function statusOf(root: string, raw: string): BigIntStats | undefined {
  return onDisk(pathOf(raw), () => lstatSync(locate(root, raw), { bigint: true }));
}

/** Undefined for what is not there. Any other failure is an error: a policy may be behind it. */
function onDisk<T>(path: string, look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw cannotRead(path, error);
  }
}

function cannotRead(path: string, error: unknown): InputError {
  const message = `This cannot be read (${(error as NodeJS.ErrnoException).code}).`;
  return new InputError({ message, hint: 'Check its permissions.', file: path || '.' });
}
