import { ConfigFileReader } from 'oci-common';
import { decodeText } from '../../sources/decode.js';
import { readBytes } from '../files.js';
import type { SignInOptions } from './sign-in-options.js';

/** Settings under the names that the OCI config file gives them. */
export interface Profile {
  source: string;
  get(key: string): string | undefined;
}

/**
 * The OCI CLI's environment variables, over a profile of its config file. A profile that the
 * options name stands alone, so that one tenancy's key is never mixed with another's settings.
 */
export async function readProfile(
  options: SignInOptions,
  env: NodeJS.ProcessEnv,
): Promise<Profile> {
  const fromEnv = (key: string): string | undefined =>
    env[key === 'pass_phrase' ? 'OCI_CLI_PASSPHRASE' : `OCI_CLI_${key.toUpperCase()}`] || undefined;
  const name = options.profile || env.OCI_CLI_PROFILE;
  const file = options.configFile || env.OCI_CLI_CONFIG_FILE || env.OCI_CONFIG_FILE;
  if (!name && !file && (fromEnv('key_content') ?? fromEnv('key_file'))) {
    return { source: 'the environment', get: fromEnv };
  }
  const path = file || ConfigFileReader.DEFAULT_FILE_PATH;
  if (!ConfigFileReader.fileExists(path)) throw new Error(`there is no config file at ${path}`);
  const text = await readSecret(path);
  if (name && !text.includes(`[${name}]`)) throw new Error(`${path} has no profile ${name}`);
  // Without a DEFAULT section the SDK prints a notice on standard output, where a snapshot may go.
  const config = parseConfig(`[DEFAULT]\n${text}`, name || 'DEFAULT', path);
  return {
    source: `the profile ${name || 'DEFAULT'} of ${path}`,
    get: (key) => (options.profile ? undefined : fromEnv(key)) ?? (config.get(key) || undefined),
  };
}

export async function readSecret(path: string): Promise<string> {
  return decodeText(await readBytes(ConfigFileReader.expandUserHome(path)));
}

// The SDK's own message quotes the line, which may hold a secret.
function parseConfig(text: string, name: string, path: string): Pick<Profile, 'get'> {
  try {
    const config = ConfigFileReader.parse(text, name);
    return { get: (key) => config.get(key) ?? undefined };
  } catch {
    throw new Error(`${path} must hold only \`[PROFILE]\` and \`key=value\` lines, and [${name}]`);
  }
}
