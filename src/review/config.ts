import { DEFAULT_LIMITS } from '../checks/types.js';
import type { FileTree } from '../sources/types.js';
import type { Config } from './config-schema.js';

export const CONFIG_PATH = '.github/oci-policy-review.yml';
export const CONFIG_PATHS = [CONFIG_PATH, '.github/oci-policy-review.yaml'];

/** Spelt out, so that a repository with no config need not load the schema. */
export const DEFAULT_CONFIG: Config = {
  version: 1,
  paths: [],
  exclude: [],
  snapshot_max_age_days: 7,
  tenancies: [],
  gate: { fail_on: 'high', new_access: 'pass', unread_modules: 'known' },
  rules: {},
  limits: DEFAULT_LIMITS,
  ignore: [],
  approval: { users: [], teams: [] },
  suggestions: false,
  terraform: [],
};

export interface ConfigFile {
  file: string;
  bytes: Uint8Array;
}

export async function findConfig(tree: FileTree): Promise<ConfigFile | undefined> {
  const entries = await tree.list();
  const file = CONFIG_PATHS.find((path) => entries.some((entry) => entry.path === path));
  return file === undefined ? undefined : { file, bytes: await tree.read(file) };
}

/** A tree's config, or the defaults if it has none. Throws an `InputError` if it is wrong. */
export async function readConfig(tree: FileTree): Promise<Config> {
  const found = await findConfig(tree);
  if (!found) return DEFAULT_CONFIG;
  const { parseConfig } = await import('./parse-config.js');
  return parseConfig(found.bytes, found.file);
}
