import { readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Config } from '../review/config-schema.js';
import { CONFIG_PATHS, readConfig } from '../review/config.js';
import { isTerraformFile, snapshotPaths } from '../review/workspace/paths.js';
import { readBytes } from '../snapshot/files.js';
import { isDownloaded, treeOf, type Readable } from '../sources/trees/entries.js';
import type { FileTree } from '../sources/types.js';

/** Far more than a Terraform stack and its modules hold, and far fewer than a home folder. */
const MOST_NEIGHBOURS = 5000;

/**
 * One file and what it needs, without walking all of `root`: the config, the snapshots that the
 * config names and, for Terraform, the files nearest to it.
 *
 * @param given takes the place of the config in `root`
 */
export function singleFileTree(root: string, file: string, given?: Config): FileTree {
  return treeOf(async () => {
    const config = given ?? (await readConfig(treeOf(() => readableOf(root, CONFIG_PATHS))));
    return readableOf(root, [
      file,
      ...CONFIG_PATHS,
      ...snapshotPaths(config).filter((path) => !path.startsWith('../') && !posix.isAbsolute(path)),
      ...(isTerraformFile(file) ? await neighbours(root) : []),
    ]);
  });
}

/** Whole folders, nearest first. A module that lies beyond them is reported as not read. */
async function neighbours(root: string): Promise<string[]> {
  const files: string[] = [];
  const folders = ['.'];
  for (const folder of folders) {
    if (files.length + folders.length > MOST_NEIGHBOURS) break;
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
    for (const entry of entries.filter(({ name }) => !isDownloaded(name))) {
      (entry.isDirectory() ? folders : files).push(posix.join(folder, entry.name));
    }
  }
  return files;
}

/** Those of the paths that are files. */
async function readableOf(root: string, paths: readonly string[]): Promise<Readable[]> {
  const readable = async (path: string): Promise<Readable[]> => {
    const file = join(root, path);
    const status = await stat(file).catch(() => undefined);
    if (!status?.isFile()) return [];
    return [{ entry: { path, kind: 'file', size: status.size }, read: () => readBytes(file) }];
  };
  return (await Promise.all(paths.map(readable))).flat();
}
