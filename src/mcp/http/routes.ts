import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Host } from '../host.js';
import { Session } from '../session.js';
import { TOOLS } from '../tools.js';
import { readJson, Refusal, reply, requireMethod } from './exchange.js';
import { openApiDocument, SESSION_HEADER, toolPath } from './openapi.js';
import { findSession, sessionStore } from './sessions.js';
import { streamableRoute } from './streamable.js';

type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

/** By path. */
export function createRoutes(host: Host): Map<string, Route> {
  const sessions = sessionStore<Session>();
  const routes = new Map<string, Route>([['/mcp', streamableRoute(host)]]);
  routes.set('/openapi.json', (request, response) => {
    requireMethod(request, 'GET');
    reply(response, 200, openApiDocument(host.product));
  });
  routes.set('/sessions', (request, response) => {
    requireMethod(request, 'POST');
    const session_id = randomUUID();
    sessions.set(session_id, new Session(host));
    reply(response, 201, { session_id });
  });
  for (const tool of TOOLS.values()) {
    routes.set(toolPath(tool), async (request, response) => {
      requireMethod(request, 'POST');
      const args = await readJson(request);
      const id = request.headers[SESSION_HEADER.toLowerCase()];
      if (id === undefined && tool.changes === 'session') {
        throw new Refusal(
          400,
          `Prospective statements need a session. POST to \`/sessions\`, and send the id as \`${SESSION_HEADER}\`.`,
        );
      }
      const session = id === undefined ? new Session(host) : findSession(sessions, id);
      reply(response, 200, await tool.call(session, args));
    });
  }
  return routes;
}
