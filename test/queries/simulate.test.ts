import { describe, expect, it } from 'vitest';
import { prepareSimulation } from '../../src/review/queries/prepare.js';
import { parseScenarioFile } from '../../src/review/queries/scenario-file.js';
import { simulateRequests } from '../../src/review/queries/simulate.js';
import { BROKEN_FILE, fileWorkspace, liveWorkspace } from './support.js';

const STATEMENTS = [
  "Allow group Ops to read buckets in compartment Apps where request.region = 'phx'",
  'Allow any-user to inspect buckets in compartment Apps:Prod',
  'Allow group Ops to manage buckets in compartment Apps:Prod2',
  'Allow group Finance to read buckets in tenancy',
];
const WHO = { principal_key: 'user:default/OMAR', compartment_path: 'root/apps/prod' };
const LIST = { name: 'list', ...WHO, api_operation: 'oci:ListBuckets' };
const run = (workspace, scenarios, options = {}) =>
  simulateRequests(workspace, { requests: scenarios.map((value) => ({ value })), ...options });

describe('the stages of a simulation', () => {
  it('prepares the statements that apply and the variables that they test', async () => {
    const prepared = prepareSimulation(await liveWorkspace(STATEMENTS), WHO);
    expect(prepared).toMatchObject({
      principal_key: 'user:Default/omar',
      compartment_path: 'ROOT/Apps/Prod',
      required_where_fields: ['request.region'],
    });
    expect(prepared.statements.map((it) => it.statement_text).sort()).toEqual(
      STATEMENTS.slice(0, 2).sort(),
    );
  });

  it('warns of a user whom the snapshot lacks', async () => {
    const { caveats } = prepareSimulation(await liveWorkspace([]), {
      ...WHO,
      principal_key: 'user:x',
    });
    expect(caveats).toEqual([expect.stringContaining('no user')]);
  });

  it('counts only a chosen subset, and refuses an id that names nothing', async () => {
    const workspace = await liveWorkspace(STATEMENTS);
    const chosen = { ...LIST, checked_statements: ['ocid1.policy.oc1..base#1'] };
    const batch = [LIST, chosen, { ...chosen, where_context: { 'request.region': 'fra' } }];
    expect(run(workspace, batch).simulations.map((it) => it.result)).toEqual([
      'YES',
      'UNKNOWN',
      'NO',
    ]);
    expect(() => run(workspace, [{ ...LIST, checked_statements: ['7'] }])).toThrow('the id `7`');
  });

  it('gives the permissions that are certainly held', async () => {
    const workspace = await liveWorkspace(STATEMENTS);
    const batch = [LIST, { ...LIST, where_context: { 'request.region': 'phx' } }];
    const sets = run(workspace, batch, { held: true }).simulations.map(
      (it) => it.final_permission_set,
    );
    expect(sets).toEqual([['BUCKET_INSPECT'], ['BUCKET_INSPECT', 'BUCKET_READ']]);
  });

  it('fails an expectation that is not met, and proposes the grant', async () => {
    const answer = run(await liveWorkspace([]), [
      { ...LIST, principal_key: 'group:Ops', expect: 'allow' },
    ]);
    expect(answer.conclusion).toBe('failure');
    expect(answer.simulations[0].proposed_grant).toEqual([expect.stringContaining('group Ops')]);
  });

  it('passes no expectation while a source is unread', async () => {
    const workspace = await liveWorkspace([], { 'iam.yaml': BROKEN_FILE });
    expect(run(workspace, [{ ...LIST, expect: 'deny' }]).conclusion).toBe('failure');
    expect(run(workspace, [LIST]).conclusion).toBe('success');
  });

  it('runs the scenarios of one stack on that stack', async () => {
    const scenarios = (name) =>
      JSON.stringify({ scenarios: [{ ...LIST, name, principal_key: 'group:Finance' }] });
    const workspace = await fileWorkspace({
      'dev/a.policy': STATEMENTS[3],
      'dev/checks.json': scenarios('dev'),
      'prod/a.policy': STATEMENTS[2],
      'prod/checks.json': scenarios('prod'),
    });
    const results = (scope) =>
      simulateRequests(workspace, scope).simulations.map((it) => `${it.name} ${it.result}`);
    expect(results({})).toEqual(['dev YES', 'prod NO']);
    expect(results({ tenancy: 'prod' })).toEqual(['prod NO']);
  });
});

describe('a scenario file', () => {
  const ITEM =
    '- principal_key: group:Ops\n  compartment_path: ROOT\n  api_operation: ListBuckets\n';
  const parse = (text, file = 's.yaml') => parseScenarioFile(Buffer.from(text), file);

  it.each([
    ['a bare list', ITEM, 's.yaml', 1],
    ['a mapping', `policies: []\nscenarios:\n${ITEM}`, 's.yaml', 3],
    [
      'UTF-16 with CRLF',
      Buffer.from(`\uFEFF${ITEM.replaceAll('\n', '\r\n')}`, 'utf16le'),
      's.yaml',
      1,
    ],
    ['a closing `---`', `${ITEM}---\n`, 's.yaml', 1],
    [
      'JSON',
      '[\n{"principal_key":"group:Ops","compartment_path":"ROOT","api_operation":"ListBuckets"}]',
      's.json',
      2,
    ],
  ])('may be %s', (_, text, file, line) => {
    expect(parse(text, file)).toMatchObject([
      { value: { name: 'ListBuckets | group:Ops' }, origin: { file, line } },
    ]);
  });

  it.each([
    ['', 'holds no scenario'],
    ['scenario: []', 'holds no scenario'],
    [`${ITEM}  expcet: deny\n`, /s.yaml:4: .*Did you mean `expect`/],
    [`${ITEM}  expect: deny\n  expect: allow\n`, /s.yaml:5: .*already/],
    [ITEM.replace(/ {2}api.*\n/, ''), 'needs an `api_operation`'],
  ])('is refused for %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });
});
