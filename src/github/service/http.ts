import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { InputError } from '../../core/problem.js';
import { describeError } from '../errors.js';
import type { Metrics } from './metrics.js';
import type { Queue } from './queue.js';

/** GitHub sends no webhook above 25 MB, and the signature can be checked only on a whole body. */
const LARGEST_BODY_BYTES = 25 * 2 ** 20;
/** Longer than a load balancer's usual 60 s, so that it never reuses a connection being closed. */
const KEEP_ALIVE_MS = 75_000;

export interface HttpOptions {
  host: string;
  port: number;
  queue: Queue;
  metrics: Metrics;
  webhooks?: {
    path: string;
    handle(request: IncomingMessage, response: ServerResponse): unknown;
  };
}

export async function startHttp(options: HttpOptions): Promise<Server> {
  const { host, port } = options;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    answer(options, request, response).catch(() => reply(response, 500, 'internal error'));
  });
  try {
    await once(server.listen(port, host), 'listening');
    return server;
  } catch (error) {
    throw new InputError({
      message: `Cannot listen on ${host}:${port}: ${describeError(error)}.`,
      hint: 'Choose another address or port.',
    });
  }
}

async function answer(
  { queue, metrics, webhooks }: HttpOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = withoutSlash(request.url?.split('?')[0] ?? '');
  if (request.method === 'POST' && webhooks && path === withoutSlash(webhooks.path)) {
    const stopTimer = metrics.acknowledgements.startTimer();
    const body = await readBody(request);
    if (body === undefined) reply(response, 413, 'too large');
    else await webhooks.handle(Object.assign(request, { body }), response);
    stopTimer({ status: response.statusCode });
  } else if (path === '/healthz' || path === '/metrics') {
    const size = await queue.size().catch(() => undefined);
    if (size !== undefined) metrics.queued.set(size);
    const { registry } = metrics;
    if (path === '/metrics') reply(response, 200, await registry.metrics(), registry.contentType);
    else if (size === undefined) reply(response, 503, 'the queue is out of reach');
    else reply(response, 200, 'ok');
  } else {
    reply(response, 404, 'not found');
  }
}

async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length <= LARGEST_BODY_BYTES) chunks.push(chunk);
  }
  return length <= LARGEST_BODY_BYTES ? Buffer.concat(chunks).toString() : undefined;
}

function reply(response: ServerResponse, status: number, text: string, type = 'text/plain'): void {
  if (!response.headersSent) response.writeHead(status, { 'content-type': type });
  response.end(text);
}

function withoutSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}
