import { realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../core/problem.js';
import type { ReviewOptions } from '../review/options.js';
import { directoryTree } from '../sources/trees/directory.js';
import {
  checkoutRoot,
  defaultBranch,
  findCommit,
  mergeBase,
  resolveRef,
} from '../sources/trees/git-refs.js';
import { gitTree } from '../sources/trees/git.js';
import { warn } from './exit.js';

export interface SideFlags {
  repo?: string;
  base?: string;
  head?: string;
}

export interface Sides extends Pick<ReviewOptions, 'base' | 'head' | 'trusted'> {
  /** The folder that the file names of both sides start from, when they share one. */
  root?: string;
}

type Side = { ref: string } | { folder: string };

/** The trees that `--repo`, `--base` and `--head` name. */
export async function reviewSides(flags: SideFlags): Promise<Sides> {
  const given = await folderAt(flags.repo ?? '.');
  if (given === undefined) {
    throw new InputError({
      message: `\`${flags.repo}\` is not a folder.`,
      hint: 'Check `--repo`.',
    });
  }
  const repo = (await checkoutRoot(given)) ?? given;
  const side = (name: string): Promise<Side> => sideNamed(name, repo, given);
  const head = flags.head === undefined ? { folder: repo } : await side(flags.head);
  const base =
    flags.base === undefined ? { ref: await defaultBranch(repo) } : await side(flags.base);

  if ('folder' in base) {
    // Against a folder, the head is the folder that the user stands in and not its whole repository.
    const other = flags.head === undefined ? { folder: given } : head;
    const tree = 'ref' in other ? gitTree(repo, other.ref) : directoryTree(other.folder);
    return { base: directoryTree(base.folder), head: tree };
  }
  if ('folder' in head && head.folder !== repo) {
    return { base: gitTree(repo, base.ref), head: directoryTree(head.folder) };
  }
  const fork = await mergeBase(repo, base.ref, 'ref' in head ? head.ref : 'HEAD');
  if ('ref' in head && fork === (await findCommit(repo, head.ref))) {
    warn(`note: \`${base.ref}\` already holds \`${head.ref}\`, so merging it changes nothing.`);
  }
  return {
    root: repo,
    base: gitTree(repo, fork),
    head: 'ref' in head ? gitTree(repo, head.ref) : directoryTree(repo),
    trusted: fork === (await findCommit(repo, base.ref)) ? undefined : gitTree(repo, base.ref),
  };
}

/** A ref wins over a folder of the same name, which can be written `./name`. */
async function sideNamed(name: string, repo: string, given: string): Promise<Side> {
  const folder = (await folderAt(name)) ?? (await folderAt(resolve(given, name)));
  if (await findCommit(repo, name)) return { ref: name };
  if (folder !== undefined) return { folder };
  if (/^\.{0,2}\//.test(name) || (await stat(name).catch(() => undefined))) {
    throw new InputError({
      message: `\`${name}\` is not a folder.`,
      hint: '`--base` and `--head` each take a folder, a branch, a tag or a commit.',
    });
  }
  return { ref: await resolveRef(repo, name) };
}

async function folderAt(path: string): Promise<string | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isDirectory() ? realpath(path) : undefined;
}
