import { once } from 'node:events';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, it, onTestFinished } from 'vitest';
import { exited, folderOf, start } from '../cli/support.js';
import { snapshotOf } from '../queries/support.js';
import { connect, DRAFT, LIVE, SCENARIO } from './support.js';

const TOKEN = 'a-token-of-some-length';

function command() {
  const folder = folderOf({ 'live.json': JSON.stringify(snapshotOf(LIVE)) });
  return ['mcp', '--snapshot', `${folder}/live.json`];
}

async function overStdio() {
  const args = ['--import', 'tsx', 'src/cli.ts', ...command()];
  return connect(new StdioClientTransport({ command: process.execPath, args }));
}

async function listening() {
  const child = start([...command(), '--port', '0'], { env: { OCI_POLICY_REVIEW_TOKEN: TOKEN } });
  onTestFinished(() => void child.kill());
  const [line] = await once(child.stderr, 'data');
  const url = new URL(/http:\/\/127\.0\.0\.1:\d+\/mcp/.exec(String(line))[0]);
  const requestInit = { headers: { authorization: `Bearer ${TOKEN}` } };
  return () => connect(new StreamableHTTPClientTransport(url, { requestInit }));
}

const resultOf = async ({ call }) =>
  (await call('run_simulation_batch', { scenarios: [SCENARIO] })).results[0].result;

it.each([
  ['standard input and output', overStdio],
  ['Streamable HTTP', async () => (await listening())()],
])('runs the what-if flow over %s', async (_, open) => {
  const client = await open();
  const { call } = client;
  expect(await resultOf(client)).toBe('NO');

  expect(await call('add_prospective_statement', DRAFT)).toMatchObject({
    valid: true,
    internal_id: 'prospective-1',
  });
  expect((await call('list_prospective_statements')).statements).toMatchObject([
    { internal_id: 'prospective-1', statement_text: DRAFT.statement_text, parsed: true },
  ]);
  const context = {
    compartment_path: 'ROOT/Finance',
    principal_type: 'user',
    principal: ['Default', 'anita'],
  };
  expect(await call('prepare_simulation', context)).toMatchObject({
    principal_key: 'user:Default/anita',
    required_where_fields: ['request.region'],
  });
  const scenarios = [SCENARIO, { ...SCENARIO, where_context: { 'request.region': 'fra' } }];
  expect((await call('run_simulation_batch', { scenarios, trace: true })).results).toMatchObject([
    {
      result: 'YES',
      final_permission_set: ['BUCKET_INSPECT', 'BUCKET_READ'],
      trace_statements: [{ internal_id: 'prospective-1', is_prospective: true, passed: true }],
    },
    { result: 'NO', missing_permissions: ['BUCKET_INSPECT'] },
  ]);
  expect(await call('review_prospective_statements')).toMatchObject({
    verdict: 'wider',
    access: [{ change: 'gained', principal_key: 'group:Default/Finance', users: 1 }],
  });

  expect(await call('clear_prospective_statements')).toMatchObject({ status: 'success' });
  expect(await resultOf(client)).toBe('NO');
});

it('keeps the prospective statements of two HTTP clients apart', async () => {
  const open = await listening();
  const [one, other] = [await open(), await open()];
  await one.call('set_prospective_statements', { statements: [DRAFT] });
  expect([await resultOf(one), await resultOf(other)]).toEqual(['YES', 'NO']);
});

it('ends when its client closes standard input', async () => {
  const child = start(command());
  child.stdin.end();
  expect(await exited(child)).toBe(0);
});
