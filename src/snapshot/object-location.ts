import { InputError } from '../core/problem.js';
import type { SnapshotLocation } from './location.js';

export type ObjectLocation = Extract<SnapshotLocation, { bucket: string }>;

export function describeObject({ namespace, bucket, object }: ObjectLocation): string {
  return `oci://${bucket}@${namespace}/${object}`;
}

/** Refuses names that would change the host or the path of the URL in which they stand. */
export function checkObjectLocation(location: ObjectLocation): void {
  const valid = {
    namespace: /^[\w-]+$/.test(location.namespace),
    bucket: /^[\w.-]+$/.test(location.bucket) && !isDots(location.bucket),
    object: !location.object.split(/[/\\]/).some(isDots) && !/\p{Cc}/u.test(location.object),
  };
  const wrong = (['namespace', 'bucket', 'object'] as const).filter((key) => !valid[key]);
  if (wrong.length === 0) return;
  throw new InputError(
    wrong.map((key) => ({
      message: `The snapshot's ${key} cannot be named ${JSON.stringify(location[key])}.`,
      hint: 'Copy the name from Object Storage; no part of it may be `.` or `..`.',
    })),
  );
}

function isDots(name: string): boolean {
  return name === '.' || name === '..';
}
