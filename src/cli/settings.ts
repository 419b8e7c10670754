import { describeProblem, InputError } from '../core/problem.js';
import type { Config } from '../review/config-schema.js';
import type { ConfigFile } from '../review/config.js';
import type { CommonOptions } from '../review/options.js';
import { readBytes } from '../snapshot/files.js';
import type { SnapshotFetcher } from '../snapshot/location.js';
import { readSnapshotFile } from '../snapshot/read.js';
import { warn } from './exit.js';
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
  const given = config === undefined ? undefined : { file: config, bytes: await readBytes(config) };
  return {
    config: given && (await checkedConfig(given)),
    snapshot: snapshot === undefined ? undefined : await readSnapshotFile(snapshot),
    fetchSnapshot,
  };
}

/** Parses a config, and warns of each rule that it names and that does not exist. */
export async function checkedConfig({ file, bytes }: ConfigFile): Promise<Config> {
  const { configDocument, parseConfig } = await import('../review/parse-config.js');
  const { unknownRuleReport, unknownRules } = await import('../review/judge/unknown-rules.js');
  const config = parseConfig(bytes, file);
  for (const unknown of unknownRules(config)) {
    const line = configDocument(bytes, file).lineOf(unknown.path);
    warn(`warning: ${describeProblem({ ...unknownRuleReport(unknown), file, line })}`);
  }
  return config;
}
