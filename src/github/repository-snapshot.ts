import { LRUCache } from 'lru-cache';
import { InputError } from '../core/problem.js';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import type { SnapshotLocation } from '../snapshot/location.js';
import { parseSnapshot } from '../snapshot/read.js';
import { readBlob } from './blobs.js';
import { describeError, hasStatus, unlessMissing } from './errors.js';
import { isTransient } from './retry.js';
import { fullName, type Client, type Repo, type Session } from './session.js';

type Location = Extract<SnapshotLocation, { repository: string }>;

const REPOSITORY = /^([\w-]+)\/([\w.-]+)$/;

/** The blob that a path last held. An answer of "not modified" costs none of the hourly quota. */
const lastSeen = new LRUCache<string, { etag?: string; sha: string }>({ max: 1000 });

/**
 * A snapshot in another repository, if `isWithinReach` allows that repository and the snapshot's
 * `readers` names this one. Every refusal reads the same, so that a config cannot probe for private
 * repositories or files, nor have one quoted in an error; the log has the cause.
 */
export async function fetchRepositorySnapshot(
  session: Session,
  location: Location,
  isWithinReach: (source: Repo) => Promise<boolean>,
): Promise<Snapshot> {
  const reader = fullName(session.repo);
  try {
    const source = sourceOf(location);
    if (!(await isWithinReach(source))) throw new Error('It is outside the installation.');
    const sha = await findBlob(session.octokit, source, location);
    const snapshot = parseSnapshot(await readBlob(session.octokit, source, sha), location.path);
    const readers = [location.repository, ...(snapshot.readers ?? [])];
    if (readers.some((name) => name.toLowerCase() === reader.toLowerCase())) return snapshot;
    throw new Error('Its `readers` does not name this repository.');
  } catch (error) {
    // Problems may quote the file, and it is not known to be a snapshot.
    const reason = error instanceof InputError ? 'It is no valid snapshot.' : describeError(error);
    session.log.warn({ location, reason }, 'A snapshot in another repository was not read');
    throw new InputError({
      message: `The snapshot \`${location.path}\` in \`${location.repository}\` cannot be read.`,
      hint: isTransient(error)
        ? 'GitHub did not answer.'
        : `It must be a valid snapshot on a branch or tag of a repository in the same installation, and its \`readers\` must list \`${reader}\`.`,
    });
  }
}

function sourceOf({ repository, path }: Location): Repo {
  const [, owner, repo] = REPOSITORY.exec(repository) ?? [];
  // In a URL, `..` would lead to another endpoint.
  const climbs = `${repository}/${path}`.split('/').some((part) => /^\.{0,2}$/.test(part));
  if (owner === undefined || repo === undefined || climbs) throw new Error('It is no plain path.');
  return { owner, repo };
}

/** A commit id is not taken as `ref`: it would let a reader that was struck off go on reading. */
async function findBlob(octokit: Client, source: Repo, { path, ref }: Location): Promise<string> {
  const refs = ref === undefined ? [undefined] : [`refs/heads/${ref}`, `refs/tags/${ref}`];
  for (const qualified of /[~^:@]|\.\./.test(ref ?? '') ? [] : refs) {
    const sha = await unlessMissing(revalidate(octokit, source, path, qualified));
    if (sha !== undefined) return sha;
  }
  throw new Error('There is no such file on a branch or tag.');
}

async function revalidate(
  octokit: Client,
  source: Repo,
  path: string,
  ref: string | undefined,
): Promise<string | undefined> {
  const key = JSON.stringify([fullName(source), path, ref]);
  const seen = lastSeen.get(key);
  try {
    const { data, headers } = await octokit.rest.repos.getContent({
      ...source,
      path,
      ref,
      // The only form that names the blob of a file above 1 MB without sending it.
      mediaType: { format: 'object' },
      headers: seen?.etag === undefined ? {} : { 'if-none-match': seen.etag },
    });
    if (Array.isArray(data) || data.type !== 'file') return undefined;
    lastSeen.set(key, { etag: headers.etag, sha: data.sha });
    return data.sha;
  } catch (error) {
    if (hasStatus(error, 304)) return seen?.sha;
    throw error;
  }
}
