import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { attempt, InputError } from '../core/problem.js';
import type { Config } from '../review/config-schema.js';
import { findConfig } from '../review/config.js';
import type { WorkspaceOptions } from '../review/options.js';
import { isTerraformFile } from '../review/workspace/paths.js';
import { fileError } from '../snapshot/files.js';
import { readSnapshotFile } from '../snapshot/read.js';
import { directoryTree } from '../sources/trees/directory.js';
import { checkoutRoot } from '../sources/trees/git-refs.js';
import { gitTree } from '../sources/trees/git.js';
import type { FileTree } from '../sources/types.js';
import type { WorkspaceFlags } from './options.js';
import { checkedConfig, commonOptions } from './settings.js';
import { singleFileTree } from './single-file.js';

export interface LocalWorkspace extends WorkspaceOptions {
  /** The folder that the tree's paths start from. Pass it on to `printResult`. */
  root?: string;
}

type Files = LocalWorkspace & { tree: FileTree };

/**
 * What PATH and the flags of `withWorkspace` name. Inside a repository the tree starts at its top,
 * where the config is and from where local modules are reached.
 */
export async function workspaceOptions(
  path: string | undefined,
  flags: WorkspaceFlags,
): Promise<LocalWorkspace> {
  const common = await commonOptions(flags);
  const { ref, snapshot } = flags;
  if (path === undefined && ref === undefined && snapshot !== undefined) return common;
  const files =
    ref === undefined ? await onDisk(path ?? '.', common.config) : await atRef(path ?? '.', ref);
  const found = common.config ? undefined : await findConfig(files.tree);
  return { ...common, ...files, ...(found && { config: await checkedConfig(found) }) };
}

async function onDisk(path: string, config?: Config): Promise<Files> {
  const target = await realpath(path).catch((error) =>
    Promise.reject(fileError('read', path, error)),
  );
  const isFolder = (await stat(target)).isDirectory();
  const folder = isFolder ? target : dirname(target);
  if (!isFolder) await refuseSnapshot(path);
  const top = await checkoutRoot(folder);
  if (top !== undefined && (isFolder || isTerraformFile(target))) {
    const workspace = { root: top, tree: directoryTree(top), path: pathWithin(top, target) };
    // What git ignores is missing from the repository's tree, but the user asked for it by name.
    if (await holds(workspace.tree, workspace.path)) return workspace;
  }
  if (isFolder) return { root: folder, tree: directoryTree(folder) };
  const root = isTerraformFile(target) ? folder : (top ?? folder);
  const file = pathWithin(root, target) ?? basename(target);
  return { root, tree: singleFileTree(root, file, config), path: file };
}

/** Read as a source it would hold no policy, and that would pass for an answer. */
async function refuseSnapshot(file: string): Promise<void> {
  if (!/\.(?:json|gz)$/i.test(file)) return;
  if ((await attempt(() => readSnapshotFile(file))) instanceof InputError) return;
  throw new InputError({
    message: 'This is a snapshot.',
    hint: 'Pass it with `--snapshot`.',
    file,
  });
}

async function atRef(path: string, ref: string): Promise<Files> {
  // The path need not exist in the working tree.
  let folder = resolve(path);
  while (!(await stat(folder).catch(() => undefined))?.isDirectory()) folder = dirname(folder);
  const real = await realpath(folder);
  const root = (await checkoutRoot(real)) ?? real;
  const within = pathWithin(root, join(real, relative(folder, resolve(path))));
  const tree = gitTree(root, ref);
  if (await holds(tree, within)) return { root, tree, path: within };
  throw new InputError({ message: `There is no such file or folder at \`${ref}\`.`, file: path });
}

/** Undefined for the root itself. */
function pathWithin(root: string, target: string): string | undefined {
  return relative(root, target).split(sep).join('/') || undefined;
}

async function holds(tree: FileTree, path: string | undefined): Promise<boolean> {
  if (path === undefined) return true;
  return (await tree.list()).some(
    (entry) => entry.path === path || entry.path.startsWith(`${path}/`),
  );
}
