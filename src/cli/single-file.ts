import { readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { CONFIG_PATH } from '../review/config.js';
import { snapshotPaths } from '../review/workspace/paths.js';
import { readBytes } from '../snapshot/files.js';
import { isDownloaded, treeOf, type Readable } from '../sources/trees/entries.js';
import type { FileTree } from '../sources/types.js';
import { readConfigFile } from './settings.js';

/** Far more than a Terraform stack and its modules hold, and far fewer than a home folder. */
const MOST_NEIGHBOURS = 5000;

export function isTerraform(file: string): boolean {
  return /\.(?:tf|tofu)(?:\.json)?$|\.tfvars$/.test(file);
}

/**
 * One file and what it needs, without walking all of `root`: the config, the snapshots that the
 * config names and, for Terraform, the files nearest to it.
 */
export function singleFileTree(root: string, file: string, configFile?: string): FileTree {
  return treeOf(async () => {
    const paths = [
      file,
      CONFIG_PATH,
      ...(await configuredSnapshots(configFile ?? join(root, CONFIG_PATH))),
      ...(isTerraform(file) ? await neighbours(root) : []),
    ];
    return (await Promise.all(paths.map((path) => readable(root, path)))).flat();
  });
}

async function configuredSnapshots(configFile: string): Promise<string[]> {
  if (!(await stat(configFile).catch(() => undefined))) return [];
  return snapshotPaths(await readConfigFile(configFile)).filter(
    (path) => !path.startsWith('../') && !posix.isAbsolute(path),
  );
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

async function readable(root: string, path: string): Promise<Readable[]> {
  const status = await stat(join(root, path)).catch(() => undefined);
  if (!status?.isFile()) return [];
  return [
    { entry: { path, kind: 'file', size: status.size }, read: () => readBytes(join(root, path)) },
  ];
}
