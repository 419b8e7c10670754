import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { InstancePrincipalsAuthenticationDetailsProviderBuilder, Region } from 'oci-common';
import { IdentityClient } from 'oci-identity';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createClient } from '../../src/snapshot/oci/clients.js';
import { signIn } from '../../src/snapshot/oci/sign-in.js';
import { folderOf, write } from '../cli/support.js';
import { ocid, ROOT } from '../support/fake-oci-tenancy.js';
import { KEYS, OCI_ENV, startFakeOci } from '../support/fake-oci.js';
import { capture } from './capturing.js';
import { problemsOf } from './support.js';

const USER = ocid('user', 'ci');
const encode = (claims) => Buffer.from(JSON.stringify(claims)).toString('base64url');
const tokenOf = (claims) => `${encode({ alg: 'none' })}.${encode({ exp: 2 ** 32, ...claims })}.x`;

// The builder is what calls the metadata service, so it is replaced for every test.
let findInstance;
beforeEach(() => {
  findInstance = vi
    .spyOn(InstancePrincipalsAuthenticationDetailsProviderBuilder.prototype, 'build')
    .mockClear()
    .mockRejectedValue({ code: -1, message: 'No metadata service' });
});
afterEach(() => vi.unstubAllEnvs());

/** A config file, in which `$` stands for the folder of the other files. */
function configOf(text, files = {}) {
  const folder = folderOf({ 'key.pem': KEYS.privateKey, ...files });
  write(folder, { config: text.replaceAll('$', folder) });
  return join(folder, 'config');
}

const PROFILE = `tenancy=${ROOT}\nuser=${USER}\nfingerprint=cc:dd\nkey_file=$/key.pem\nregion=fra\n`;

/** Whom the stand-in saw, having checked the signatures. */
async function signerOf(options) {
  const oci = await startFakeOci();
  const { snapshot } = await capture(oci, { env: {}, only: ['compartments'], ...options });
  expect(snapshot.tenancy.id).toBe(ROOT);
  return oci.requests[0].keyId;
}

test.each([
  ['as it is', KEYS.privateKey],
  ['with escaped line breaks', KEYS.privateKey.replaceAll('\n', '\\n')],
  ["with the console's label", `${KEYS.privateKey}OCI_API_KEY\n`],
])('environment variables, the key %s', async (_, key) => {
  const env = { ...OCI_ENV, OCI_CLI_KEY_CONTENT: key };
  expect(await signerOf({ env })).toBe(`${ROOT}/${OCI_ENV.OCI_CLI_USER}/aa:bb`);
  expect(findInstance).not.toHaveBeenCalled();
});

test('the default profile, saved on Windows', async () => {
  const configFile = configOf(`\uFEFF# Mine\n[DEFAULT]\n${PROFILE}`.replaceAll('\n', '\r\n'));
  expect(await signerOf({ configFile })).toBe(`${ROOT}/${USER}/cc:dd`);
});

test('a named profile inherits from the default, and not from the environment', async () => {
  const configFile = configOf(`[DEFAULT]\n${PROFILE}[PROD]\nfingerprint=ee:ff\n`);
  expect(await signerOf({ configFile, profile: 'PROD', env: OCI_ENV })).toBe(
    `${ROOT}/${USER}/ee:ff`,
  );
});

test('a key with a passphrase', async () => {
  const locked = {
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'a=b',
  } as const;
  const files = { 'key.pem': createPrivateKey(KEYS.privateKey).export(locked) };
  const configFile = configOf(`[DEFAULT]\n${PROFILE}pass_phrase=a=b\n`, files);
  expect(await signerOf({ configFile })).toContain(USER);
});

test('a session token', async () => {
  const token = tokenOf({ tenant: ROOT });
  const text = '[SESSION]\nkey_file=$/key.pem\nsecurity_token_file=$/token\n';
  const env = {
    OCI_CLI_CONFIG_FILE: configOf(text, { token: `${token}\n` }),
    OCI_CLI_PROFILE: 'SESSION',
  };
  expect(await signerOf({ env })).toBe(`ST$${token}`);
});

test('a resource principal', async () => {
  const token = tokenOf({ res_tenant: ROOT });
  const folder = folderOf({ token, 'key.pem': KEYS.privateKey });
  vi.stubEnv('OCI_RESOURCE_PRINCIPAL_VERSION', '2.2');
  vi.stubEnv('OCI_RESOURCE_PRINCIPAL_RPST', join(folder, 'token'));
  vi.stubEnv('OCI_RESOURCE_PRINCIPAL_PRIVATE_PEM', join(folder, 'key.pem'));
  vi.stubEnv('OCI_RESOURCE_PRINCIPAL_REGION', 'us-phoenix-1');
  expect(await signerOf({ auth: 'resource_principal' })).toBe(`ST$${token}`);
});

test('an instance principal, which is looked for until it is found', async () => {
  const env = { OCI_CLI_AUTH: 'instance_principal' };
  expect(await problemsOf(() => signerOf({ env }))).toEqual([
    'Cannot sign in to OCI: No metadata service. That works only inside OCI.',
  ]);
  const keyId = `ST$${tokenOf({ 'opc-tenant': ROOT })}`;
  findInstance.mockClear().mockResolvedValue({
    getKeyId: async () => keyId,
    getPrivateKey: () => KEYS.privateKey,
    getPassphrase: () => null,
    getRegion: () => Region.US_PHOENIX_1,
  });
  expect(await signerOf({ env })).toBe(keyId);
  expect(await signIn({ env })).toMatchObject({ region: 'us-phoenix-1', tenancyId: ROOT });
  expect(findInstance).toHaveBeenCalledOnce();
});

test.each([
  [() => ({ auth: 'password' }), 'no way to sign in named "password"'],
  [() => ({ configFile: join(folderOf(), 'absent') }), 'there is no config file at'],
  [() => ({ configFile: configOf('[DEFAULT]\n'), profile: 'PROD' }), 'has no profile PROD'],
  [() => ({ configFile: configOf('[DEFAULT]\nSECRET\n') }), '`key=value` lines'],
  [() => ({ env: { ...OCI_ENV, OCI_CLI_USER: '' } }), 'OCI_CLI_USER is not set'],
  [() => ({ env: { ...OCI_ENV, OCI_CLI_KEY_CONTENT: 'SECRET' } }), 'not in PEM form'],
])('a mistake is named, and no secret shown (%#)', async (options, message) => {
  const [problem] = await problemsOf(() => signerOf(options()));
  expect(problem).toContain(message);
  expect(problem).not.toContain('SECRET');
  expect(findInstance).not.toHaveBeenCalled();
});

test('a key that OCI does not know', async () => {
  const key = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey;
  const env = { ...OCI_ENV, OCI_CLI_KEY_CONTENT: key.export({ type: 'pkcs1', format: 'pem' }) };
  expect((await problemsOf(() => signerOf({ env })))[0]).toContain(
    '401 (NotAuthenticated). Check the key',
  );
});

test('a region gives the address, and cannot name a host', () => {
  const endpointOf = (address) => createClient(IdentityClient, { send: vi.fn() }, address).endpoint;
  expect(endpointOf({ region: 'fra' })).toBe(
    'https://identity.eu-frankfurt-1.oci.oraclecloud.com/20160918',
  );
  expect(endpointOf({ endpoint: 'https://idcs.example:443/' })).toBe(
    'https://idcs.example/20160918',
  );
  expect(() => endpointOf({ region: 'x.example' })).toThrow('not the name of a region');
  expect(() => endpointOf({})).toThrow('No region is set');
});
