import { createVerify, generateKeyPairSync } from 'node:crypto';

export const APP = { id: 4242, slug: 'policy-review', login: 'policy-review[bot]' };
export const WEBHOOK_SECRET = 'a-webhook-secret-for-tests';

let keys;

/** The options that make Probot this App. The key is made on first use. */
export function appCredentials() {
  keys ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
  });
  return { appId: APP.id, privateKey: keys.privateKey, secret: WEBHOOK_SECRET };
}

export function isAppToken(token) {
  const [header, claims, signature] = token.split('.');
  if (keys === undefined || signature === undefined) return false;
  const verifier = createVerify('RSA-SHA256').update(`${header}.${claims}`);
  return verifier.verify(keys.publicKey, signature, 'base64url');
}
