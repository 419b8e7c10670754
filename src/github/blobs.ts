import { LRUCache } from 'lru-cache';
import { fullName, type Client, type Repo } from './session.js';

const CACHE_BYTES = 128 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 256;

// The key holds the repository, so that knowing a blob's id never gives another repository's file.
const cache = new LRUCache<string, Uint8Array, () => Promise<Uint8Array>>({
  maxSize: CACHE_BYTES,
  sizeCalculation: (bytes) => bytes.length + ENTRY_OVERHEAD_BYTES,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: download }) => download(),
});

/** A git blob, downloaded once for as long as it stays in the cache. */
export function readBlob(octokit: Client, repo: Repo, sha: string): Promise<Uint8Array> {
  return cache.forceFetch(`${fullName(repo)}:${sha}`, {
    context: async () => {
      const { data } = await octokit.rest.git.getBlob({ ...repo, file_sha: sha });
      // The copy frees small blobs from the shared pool that `Buffer.from` would keep alive.
      return new Uint8Array(Buffer.from(data.content, 'base64'));
    },
  });
}
