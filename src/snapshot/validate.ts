import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from '../core/tenancy/snapshot.js';
import { isMapping } from '../sources/documents/values.js';
import type { Flaw } from './json-file.js';
import { checkReferences } from './references.js';
import { checkShape } from './shape.js';

/** Takes `data` over as a snapshot, with its defaults filled in, or throws every flaw at once. */
export function validateSnapshot(data: unknown, toError: (flaws: Flaw[]) => Error): Snapshot {
  if (!isMapping(data) || data.format !== SNAPSHOT_FORMAT) throw toError([notASnapshot(data)]);
  if (data.version !== SNAPSHOT_VERSION) {
    const wrong = { path: ['version'], message: `must be the number ${SNAPSHOT_VERSION}.` };
    throw toError([newerVersion(data.version) ?? wrong]);
  }
  const flaws = checkShape(data).concat(checkReferences(data));
  if (flaws.length > 0) throw toError(flaws);
  const snapshot = data as unknown as Snapshot;
  moveRootToTenancy(snapshot);
  return snapshot;
}

function notASnapshot(data: unknown): Flaw {
  const isCache = isMapping(data) && 'tenancy_ocid' in data;
  return {
    path: [],
    message: `This is not a snapshot: it lacks \`"format": "${SNAPSHOT_FORMAT}"\`.`,
    hint: isCache
      ? 'It looks like a cache of oci-policy-analysis: convert it with `snapshot import`.'
      : 'Make one with `snapshot capture` or `snapshot import`.',
  };
}

export function newerVersion(version: unknown): Flaw | undefined {
  if (typeof version !== 'number' || version <= SNAPSHOT_VERSION) return undefined;
  return {
    path: ['version'],
    message: `is ${version}, which is newer than this release reads (${SNAPSHOT_VERSION}).`,
    hint: 'Upgrade oci-policy-review.',
  };
}

function moveRootToTenancy({ tenancy, compartments = [] }: Snapshot): void {
  const index = compartments.findIndex(({ id }) => id === tenancy.id);
  const tags = index < 0 ? undefined : compartments.splice(index, 1)[0]?.defined_tags;
  if (tags) tenancy.defined_tags = { ...tags, ...tenancy.defined_tags };
}
