import type { FileTree, TreeEntry } from '../types.js';
import { pathOf, treeOf, type Readable } from './entries.js';
import { blobReader, type BlobReader } from './git-blobs.js';
import { resolveRef } from './git-refs.js';
import { gitFailure, runGit } from './run-git.js';

const LISTED = /^(\d+) \w+ (\w+) *(\S*)\t(.*)$/s;

/** The files of a commit. If `repoDir` is a subfolder of the repository, only those below it. */
export function gitTree(repoDir: string, ref: string): FileTree {
  // Git lists while the caller does other work. A failure waits for whoever asks for the files.
  const listing = listCommit(repoDir, ref);
  listing.catch(() => undefined);
  return treeOf(() => listing);
}

async function listCommit(repoDir: string, ref: string): Promise<Readable[]> {
  const list = ['ls-tree', '-r', '-z', await resolveRef(repoDir, ref)];
  let result = await runGit(repoDir, list.toSpliced(1, 0, '--long'));
  // A partial clone has no sizes for the blobs that it lacks.
  if (!result.ok) result = await runGit(repoDir, list);
  if (!result.ok) throw gitFailure(repoDir, result);
  const readBlob = blobReader(repoDir);
  return result.output
    .toString('latin1')
    .split('\0')
    .flatMap((record) => {
      const [, mode = '', id = '', size = '', raw] = LISTED.exec(record) ?? [];
      if (raw === undefined) return [];
      const readable = gitObject(raw, mode, id, readBlob);
      if (/^\d+$/.test(size)) readable.entry.size = Number(size);
      return readable;
    });
}

export function gitObject(raw: string, mode: string, id: string, readBlob: BlobReader): Readable {
  const path = pathOf(raw);
  return { entry: { path, kind: kindOfMode(mode), id }, read: () => readBlob(id, path) };
}

export function kindOfMode(mode: string): TreeEntry['kind'] {
  return mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
}
