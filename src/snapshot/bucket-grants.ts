import { z } from 'zod';
import { InputError } from '../core/problem.js';
import { decodeText } from '../sources/decode.js';
import { parseDocument, validateDocument } from '../sources/document.js';
import { readBytes } from './files.js';
import type { ObjectLocation } from './object-location.js';

const text = z.string().min(1);

const grantSchema = z.strictObject({
  repository: z.string().regex(/^[\w.-]+\/(?:[\w.-]+|\*)$/, 'Write `owner/name` or `owner/*`.'),
  region: text,
  namespace: text,
  bucket: text,
  /** A folder of the bucket, or one object. The whole bucket if left out. */
  prefix: text.optional(),
  /** The profile of the operator's OCI config file that signs the request. */
  profile: text.optional(),
  endpoint: z.url({ protocol: /^https?$/ }).optional(),
});

/** The operator's leave for a repository to read from a bucket. */
export type BucketGrant = z.output<typeof grantSchema>;

/** A YAML or JSON list, in SNAPSHOT_BUCKETS or in the file that SNAPSHOT_BUCKETS_FILE names. */
export async function readBucketGrants(env: NodeJS.ProcessEnv): Promise<BucketGrant[]> {
  const { SNAPSHOT_BUCKETS: inline, SNAPSHOT_BUCKETS_FILE: path } = env;
  if (inline && path) {
    throw new InputError({
      message: 'Both SNAPSHOT_BUCKETS and SNAPSHOT_BUCKETS_FILE are set.',
      hint: 'Keep one.',
    });
  }
  const source = path ? decodeText(await readBytes(path)) : inline;
  if (!source?.trim()) return [];
  const file = path || 'SNAPSHOT_BUCKETS';
  return validateDocument(z.array(grantSchema), parseDocument(source, file), file);
}

export function findGrant(
  grants: readonly BucketGrant[],
  repository: string,
  location: ObjectLocation,
): BucketGrant | undefined {
  const names = [repository, repository.replace(/\/.*/, '/*')].map((name) => name.toLowerCase());
  return grants.find(
    (grant) =>
      names.includes(grant.repository.toLowerCase()) &&
      grant.region.toLowerCase() === location.region.toLowerCase() &&
      grant.namespace === location.namespace &&
      grant.bucket === location.bucket &&
      isUnder(location.object, grant.prefix),
  );
}

/** Whole parts of the name only: leave for `team` is no leave for `team-two/snapshot.json`. */
function isUnder(object: string, prefix: string | undefined): boolean {
  return prefix === undefined || `${object}/`.startsWith(prefix.replace(/\/?$/, '/'));
}
