import { setTimeout as sleep } from 'node:timers/promises';
import { FetchHttpClient, type DefaultRequestSigner, type HttpRequest } from 'oci-common';
import pLimit from 'p-limit';
import { MAX_FILE_BYTES } from '../limits.js';
import { OciFailure } from './failure.js';

export interface TransportOptions {
  /** How many requests may be open at once. */
  concurrency?: number;
  attempts?: number;
  /** The longest wait before the second attempt. It doubles for each further one. */
  backOffMs?: number;
  /** For one attempt, with its body. */
  timeoutMs?: number;
  signal?: AbortSignal;
}

export type Transport = Pick<FetchHttpClient, 'send'>;

const MAX_WAIT_MS = 30_000;

/**
 * Sends the requests of the SDK's clients. The SDK's own retries will not do: they miss a
 * connection that is cut during the body, and the identity domains' client makes none.
 */
export function createTransport(
  signer: DefaultRequestSigner,
  {
    concurrency = 8,
    attempts = 8,
    backOffMs = 1000,
    timeoutMs = 120_000,
    signal,
  }: TransportOptions,
): Transport {
  const limit = pLimit(concurrency);

  async function sendWithRetries(request: HttpRequest): Promise<Response> {
    for (let attempt = 1; ; attempt++) {
      signal?.throwIfAborted();
      try {
        return await sendOnce(signer, request, timeoutMs, signal);
      } catch (error) {
        const failure = OciFailure.from(error);
        if (!failure.transient || attempt >= attempts) throw failure;
        const backOff = backOffMs * 2 ** (attempt - 1) * (0.5 + Math.random() / 2);
        const wait = Math.min(MAX_WAIT_MS, Math.max(backOff, failure.retryAfterMs));
        await sleep(wait, undefined, { signal });
      }
    }
  }

  return { send: (request) => limit(sendWithRetries, request).catch(failingWhenRead) };
}

async function sendOnce(
  signer: DefaultRequestSigner,
  request: HttpRequest,
  timeoutMs: number,
  signal: AbortSignal | undefined,
): Promise<Response> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(new Error('no answer in time')), timeoutMs);
  // A redirect is not followed, so that only the settings say which hosts are called.
  const client = new FetchHttpClient(signer, null, {
    redirect: 'manual',
    signal: signal ? AbortSignal.any([signal, stop.signal]) : stop.signal,
  });
  try {
    // Signing adds the date to the headers, and each attempt needs a new one.
    const response = await client.send({ ...request, headers: new Headers(request.headers) });
    const body = await readBody(response);
    if (!response.ok) throw OciFailure.fromResponse(response, body.toString());
    return new Response(body, { headers: response.headers });
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

async function readBody({ body, headers }: Response): Promise<Buffer<ArrayBuffer>> {
  const refuseOver = (size: number): void => {
    if (size <= MAX_FILE_BYTES) return;
    throw new OciFailure(`the answer is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`, 200);
  };
  refuseOver(Number(headers.get('content-length')));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    refuseOver((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * The SDK prints a warning for each request that fails, and drops the cause. A failure that is
 * raised when the body is read passes through it untouched.
 */
function failingWhenRead(failure: unknown): Response {
  return new Response(new ReadableStream({ pull: (controller) => controller.error(failure) }));
}
