import { createHash, createVerify, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { Socket, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { domainAnswer, identityAnswer, NOT_FOUND, type Answer } from './fake-oci-routes.js';
import { acme, ocid, ROOT, type LiveTenancy } from './fake-oci-tenancy.js';

export const KEYS = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
});

/** Signs in to the stand-in without reading any config file. */
export const OCI_ENV = {
  OCI_CLI_TENANCY: ROOT,
  OCI_CLI_USER: ocid('user', 'deploy'),
  OCI_CLI_FINGERPRINT: 'aa:bb',
  OCI_CLI_KEY_CONTENT: KEYS.privateKey,
  OCI_CLI_REGION: 'eu-frankfurt-1',
};

/** Another answer, or a way for the connection to fail. */
export type Fault = Answer | 'cut before the answer' | 'cut in the body' | 'never answer';

export interface FakeOci {
  endpoint: string;
  tenancy: LiveTenancy;
  /** By `namespace/bucket/object`. */
  objects: Map<string, Uint8Array>;
  requests: { url: URL; keyId?: string; status?: number }[];
  mostAtOnce: number;
  /** Sees each request and its answer, and may return a fault in its place. */
  fault?: (url: URL, answer: Answer) => Fault | undefined;
}

/**
 * Identity, the identity domains and Object Storage on a loopback port, until the test ends. It
 * checks signatures. Meanwhile no socket may connect to another host.
 */
export async function startFakeOci(tenancy = acme()): Promise<FakeOci> {
  let open = 0;
  const server = createServer(async (request, response) => {
    oci.mostAtOnce = Math.max(oci.mostAtOnce, ++open);
    const url = new URL(request.url ?? '', oci.endpoint);
    const keyId = signedBy(request);
    // Lets the requests that were sent together arrive.
    await sleep(1);
    const answer = keyId
      ? answerTo(oci, url, request)
      : { status: 401, body: { code: 'NotAuthenticated' } };
    const outcome = oci.fault?.(url, answer) ?? answer;
    const status = typeof outcome === 'string' ? undefined : (outcome.status ?? 200);
    oci.requests.push({ url, keyId, status });
    open--;
    send(response, outcome, answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const oci: FakeOci = { endpoint, tenancy, objects: new Map(), requests: [], mostAtOnce: 0 };
  const guard = keepToLoopback();
  onTestFinished(() => {
    guard.mockRestore();
    server.close().closeAllConnections();
  });
  return oci;
}

// At the socket, since the SDK calls the metadata service through a `fetch` of its own.
function keepToLoopback() {
  const { connect } = Socket.prototype;
  if (vi.isMockFunction(connect)) return connect;
  return vi.spyOn(Socket.prototype, 'connect').mockImplementation(function (this: Socket, ...args) {
    const { host } = args.flat()[0] as { host?: string };
    if (host !== '127.0.0.1') throw new Error(`A test tried to reach ${host}.`);
    return Reflect.apply(connect, this, args);
  });
}

function answerTo({ tenancy, objects }: FakeOci, url: URL, request: IncomingMessage): Answer {
  if (url.pathname.startsWith('/20160918/')) return identityAnswer(tenancy, url);
  if (url.pathname.startsWith('/domain/')) return domainAnswer(tenancy, url);
  const [, ...names] = /^\/n\/([^/]+)\/b\/([^/]+)\/o\/(.+)$/.exec(url.pathname) ?? [];
  const body = objects.get(names.map(decodeURIComponent).join('/'));
  if (body === undefined) return NOT_FOUND;
  const etag = createHash('sha256').update(body).digest('hex');
  return request.headers['if-none-match'] === etag ? { status: 304 } : { headers: { etag }, body };
}

function send(response: ServerResponse, outcome: Fault, whole: Answer): void {
  if (outcome === 'never answer') return;
  if (outcome === 'cut before the answer') return void response.destroy();
  const { status = 200, headers, body } = outcome === 'cut in the body' ? whole : outcome;
  const bytes = body instanceof Uint8Array ? body : Buffer.from(JSON.stringify(body) ?? '');
  response.writeHead(status, { 'content-length': bytes.length, ...headers });
  if (outcome !== 'cut in the body') response.end(bytes);
  else response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
}

function signedBy({ headers, method, url }: IncomingMessage): string | undefined {
  const field = (name: string) =>
    new RegExp(`${name}="([^"]*)"`).exec(headers.authorization ?? '')?.[1];
  const signed = (field('headers') ?? '')
    .split(' ')
    .map(
      (name) =>
        `${name}: ${name === '(request-target)' ? `${method?.toLowerCase()} ${url}` : headers[name]}`,
    );
  const verifier = createVerify('sha256').update(signed.join('\n'));
  return verifier.verify(KEYS.publicKey, field('signature') ?? '', 'base64')
    ? field('keyId')
    : undefined;
}
