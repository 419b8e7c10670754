import { isUtf8 } from 'node:buffer';
import { compareText } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type { FileTree, TreeEntry } from '../types.js';

/** An entry, and the way to its bytes. */
export interface Readable {
  entry: TreeEntry;
  read(): Promise<Uint8Array>;
}

/** A tree that lists once, in order of path, and reads nothing that it did not list. */
export function treeOf(load: () => Promise<Readable[]>): FileTree {
  let loading: Promise<Map<string, Readable>> | undefined;
  const loaded = (): Promise<Map<string, Readable>> =>
    (loading ??= load().then((all) => {
      all.sort((a, b) => compareText(a.entry.path, b.entry.path));
      return new Map(all.map((readable) => [readable.entry.path, readable]));
    }));
  return {
    list: async () => [...(await loaded()).values()].map(({ entry }) => entry),
    async read(path) {
      const found = (await loaded()).get(path);
      if (found !== undefined && found.entry.kind !== 'submodule') return found.read();
      throw new InputError({ message: 'There is no such file.', file: path });
    },
  };
}

/**
 * A path's text, from its bytes as Latin-1. A name that is not UTF-8 is escaped rather than
 * replaced, so that two such names stay apart.
 */
export function pathOf(raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  const bytes = Buffer.from(raw, 'latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return raw.replaceAll(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}

/** Whether a path lies in a folder of downloads, which nobody writes by hand. */
export function isDownloaded(path: string): boolean {
  return /(?:^|\/)(?:\.git|node_modules|\.terraform|\.terragrunt-cache)(?:\/|$)/.test(path);
}
