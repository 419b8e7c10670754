import { describe, expect, it } from 'vitest';
import { folderOf, run } from '../cli/support.js';
import { BROKEN_FILE, snapshotOf } from './support.js';

const GRANT = "Allow group Ops to manage buckets in compartment Apps where request.region = 'phx'";
const REQUEST = ['--principal', 'group:Ops', '--compartment', 'ROOT/Apps'];
const scenario = (name, region, outcome) => ({
  name,
  principal_key: 'group:Default/Ops',
  compartment_path: 'ROOT/Apps',
  api_operation: 'ListBuckets',
  where_context: { 'request.region': region },
  expect: outcome,
});

describe('simulate', () => {
  it('runs a bare list that lies beside the policies, in order, and fails as it expects', async () => {
    const list = [scenario('a', 'fra', 'allow'), scenario('b', 'phx', 'allow')];
    const cwd = folderOf({ 'a.policy': GRANT, 'list.json': JSON.stringify(list) });
    const { status, stdout, stderr } = await run(
      ['simulate', '--scenarios', 'list.json', '--format', 'json'],
      { cwd },
    );
    expect(JSON.parse(stdout)).toMatchObject([
      { name: 'a', result: 'NO', missing_permissions: ['BUCKET_INSPECT'] },
      { name: 'b', result: 'YES', api_call_allowed: true },
    ]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  });

  it('runs the scenarios in PATH', async () => {
    const scenarios = [scenario('Not in Frankfurt', 'fra', 'deny')];
    const cwd = folderOf({ 'a.policy': GRANT, 's.json': JSON.stringify({ scenarios }) });
    const { status, stdout } = await run(['simulate'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('Denied, as expected: Not in Frankfurt (s.json:1)');
  });

  it('takes one request by flags, with PATH last', async () => {
    const cwd = folderOf({ 'a.policy': GRANT });
    const flags = ['--permission', 'BUCKET_READ', '--where', 'request.region=phx'];
    const { status, stdout } = await run(['simulate', ...REQUEST, ...flags, 'a.policy'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain(`Grants ${GRANT} (a.policy:1)`);
  });

  it.each([
    [[], 'There is no scenario to run'],
    [REQUEST, '`--operation` or `--permission`'],
    [['--prepare'], '`--principal` and `--compartment`'],
    [['--scenarios', 'none.yaml'], 'none.yaml: Cannot read it'],
  ])('cannot run with %j', async (args, message) => {
    const result = await run(['simulate', ...args], { cwd: folderOf({ 'a.policy': GRANT }) });
    expect(result).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('every query', () => {
  const files = { 'iam/a.yaml': BROKEN_FILE, 'live.json': JSON.stringify(snapshotOf([GRANT])) };

  it.each([
    [['statements', '--verb', 'manage', '--user', 'omar'], GRANT],
    [['simulate', '--prepare', ...REQUEST], 'request.region'],
    [
      ['who-can', '--permission', 'BUCKET_DELETE', '--compartment', 'ROOT/Apps'],
      'user:Default/omar',
    ],
    [['can', ...REQUEST], 'BUCKET_DELETE'],
    [['users', '--group', 'Finance'], 'anita'],
    [['dynamic-groups', '--unused'], 'Functions'],
    [['cross-tenancy', '--aliases'], '[]'],
  ])('%j prints JSON alone, and the gap on standard error', async (args, found) => {
    const common = ['iam', '--snapshot', 'live.json', '--format', 'json'];
    const { status, stdout, stderr } = await run([...args, ...common], { cwd: folderOf(files) });
    expect(status).toBe(0);
    expect(JSON.stringify(JSON.parse(stdout))).toContain(found);
    expect(stderr).toMatch(/may be incomplete: a\.yaml:\d/);
  });

  it('writes CSV', async () => {
    const args = ['groups', '--snapshot', 'live.json', '--user', 'anita', '--format', 'csv'];
    const { stdout } = await run(args, { cwd: folderOf(files) });
    expect(stdout.split('\n')[1]).toBe(
      '"acme","group:Default/Finance","Default","Finance","ocid1.group.oc1..finance","1","0"',
    );
  });

  it('refuses a misspelt value', async () => {
    const { status, stderr } = await run(['statements', '--verb', 'manag'], { cwd: folderOf() });
    expect(status).toBe(2);
    expect(stderr).toContain('Did you mean `manage`?');
  });
});
