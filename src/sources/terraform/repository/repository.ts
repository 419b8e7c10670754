import { posix } from 'node:path';
import pLimit from 'p-limit';
import { compareText, groupBy, remember } from '../../../core/collections.js';
import { READS_AT_ONCE } from '../../limits.js';
import { isDownloaded } from '../../trees/entries.js';
import { linkResolver, type LinkResolver } from '../../trees/links.js';
import type { FileTree, TreeEntry } from '../../types.js';
import { readSourceFile, SourceFile } from './source-file.js';

export interface Repository {
  entries: ReadonlyMap<string, TreeEntry>;
  /** The paths of each folder's entries, in order. */
  folders: ReadonlyMap<string, string[]>;
  resolve: LinkResolver;
  /** Follows symlinks. Undefined if the path leads to no file in the tree. */
  read(path: string): Promise<SourceFile | undefined>;
  /** For a path that is listed: a symlink that leads nowhere gives a file with a problem. */
  readListed(path: string): Promise<SourceFile>;
}

export async function openRepository(tree: FileTree): Promise<Repository> {
  const entries = new Map((await tree.list()).map((entry) => [entry.path, entry]));
  const resolve = await linkResolver(tree);
  const whenFree = pLimit(READS_AT_ONCE);
  const files = new Map<string, Promise<SourceFile>>();

  const read: Repository['read'] = async (path) => {
    const entry = entries.get((await resolve(path)) ?? '');
    if (entry?.kind !== 'file') return undefined;
    return remember(files, entry.path, () => whenFree(() => readSourceFile(tree, entry)));
  };
  const readListed: Repository['readListed'] = async (file) => {
    const found = await read(file);
    if (found) return found;
    const message = 'This symlink leads to no file in the repository.';
    const problem = { message, hint: 'Commit the file itself.', file, line: 1 };
    return new SourceFile(file, Buffer.from(await tree.read(file)).toString(), problem);
  };
  const paths = [...entries.values()]
    .filter(({ kind }) => kind !== 'submodule')
    .map(({ path }) => path);
  const folders = groupBy(paths.sort(compareText), (path) => posix.dirname(path));
  return { entries, folders, resolve, read, readListed };
}

/** The folders that people wrote, as opposed to those that tools download. */
export function ownFolders({ folders }: Repository): [folder: string, paths: string[]][] {
  return [...folders].filter(([folder]) => !isDownloaded(folder));
}
