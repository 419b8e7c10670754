import { posix } from 'node:path';
import { remember } from '../../core/collections.js';
import { MAX_LINK_HOPS } from '../limits.js';
import type { FileTree } from '../types.js';

/**
 * Gives the path, free of symlinks, of the file or folder that a path leads to; `.` for the root.
 * Undefined if it leaves the tree or goes round in a loop. What it leads to need not exist.
 */
export type LinkResolver = (path: string) => Promise<string | undefined>;

export async function linkResolver(tree: FileTree): Promise<LinkResolver> {
  const entries = await tree.list();
  const links = new Set(entries.filter(({ kind }) => kind === 'symlink').map(({ path }) => path));
  const targets = new Map<string, Promise<string>>();
  const targetOf = (link: string): Promise<string> =>
    remember(targets, link, async () => Buffer.from(await tree.read(link)).toString());

  return async (path) => {
    if (isAbsolute(path)) return undefined;
    const ahead = path.split('/').reverse();
    const behind: string[] = [];
    let hops = 0;
    for (let step = ahead.pop(); step !== undefined; step = ahead.pop()) {
      if (step === '' || step === '.') continue;
      if (step === '..') {
        if (behind.pop() === undefined) return undefined;
        continue;
      }
      const here = [...behind, step].join('/');
      if (!links.has(here)) {
        behind.push(step);
        continue;
      }
      const target = await targetOf(here);
      if (++hops > MAX_LINK_HOPS || isAbsolute(target)) return undefined;
      for (const next of target.split('/').reverse()) ahead.push(next);
    }
    return behind.join('/') || '.';
  };
}

function isAbsolute(path: string): boolean {
  return posix.isAbsolute(path) || /^[a-z]:[\\/]/i.test(path);
}
