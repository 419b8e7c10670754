// A pull request is reviewed under the base branch's settings. When those are broken no review can
// run, but for that of the change which repairs them: otherwise nothing could ever be merged.
import { attempt, InputError } from '../../core/problem.js';
import type { FileTree } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { DEFAULT_CONFIG, findConfig, readConfig } from '../config.js';
import type { ReviewOptions } from '../options.js';
import { loadSnapshots, type Snapshots } from '../workspace/snapshots.js';
import { loosenings } from './loosenings.js';

export async function trustedConfig(trusted: FileTree, head: FileTree): Promise<Config> {
  const config = await attempt(() => readConfig(trusted));
  if (!(config instanceof InputError)) return config;
  const repaired =
    (await findConfig(head)) && !((await attempt(() => readConfig(head))) instanceof InputError);
  if (repaired) return DEFAULT_CONFIG;
  throw config;
}

/** A change that names others in place of those that cannot be had needs approval for that. */
export async function trustedSnapshots(config: Config, options: ReviewOptions): Promise<Snapshots> {
  const { base, head, trusted = base } = options;
  const snapshots = await attempt(() => loadSnapshots(config, trusted, options));
  if (!(snapshots instanceof InputError)) return snapshots;
  const loosened = await attempt(async () =>
    loosenings(await readConfig(base), await readConfig(head)),
  );
  const replaced =
    !(loosened instanceof InputError) &&
    loosened.some(({ path: [key] }) => key === 'snapshot' || key === 'tenancies');
  if (replaced) return { rest: options.snapshot, tenancies: [] };
  throw snapshots;
}
