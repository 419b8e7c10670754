import { LRUCache } from 'lru-cache';
import { InputError } from '../core/problem.js';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import { findGrant, type BucketGrant } from './bucket-grants.js';
import { checkObjectLocation, describeObject, type ObjectLocation } from './object-location.js';
import type { DownloadOptions } from './oci/download.js';
import type { SignInOptions } from './oci/sign-in-options.js';
import { parseSnapshot } from './read.js';

export type ObjectStorageOptions = SignInOptions & Omit<DownloadOptions, 'etag'>;

/** Gets the snapshot that a repository, `owner/name`, asks for. */
export type GrantedFetcher = (repository: string, location: ObjectLocation) => Promise<Snapshot>;

interface Copy {
  snapshot: Snapshot;
  etag?: string;
}

const MAX_COPIES = 16;

/** A review is waiting, so a failure should be told in seconds. */
const ATTEMPTS = 4;

/** For the command line and the Action: reads whatever the user's own credentials can. */
export async function fetchObjectSnapshot(
  location: ObjectLocation,
  options: ObjectStorageOptions = {},
): Promise<Snapshot> {
  return (await fetchCopy(location, options)).snapshot;
}

/**
 * For the App, whose credentials serve many repositories: reads only what the operator's grants
 * allow. Make it once, as it keeps copies. A copy is used only after OCI confirms its ETag.
 */
export function createGrantedFetcher(
  grants: readonly BucketGrant[],
  options: ObjectStorageOptions = {},
): GrantedFetcher {
  const copies = new LRUCache<string, Copy>({ max: MAX_COPIES });
  return async (repository, location) => {
    const grant = findGrant(grants, repository, location);
    if (grant === undefined) {
      throw new InputError({
        message: `${repository} may not read the snapshot ${describeObject(location)}.`,
        hint: 'Ask whoever runs this App to list it in SNAPSHOT_BUCKETS.',
      });
    }
    const { region, endpoint, profile = options.profile } = grant;
    const key = JSON.stringify([endpoint, profile, region, describeObject(location)]);
    const settings = { ...options, endpoint, profile };
    const copy = await fetchCopy({ ...location, region }, settings, copies.get(key));
    copies.set(key, copy);
    return copy.snapshot;
  };
}

async function fetchCopy(
  location: ObjectLocation,
  options: ObjectStorageOptions,
  held?: Copy,
): Promise<Copy> {
  checkObjectLocation(location);
  const [{ signIn }, { download }] = await Promise.all([
    import('./oci/sign-in.js'),
    import('./oci/download.js'),
  ]);
  const settings = { attempts: ATTEMPTS, ...options, etag: held?.etag };
  const found = await download(await signIn(options), location, settings);
  if (found === undefined) return held as Copy;
  return { snapshot: parseSnapshot(found.bytes, describeObject(location)), etag: found.etag };
}
