import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import nock from 'nock';

/** Serves the stand-in on a free loopback port, for other threads and processes. */
export async function listen(github, { prefix = '' } = {}) {
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const { method, headers } = request;
    const url = new URL(request.url, `http://${headers.host}`);
    const reply = await github.handle({ method, url, headers, text: body, prefix });
    response.writeHead(reply.status, reply.headers).end(reply.text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** Answers this thread's requests to `url` through nock, and refuses those to any other host. */
export function intercept(github, url = 'https://api.github.com') {
  const { origin, pathname } = new URL(url);
  const prefix = pathname.replace(/\/$/, '');
  nock.disableNetConnect();
  const scope = nock(origin).persist();
  for (const method of ['GET', 'POST', 'PATCH', 'PUT', 'DELETE']) {
    scope.intercept(/.*/, method).reply(async function (path, body) {
      const reply = await github.handle({
        method,
        url: new URL(path, origin),
        headers: this.req.headers,
        text: typeof body === 'string' ? body : JSON.stringify(body),
        prefix,
      });
      return [reply.status, Buffer.from(reply.text), reply.headers];
    });
  }
  return {
    url,
    close() {
      nock.cleanAll();
      nock.enableNetConnect();
    },
  };
}
