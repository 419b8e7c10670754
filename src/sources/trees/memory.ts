import type { FileTree } from '../types.js';
import { treeOf, type Readable } from './entries.js';

/** A tree of the given files. `links` maps each symlink's path to its target. */
export function memoryTree(
  files: Record<string, string | Uint8Array>,
  links: Record<string, string> = {},
): FileTree {
  return treeOf(async () => [...readables(files, 'file'), ...readables(links, 'symlink')]);
}

function readables(
  contents: Record<string, string | Uint8Array>,
  kind: 'file' | 'symlink',
): Readable[] {
  return Object.entries(contents).map(([path, content]) => {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    return { entry: { path, kind, size: bytes.length }, read: async () => bytes };
  });
}
