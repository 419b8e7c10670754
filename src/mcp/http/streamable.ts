import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import type { Host } from '../host.js';
import { serveMcp } from '../server.js';
import { readJson } from './exchange.js';
import { findSession, sessionStore } from './sessions.js';

/** MCP over Streamable HTTP, with a server for each session. */
export function streamableRoute(
  host: Host,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const sessions = sessionStore<StreamableHTTPServerTransport>(
    (transport) => void transport.close(),
  );
  const start = async (): Promise<StreamableHTTPServerTransport> => {
    // It is kept only if the request turns out to be `initialize`.
    const transport: StreamableHTTPServerTransport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      enableJsonResponse: true,
      onsessioninitialized: (id) => void sessions.set(id, transport),
      onsessionclosed: (id) => void sessions.delete(id),
    });
    await serveMcp(host, transport);
    return transport;
  };
  return async (request, response) => {
    const body = await readJson(request);
    const id = request.headers['mcp-session-id'];
    const transport = id === undefined ? await start() : findSession(sessions, id);
    await transport.handleRequest(request, response, body ?? null);
  };
}
