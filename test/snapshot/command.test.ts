import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, run, write } from '../cli/support.js';
import { acme } from '../support/fake-oci-tenancy.js';
import { OCI_ENV, startFakeOci } from '../support/fake-oci.js';
import { cisFiles, cisRows } from './cis-files.js';
import { snapshotOf } from './support.js';

/** Runs `snapshot capture` against the stand-in, whatever OCI settings this machine has. */
async function capturing(files = {}, settings = {}) {
  const [oci, cwd] = [await startFakeOci(), folderOf(files)];
  const inherited = Object.keys(process.env).filter((name) => name.startsWith('OCI_'));
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...OCI_ENV,
    ...settings,
  };
  const capture = (...args) =>
    run(['snapshot', 'capture', '--endpoint', oci.endpoint, ...args], { cwd, env });
  return { oci, cwd, capture, read: () => readFileSync(join(cwd, 't.json'), 'utf8') };
}

test('capture prints the snapshot alone', async () => {
  const { status, stdout, stderr } = await (await capturing()).capture('--no-users');
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).not.toHaveProperty('users');
  expect(JSON.parse(stdout).policies).toHaveLength(2);
});

test('on a terminal it shows its progress, and clears the line', async () => {
  const terminal = {
    TERM: 'xterm',
    NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true',
  };
  const { stderr } = await (await capturing({}, terminal)).capture('--only', 'compartments');
  expect(stderr.split('\r\x1b[K')).toEqual([
    '',
    '1 request: read the tenancy',
    '2 requests: read the compartments',
    '3 requests: read the compartments',
    '',
  ]);
});

test('a refresh keeps the rest of the file', async () => {
  const old = {
    ...(await snapshotOf()),
    captured_at: '2020-01-01T00:00:00Z',
    readers: ['acme/app'],
  };
  const { oci, capture, read } = await capturing({ 't.json': JSON.stringify(old) });
  oci.tenancy.policies.shift();
  const { stderr } = await capture('--only', 'policies', '--out', 't.json');
  expect(stderr).toBe(
    'Wrote t.json: acme as of 2020-01-01T00:00:00Z, 4 compartments, 1 policy, 2 statements, 6 groups, 1 dynamic group, 5 users.\n',
  );
  expect(JSON.parse(read())).toMatchObject({ ...old, policies: [old.policies[0]] });
});

test('a failed capture leaves the old file as it was', async () => {
  const old = JSON.stringify(await snapshotOf());
  const { oci, cwd, capture, read } = await capturing({ 't.json': old });
  oci.fault = (url) => (url.href.includes('/Partners/') ? { status: 403 } : undefined);
  const { status, stdout, stderr } = await capture('--out', 't.json');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: Cannot read .* of the domain Partners: OCI answered 403\..*\n$/);
  expect([read(), readdirSync(cwd)]).toEqual([old, ['t.json']]);
});

test('import writes a file, and a failed one leaves it', async () => {
  const cwd = folderOf(cisFiles(cisRows(acme())));
  const convert = () => run(['snapshot', 'import', '.', '--out', 't.json'], { cwd });
  expect((await convert()).status).toBe(0);
  const written = readFileSync(join(cwd, 't.json'), 'utf8');
  expect(JSON.parse(written).users).toHaveLength(5);
  write(cwd, { 'raw_data_identity_policies.csv': '' });
  expect(await convert()).toMatchObject({ status: 2, stderr: expect.stringContaining('is empty') });
  expect(readFileSync(join(cwd, 't.json'), 'utf8')).toBe(written);
});
