import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { InputError } from '../core/problem.js';
import type { FileTree, TreeEntry } from '../sources/types.js';
import { readBlob } from './blobs.js';
import { fullName, type Client, type Repo } from './session.js';

/** GitHub allows an installation 100 requests at once, and several reviews share them. */
const CONCURRENT_REQUESTS = 8;
/** A tenth of an installation's hourly quota. */
const MOST_TREE_REQUESTS = 500;
/** The most that GitHub serves as a blob. */
const LARGEST_BLOB_BYTES = 100 * 1024 * 1024;
const CACHED_ENTRIES = 300_000;
const SYMLINK_MODE = '120000';

type Listing = Map<string, TreeEntry & { id: string }>;

const listings = new LRUCache<string, Listing, () => Promise<Listing>>({
  maxSize: CACHED_ENTRIES,
  sizeCalculation: (listing) => listing.size + 1,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: list }) => list(),
});

/** The files of a commit, read through GitHub's git API. `sha` is a full commit id, not a ref. */
export function apiTree(octokit: Client, repo: Repo, sha: string): FileTree {
  const limit = pLimit(CONCURRENT_REQUESTS);
  let listing: Promise<Listing> | undefined;
  const entries = (): Promise<Listing> =>
    (listing ??= listings.forceFetch(`${fullName(repo)}:${sha}`, {
      context: () => listCommit(octokit, repo, sha),
    }));

  return {
    list: async () => [...(await entries()).values()],
    async read(path) {
      const entry = (await entries()).get(path);
      if (entry === undefined || entry.kind === 'submodule') {
        throw new Error(`${path} is not a file in commit ${sha}.`);
      }
      if ((entry.size ?? 0) > LARGEST_BLOB_BYTES) {
        throw new InputError({
          file: path,
          message: 'The file is larger than the 100 MB that GitHub serves.',
          hint: 'Leave it out with `exclude` in the config.',
        });
      }
      return limit(() => readBlob(octokit, repo, entry.id));
    },
  };
}

async function listCommit(octokit: Client, repo: Repo, sha: string): Promise<Listing> {
  const listing: Listing = new Map();
  const folders = [{ sha, prefix: '' }];
  let requests = 0;

  for (const { sha: tree_sha, prefix } of folders) {
    if (++requests > MOST_TREE_REQUESTS) throw tooLarge(prefix);
    let { data } = await octokit.rest.git.getTree({ ...repo, tree_sha, recursive: '1' });
    const truncated = data.truncated;
    if (truncated) {
      // Any value of `recursive` turns it on, so it is left out.
      ({ data } = await octokit.rest.git.getTree({ ...repo, tree_sha }));
      if (data.truncated) throw tooLarge(prefix);
    }
    for (const { path: name, type, mode, sha: id, size } of data.tree) {
      const path = prefix + name;
      if (type !== 'tree') {
        const kind = type === 'commit' ? 'submodule' : mode === SYMLINK_MODE ? 'symlink' : 'file';
        listing.set(path, { path, kind, id, size });
      } else if (truncated) {
        folders.push({ sha: id, prefix: `${path}/` });
      }
    }
  }
  return listing;
}

function tooLarge(folder: string): InputError {
  return new InputError({
    message: `The repository has too many files to list through GitHub's API (at \`/${folder}\`).`,
    hint: 'Use the Action, which reads a checkout.',
  });
}
