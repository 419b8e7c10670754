import { posix } from 'node:path';
import { remember } from '../../../core/collections.js';
import type { Module } from './modules.js';
import { ownFolders, type Repository } from './repository.js';
import { VAR_FILE, type SourceFile } from './source-file.js';

export interface VarFile {
  /** Where it appears, which may be through a symlink. */
  path: string;
  file: SourceFile;
}

const DEFAULT_FILE = /(?:^|\/)terraform\.tfvars(?:\.json)?$/;
const AUTO_FILE = /\.auto\.tfvars(?:\.json)?$/;

export function loadVarFiles(repository: Repository): Promise<VarFile[]> {
  const paths = ownFolders(repository).flatMap(([, inside]) =>
    inside.filter((path) => VAR_FILE.test(path)),
  );
  return Promise.all(
    paths.map(async (path) => ({ path, file: await repository.readListed(path) })),
  );
}

export function isAutomatic({ path }: VarFile): boolean {
  return DEFAULT_FILE.test(path) || AUTO_FILE.test(path);
}

/** Those that Terraform loads unasked, in its order of precedence. */
export function automaticFiles(files: readonly VarFile[]): VarFile[] {
  return [DEFAULT_FILE, AUTO_FILE].flatMap((name) => files.filter(({ path }) => name.test(path)));
}

/**
 * A file belongs to the nearest module at or above it, if it sets one of its variables. Failing
 * that, it belongs to the nearest roots that declare most of what it sets.
 */
export function claimVarFiles(
  files: readonly VarFile[],
  roots: readonly Module[],
  modules: readonly Module[],
): Map<Module, VarFile[]> {
  const byFolder = new Map(modules.map((module) => [module.directory, module]));
  const claims = new Map<Module, VarFile[]>();
  for (const varFile of files) {
    const { path, file } = varFile;
    let folder = posix.dirname(path);
    while (folder !== '.' && !byFolder.has(folder)) folder = posix.dirname(folder);
    const above = roots.find(({ directory }) => directory === folder);
    const isBesideModule = byFolder.has(posix.dirname(path));
    const fitsAbove = above && (file.problem || share(file, above) > 0 || isBroken(above));
    const owners = fitsAbove
      ? [above]
      : isBesideModule
        ? []
        : nearest(
            path,
            roots.filter((root) => share(file, root) > 0.5),
          );
    for (const owner of owners) remember(claims, owner, () => []).push(varFile);
  }
  return claims;
}

function share({ body }: SourceFile, module: Module): number {
  const names = [...body.attributes.keys()];
  return names.filter((name) => module.contents().blocks.has(`var.${name}`)).length / names.length;
}

function nearest(path: string, roots: readonly Module[]): Module[] {
  const steps = path.split('/');
  const shared = ({ directory }: Module): number =>
    `${directory}/`.split('/').findIndex((step, index) => step !== steps[index]);
  const most = Math.max(...roots.map(shared));
  return roots.filter((root) => shared(root) === most);
}

/** The variables of a module with a broken file are not all known. */
function isBroken({ files }: Module): boolean {
  return [...files.values()].some(({ problem }) => problem);
}
