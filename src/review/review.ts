import { changedPaths, mayChangeSources } from '../sources/changes.js';
import { memoryTree } from '../sources/trees/memory.js';
import { compare } from './compare/compare.js';
import { CONFIG_PATHS, DEFAULT_CONFIG, readConfig } from './config.js';
import type { ReviewOptions } from './options.js';
import { redact } from './redact.js';
import type { Review } from './types.js';
import { loadChange } from './workspace/change.js';
import { snapshotPaths } from './workspace/paths.js';

/**
 * Reviews the change from one file tree to another. Throws an `InputError` when it cannot run: the
 * config is wrong, or a snapshot cannot be had.
 */
export async function review(options: ReviewOptions): Promise<Review> {
  if (options.quick && !(await mayMatter(options))) {
    const empty = memoryTree({});
    return compare(await loadChange({ base: empty, head: empty }));
  }
  const change = await loadChange(options);
  const result = compare(change);
  if (options.details) {
    const { analyzeWorkspace } = await import('./analyze.js');
    result.details = analyzeWorkspace(change);
  }
  return options.public ? redact(result, change.sites) : result;
}

async function mayMatter({ base, head, plan }: ReviewOptions): Promise<boolean> {
  const paths = await changedPaths(base, head);
  if (plan || paths.some((path) => CONFIG_PATHS.includes(path))) return true;
  if (await mayChangeSources(base, head, paths)) return true;
  const config = await readConfig(head).catch(() => DEFAULT_CONFIG);
  return snapshotPaths(config).some((path) => paths.includes(path));
}
