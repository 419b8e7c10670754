import { InputError } from '../core/problem.js';
import type { Config } from '../review/config-schema.js';
import type { CommonOptions } from '../review/options.js';
import { readBytes } from '../snapshot/files.js';
import type { SnapshotFetcher } from '../snapshot/location.js';
import { readSnapshotFile } from '../snapshot/read.js';
import type { SettingFlags } from './options.js';

const fetchSnapshot: SnapshotFetcher = async (location) => {
  if ('repository' in location) {
    throw new InputError({
      message: `The config keeps the snapshot in another repository, \`${location.repository}\`.`,
      hint: `Get \`${location.path}\` from there, and pass it with \`--snapshot\`.`,
    });
  }
  const { fetchObjectSnapshot } = await import('../snapshot/object-storage.js');
  return fetchObjectSnapshot(location);
};

/** Reads the files that `--snapshot` and `--config` name. */
export async function commonOptions({ snapshot, config }: SettingFlags): Promise<CommonOptions> {
  return {
    config: config === undefined ? undefined : await readConfigFile(config),
    snapshot: snapshot === undefined ? undefined : await readSnapshotFile(snapshot),
    fetchSnapshot,
  };
}

export async function readConfigFile(file: string): Promise<Config> {
  const { parseConfig } = await import('../review/parse-config.js');
  return parseConfig(await readBytes(file), file);
}
