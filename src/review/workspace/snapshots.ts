import { posix } from 'node:path';
import { InputError } from '../../core/problem.js';
import type { Snapshot } from '../../core/tenancy/snapshot.js';
import type { SnapshotFetcher, SnapshotLocation } from '../../snapshot/location.js';
import { parseSnapshot } from '../../snapshot/read.js';
import type { FileTree } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { CONFIG_PATH } from '../config.js';
import type { CommonOptions } from '../options.js';

export interface Snapshots {
  /** For the stacks that are in none of the config's `tenancies`. */
  rest?: Snapshot;
  /** In the order of the config's `tenancies`. */
  tenancies: (Snapshot | undefined)[];
}

/** Throws an `InputError` if one that the config names cannot be had. */
export async function loadSnapshots(
  config: Config,
  tree: FileTree,
  { snapshot: given, fetchSnapshot }: CommonOptions,
): Promise<Snapshots> {
  const load = (location?: SnapshotLocation): Promise<Snapshot> | undefined =>
    location === undefined ? undefined : loadSnapshot(location, tree, fetchSnapshot);
  const alone = config.tenancies.length === 1;
  const [rest, ...tenancies] = await Promise.all([
    given ?? load(config.snapshot),
    ...config.tenancies.map(({ snapshot }) => (alone && given) || (load(snapshot) ?? given)),
  ]);
  return { rest, tenancies };
}

export async function loadSnapshot(
  location: SnapshotLocation,
  tree: FileTree,
  fetchSnapshot?: SnapshotFetcher,
): Promise<Snapshot> {
  if (typeof location !== 'string') {
    if (fetchSnapshot) return fetchSnapshot(location);
    const message = 'The config names a snapshot outside the repository.';
    throw new InputError({
      message,
      hint: 'Pass `snapshot` or `fetchSnapshot`.',
      file: CONFIG_PATH,
    });
  }
  const path = posix.normalize(location);
  const entry = (await tree.list()).find((it) => it.path === path);
  if (entry?.kind === 'file') return parseSnapshot(await tree.read(path), path);
  throw new InputError({
    message: `The snapshot \`${location}\` is not a file in the repository.`,
    hint: "Commit it, or correct `snapshot`. The path starts at the repository's root.",
    file: CONFIG_PATH,
  });
}
