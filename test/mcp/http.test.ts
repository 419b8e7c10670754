import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createGuard } from '../../src/mcp/http/guard.js';
import { serveHttp } from '../../src/mcp/http/server.js';
import { clientOf, DRAFT, hostOf, SCENARIO } from './support.js';

const TOKEN = 'a-token-of-some-length';

async function serve(options = {}) {
  const server = await serveHttp(await hostOf(), {
    address: '127.0.0.1',
    port: 0,
    onError: console.error,
    ...options,
  });
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  const send = async (path, body?, headers = {}, method = 'POST') => {
    const all = { 'content-type': 'application/json', ...headers };
    const sent = request({ host: '127.0.0.1', port, path, method, headers: all });
    sent.end(typeof body === 'string' ? body : JSON.stringify(body));
    const [response] = await once(sent, 'response');
    return { status: response.statusCode, body: await json(response) };
  };
  return { send, port };
}

describe('the JSON routes', () => {
  it('keep prospective statements in a session', async () => {
    const { send } = await serve();
    const session = { 'session-id': (await send('/sessions')).body.session_id };
    const result = async (headers) =>
      (await send('/tools/run_simulation_batch', { scenarios: [SCENARIO] }, headers)).body
        .results[0].result;
    expect((await send('/tools/set_prospective_statements', [DRAFT], session)).status).toBe(200);
    expect([await result(session), await result({})]).toEqual(['YES', 'NO']);
  });

  it('are those of MCP, and answer as the OpenAPI document says', async () => {
    const { send } = await serve();
    const { paths } = (await send('/openapi.json', undefined, {}, 'GET')).body;
    const { tools } = await clientOf(hostOf());
    expect(Object.keys(paths)).toEqual(['/sessions', ...tools.map(({ name }) => `/tools/${name}`)]);

    const { requestBody, responses } = paths['/tools/who_can'].post;
    const fits = ({ content }, value) =>
      new Ajv({ strict: false }).validate(content['application/json'].schema, value);
    const question = { permission: 'BUCKET_DELETE', compartment_path: 'ROOT/Apps' };
    expect([fits(requestBody, question), fits(requestBody, {})]).toEqual([true, false]);
    expect(fits(responses[200], (await send('/tools/who_can', question)).body)).toBe(true);
  });

  it.each([
    [400, '/tools/who_can', {}, {}, 'no `compartment_path`'],
    [400, '/tools/search_users', '{', {}, 'not JSON'],
    [400, '/tools/add_prospective_statement', DRAFT, {}, 'need a session'],
    [403, '/tools/search_users', {}, { host: 'elsewhere.example' }, '`Host`'],
    [403, '/mcp', {}, { origin: 'https://elsewhere.example' }, '`Origin`'],
    [403, '/sessions', {}, { origin: 'null' }, '`Origin`'],
    [404, '/tools/search_users', {}, { 'session-id': 'gone' }, 'has ended'],
    [404, '/mcp', {}, { 'mcp-session-id': 'gone' }, 'has ended'],
    [404, '/tools/constructor', {}, {}, 'no such route'],
    [405, '/openapi.json', {}, {}, 'Use GET'],
    [415, '/tools/search_users', {}, { 'content-type': 'text/plain' }, 'Send JSON'],
  ])('answer %i at %s to %j with %j', async (status, path, body, headers, message) => {
    const { send } = await serve();
    expect(await send(path, body, headers)).toMatchObject({
      status,
      body: { error: expect.stringContaining(message) },
    });
  });

  it.each(['/mcp', '/tools/search_users'])('limit the size of a request to %s', async (path) => {
    const { send } = await serve();
    expect((await send(path, { search: 'x'.repeat(2 ** 21) })).status).toBe(413);
  });

  it('say so when the port is taken', async () => {
    const { port } = await serve();
    await expect(serve({ port })).rejects.toThrow('`--port`');
  });
});

describe('the bearer token', () => {
  it('is asked of every route once it is set', async () => {
    const { send } = await serve({ token: TOKEN, allowedHosts: ['policies.example'] });
    const statusOf = async (path, authorization) =>
      (await send(path, {}, { authorization, host: 'policies.example:443' })).status;
    expect(await statusOf('/tools/get_status', `Bearer ${TOKEN}`)).toBe(200);
    expect(await statusOf('/tools/get_status', `Bearer ${TOKEN}x`)).toBe(401);
    expect(await statusOf('/mcp', '')).toBe(401);
  });

  it.each([
    { address: '0.0.0.0' },
    { address: '::' },
    { address: '' },
    { address: '127.example' },
    { address: '127.0.0.1', allowedHosts: ['policies.example'] },
    { address: '0.0.0.0', token: 'short' },
  ])('is needed for %j', (options) => {
    expect(() => createGuard(options)).toThrow('OCI_POLICY_REVIEW_TOKEN');
  });
});
