import { remember } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import { findObject, type GitObject } from './git-objects.js';

export type BlobReader = (id: string, path: string) => Promise<Uint8Array>;

/** The two commits of a review are read side by side, and mostly ask for the same blobs. */
const underWay = new Map<string, Promise<GitObject | undefined>>();

export function blobReader(dir: string): BlobReader {
  return async (id, path) => {
    const key = `${id} ${dir}`;
    const blob = await remember(underWay, key, () => findObject(dir, id));
    underWay.delete(key);
    if (blob !== undefined) return blob.content;
    throw new InputError({
      message: 'This clone lacks the content of the file.',
      hint: 'Clone the repository without `--filter`.',
      file: path,
    });
  };
}
