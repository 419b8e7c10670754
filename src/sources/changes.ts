import pLimit from 'p-limit';
import { compareText, unique } from '../core/collections.js';
import { hasTerraform, isPulumiProject, listCandidates } from './candidates.js';
import { READS_AT_ONCE } from './limits.js';
import { readCandidate } from './readers/read-file.js';
import type { FileTree, TreeEntry } from './types.js';

/** Past this many reads, finding out costs about as much as the review that it might spare. */
const MAX_READS = 40;

/** The paths that were added, removed or changed, in order. */
export async function changedPaths(base: FileTree, head: FileTree): Promise<string[]> {
  const [before, after] = await Promise.all([byPath(base), byPath(head)]);
  const whenFree = pLimit(READS_AT_ONCE);
  const differs = async (path: string): Promise<boolean> => {
    const [old, now] = [before.get(path), after.get(path)];
    if (old === undefined || now === undefined || old.kind !== now.kind) return true;
    if (old.kind === 'submodule' || (old.id && now.id)) return old.id !== now.id;
    if (old.size !== undefined && now.size !== undefined && old.size !== now.size) return true;
    const [oldBytes, newBytes] = await whenFree(() =>
      Promise.all([base.read(path), head.read(path)]),
    );
    return Buffer.compare(oldBytes, newBytes) !== 0;
  };
  const paths = unique([...before.keys(), ...after.keys()]);
  const changed = await Promise.all(paths.map(differs));
  return paths.filter((_, index) => changed[index]).sort(compareText);
}

/** False only if `readSources` is sure to give the same for both trees. */
export async function mayChangeSources(
  base: FileTree,
  head: FileTree,
  paths: readonly string[],
): Promise<boolean> {
  if (paths.length === 0) return false;
  const changed = new Set(paths);
  const entries = (await Promise.all([base.list(), head.list()])).flat();
  // Terraform can read any file, through `file()` or `templatefile()`.
  if (hasTerraform(entries) || paths.some(isPulumiProject)) return true;
  if (entries.some(({ path, kind }) => kind === 'symlink' && changed.has(path))) return true;

  const reads = [];
  for (const tree of [head, base]) {
    for (const candidate of await listCandidates(tree)) {
      if (!changed.has(candidate.entry.path)) continue;
      if (candidate.form === 'policy') return true;
      reads.push(() => readCandidate(tree, candidate));
    }
  }
  if (reads.length > MAX_READS) return true;
  for (const read of reads) if ((await read()).length > 0) return true;
  return false;
}

async function byPath(tree: FileTree): Promise<Map<string, TreeEntry>> {
  return new Map((await tree.list()).map((entry) => [entry.path, entry]));
}
