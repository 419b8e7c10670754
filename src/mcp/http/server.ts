import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { InputError } from '../../core/problem.js';
import type { Host } from '../host.js';
import { Refusal, reply } from './exchange.js';
import { createGuard, type GuardOptions } from './guard.js';
import { createRoutes } from './routes.js';

/** For a whole request to arrive. */
const REQUEST_TIMEOUT_MS = 60_000;

export interface HttpOptions extends GuardOptions {
  port: number;
  /** Told of a failure that is no fault of the request. */
  onError: (error: unknown) => void;
}

/** Serves MCP at `/mcp`, and the same tools as JSON routes. */
export async function serveHttp(host: Host, options: HttpOptions): Promise<Server> {
  const { address, port, onError } = options;
  const guard = createGuard(options);
  const routes = createRoutes(host);
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    guard(request);
    const route = routes.get(request.url?.replace(/\?.*/s, '') ?? '');
    if (!route) throw new Refusal(404, 'There is no such route. `/openapi.json` lists them.');
    await route(request, response);
  };
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, (request, response) => {
    answer(request, response).catch((error: unknown) => {
      if (response.headersSent || response.destroyed) return void response.destroy();
      if (error instanceof Refusal)
        return reply(response, error.status, { error: error.message }, error.headers);
      if (error instanceof InputError)
        return reply(response, 400, { error: error.message, problems: error.problems });
      onError(error);
      reply(response, 500, { error: 'The server failed. Its standard error says why.' });
    });
  });
  await once(server.listen(port, address), 'listening').catch(({ message }: Error) => {
    throw new InputError({
      message: `The server cannot start: ${message}.`,
      hint: 'Change `--host` or `--port`.',
    });
  });
  return server;
}
