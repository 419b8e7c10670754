import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';

const LARGEST_BODY_BYTES = 2 ** 20;

/** A request that is refused, with the status that says why. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(message);
  }
}

export function reply(
  response: ServerResponse,
  status: number,
  body: unknown,
  headers?: OutgoingHttpHeaders,
): void {
  response.writeHead(status, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...headers,
  });
  response.end(JSON.stringify(body));
}

export function requireMethod({ method }: IncomingMessage, allowed: string): void {
  if (method !== allowed) throw new Refusal(405, `Use ${allowed}.`, { allow: allowed });
}

/** Undefined for an empty body. */
export async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // What is over the limit is read and dropped, since a client that is still sending hears no answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_BODY_BYTES) chunks.push(chunk);
  }
  if (size > LARGEST_BODY_BYTES)
    throw new Refusal(413, 'A request can be at most 1 MiB. Send it in parts.');
  if (size === 0) return undefined;
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'Send JSON, with `Content-Type: application/json`.');
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch (error) {
    throw new Refusal(400, `The body is not JSON: ${(error as SyntaxError).message}`);
  }
}
