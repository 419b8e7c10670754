import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';

/** How much of the files themselves a cache may stand for. */
const CACHED_BYTES = 32 * 1024 * 1024;
/** What an entry costs however small its file is. */
const ENTRY_BYTES = 1024;

/** What `make` gives may depend only on the name and the bytes, and must never be changed. */
export type ContentCache<T> = (name: string, bytes: Uint8Array, make: () => T) => T;

/** Keeps what was made of a file, since the two commits of a review share nearly all of theirs. */
export function contentCache<T extends object>(): ContentCache<T> {
  const cache = new LRUCache<string, T>({ maxSize: CACHED_BYTES });
  return (name, bytes, make) => {
    const key = `${hash('sha256', bytes)} ${name}`;
    let made = cache.get(key);
    if (made === undefined) cache.set(key, (made = make()), { size: bytes.length + ENTRY_BYTES });
    return made;
  };
}
