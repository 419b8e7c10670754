import {
  DefaultRequestSigner,
  InstancePrincipalsAuthenticationDetailsProviderBuilder,
  ResourcePrincipalAuthenticationDetailsProvider,
  type AuthenticationDetailsProvider,
  type RegionProvider,
} from 'oci-common';
import { InputError } from '../../core/problem.js';
import { readProfile, readSecret, type Profile } from './profile.js';
import { AUTH_METHODS, type SignInOptions } from './sign-in-options.js';

export interface Session {
  signer: DefaultRequestSigner;
  tenancyId?: string;
  region?: string;
}

const HINT = 'Run `oci setup config` or `oci session authenticate`, or set the OCI_CLI_ variables.';

type Principal = AuthenticationDetailsProvider & RegionProvider;

/** Finding it takes several calls and a new key pair, and it renews its own token. */
let instance: Principal | undefined;

/** A principal is used only when asked for by name: looking for one calls the metadata service. */
export async function signIn(options: SignInOptions): Promise<Session> {
  const env = options.env ?? process.env;
  const method = options.auth || env.OCI_CLI_AUTH || undefined;
  if (method !== undefined && !AUTH_METHODS.some((known) => known === method)) {
    throw new InputError({
      message: `There is no way to sign in named ${JSON.stringify(method)}.`,
      hint: `Use one of ${AUTH_METHODS.join(', ')}.`,
    });
  }
  try {
    const session = await (method?.endsWith('_principal')
      ? asPrincipal(method)
      : withKey(await readProfile(options, env), method));
    return { ...session, region: options.region || env.OCI_CLI_REGION || session.region };
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The SDK also throws plain objects.
    const reason = (error as Partial<Error>).message ?? String(error);
    const hint = method?.endsWith('_principal') ? 'That works only inside OCI.' : HINT;
    throw new InputError({
      message: `Cannot sign in to OCI: ${reason.replace(/\.?$/, '.')}`,
      hint,
    });
  }
}

async function asPrincipal(method: string): Promise<Session> {
  const provider: Principal =
    method === 'instance_principal'
      ? (instance ??= await new InstancePrincipalsAuthenticationDetailsProviderBuilder().build())
      : ResourcePrincipalAuthenticationDetailsProvider.builder();
  const tenancyId = tenancyInToken(await provider.getKeyId());
  return {
    signer: new DefaultRequestSigner(provider),
    tenancyId,
    region: provider.getRegion().regionId,
  };
}

async function withKey(profile: Profile, method: string | undefined): Promise<Session> {
  const need = (key: string): string => {
    const value = profile.get(key);
    if (value !== undefined) return value;
    const variable = `OCI_CLI_${key.toUpperCase()}`;
    throw new Error(`${profile.source} has no \`${key}\`, and ${variable} is not set`);
  };
  const usesToken = method ? method === 'security_token' : profile.get('security_token_file');
  const keyId = usesToken
    ? `ST$${(await readSecret(need('security_token_file'))).trim()}`
    : `${need('tenancy')}/${need('user')}/${need('fingerprint')}`;
  // Secret stores often turn a key's line breaks into a backslash and an `n`.
  const key =
    profile.get('key_content')?.replaceAll('\\n', '\n') ?? (await readSecret(need('key_file')));
  const signer = signerFor({
    getKeyId: async () => keyId,
    getPrivateKey: () => withoutLabel(key),
    getPassphrase: () => profile.get('pass_phrase') ?? null,
  });
  const tenancyId = profile.get('tenancy') ?? tenancyInToken(keyId);
  return { signer, tenancyId, region: profile.get('region') };
}

// The key parser's own message may quote the key.
function signerFor(provider: AuthenticationDetailsProvider): DefaultRequestSigner {
  try {
    return new DefaultRequestSigner(provider);
  } catch {
    throw new Error('the private key is not in PEM form, or its passphrase is missing or wrong');
  }
}

/** The console ends the keys that it makes with a line `OCI_API_KEY`, for secret scanners. */
function withoutLabel(key: string): string {
  return key.replace(/OCI_API_KEY\s*$/, '');
}

/** A key id of the form `ST$` and a JSON Web Token names the tenancy among its claims. */
function tenancyInToken(keyId: string): string | undefined {
  try {
    const claims = JSON.parse(Buffer.from(keyId.split('.')[1] ?? '', 'base64url').toString());
    return [claims.res_tenant, claims.tenant, claims['opc-tenant']].find(
      (claim) => typeof claim === 'string',
    );
  } catch {
    return undefined;
  }
}
