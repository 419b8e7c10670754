/** The OCI CLI's names for `--auth`. */
export const AUTH_METHODS = [
  'api_key',
  'security_token',
  'instance_principal',
  'resource_principal',
] as const;

/** What is left out comes from the OCI CLI's environment variables, then from its config file. */
export interface SignInOptions {
  auth?: string;
  profile?: string;
  configFile?: string;
  region?: string;
  env?: NodeJS.ProcessEnv;
}
