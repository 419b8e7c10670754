import { expect, test } from 'vitest';
import { renderMarkdown } from '../../src/renderers/markdown/document.js';
import { snapshotDiffDocument } from '../../src/renderers/snapshot-diff.js';
import { diffSnapshots } from '../../src/review/snapshot-diff.js';
import { folderOf, run } from '../cli/support.js';
import { acme, ocid } from '../support/fake-oci-tenancy.js';
import { snapshotOf } from './support.js';

const DELETE = 'Allow group Finance to {BUCKET_DELETE} in compartment Prod';

function after(change) {
  const tenancy = acme();
  change(tenancy);
  return snapshotOf(tenancy);
}

const diffAfter = async (change) => diffSnapshots(await snapshotOf(), await after(change));

test('another order of rows and statements is no change', async () => {
  const [before, now] = [await snapshotOf(), await snapshotOf()];
  now.groups.reverse();
  now.policies[0].statements.reverse();
  expect(diffSnapshots(before, now)).toMatchObject({
    verdict: 'unchanged',
    changes: [],
    access: [],
  });
});

test('a new statement is listed with the access that it gives', async () => {
  expect(await diffAfter(({ policies }) => policies[1].statements.push(DELETE))).toMatchObject({
    verdict: 'wider',
    changes: [
      { list: 'policies', change: 'changed', name: 'ROOT/Apps/apps', added: [DELETE], removed: [] },
    ],
    access: [
      {
        change: 'gained',
        principal_key: 'group:Default/Finance',
        compartment_path: 'ROOT/Apps/Prod',
        permissions: ['BUCKET_DELETE'],
      },
    ],
  });
});

test('a deleted policy narrows access', async () => {
  expect(await diffAfter(({ policies }) => policies.pop())).toMatchObject({
    verdict: 'narrower',
    changes: [{ change: 'removed', removed: acme().policies[1].statements }],
  });
});

test('a user who joins a group gains its access', async () => {
  const diff = await diffAfter(({ users }) =>
    users[3].groups.push(ocid('group', 'administrators')),
  );
  expect(diff.changes).toMatchObject([
    { list: 'users', name: 'Default/idle', added: ['Default/Administrators'] },
  ]);
  expect(diff.verdict).toBe('wider');
  expect(diff.access[0]).toMatchObject({ change: 'gained', principal_key: 'user:Default/idle' });
});

test('a move, a renaming and a tag are changes of one row each', async () => {
  const { changes } = await diffAfter(({ compartments: [apps, prod, , finance] }) => {
    apps.name = 'Products';
    finance.parent = apps.id;
    prod.tags.Org.Stage = 'Test';
  });
  expect(changes.map(({ name, fields }) => [name, ...fields])).toEqual([
    ['ROOT/Products', { field: 'name', before: 'Apps', after: 'Products' }],
    ['ROOT/Products/Finance', { field: 'compartment', before: 'ROOT', after: 'ROOT/Products' }],
    ['ROOT/Products/Prod', { field: 'defined_tags.Org.Stage', before: 'Live', after: 'Test' }],
  ]);
});

test.each([
  ['users', 'unchanged'],
  ['policies', 'undetermined'],
])('%s that one side lacks are not taken as removed', async (list, verdict) => {
  const whole = await snapshotOf();
  const diff = diffSnapshots(whole, { ...whole, [list]: undefined });
  expect(diff).toMatchObject({ verdict, changes: [], not_compared: [list] });
  expect(renderMarkdown(snapshotDiffDocument(diff))).toContain(
    `only one snapshot has them: ${list}.`,
  );
});

test('past 200 changed users, access is not listed but still decides the verdict', async () => {
  const before = await after(({ policies }) => policies[1].statements.push(DELETE));
  const idle = { id: ocid('group', 'idle'), domain: 'Default', name: 'Idle' };
  const finance = before.groups.find(({ name }) => name === 'Finance');
  const users = Array.from({ length: 205 }, (_, at) => ({
    ...{ id: ocid('user', `new${at}`), domain: 'Default', name: `new-${at}` },
    group_ids: [at < 203 ? idle.id : finance.id],
  }));
  const now = { ...before, groups: [...before.groups, idle], users: [...before.users, ...users] };
  const diff = diffSnapshots(before, now);
  expect(diff).toMatchObject({ verdict: 'wider', users_not_listed: 5 });
  expect([...new Set(diff.access.map((row) => row.principal_key))]).toEqual([
    'user:Default/new-203',
  ]);
  expect(renderMarkdown(snapshotDiffDocument(diff))).toContain('The access of 5 more users');
});

test('two tenancies are not compared', async () => {
  const snapshot = await snapshotOf();
  const other = { ...snapshot, tenancy: { id: 'other', name: 'other' } };
  expect(() => diffSnapshots(snapshot, other)).toThrow('different tenancies');
});

test('the command prints text or JSON', async () => {
  const cwd = folderOf({
    a: JSON.stringify(await snapshotOf()),
    b: JSON.stringify(await after(({ policies }) => policies[1].statements.push(DELETE))),
  });
  const { status, stdout } = await run(['snapshot', 'diff', 'a', 'b'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain('1 change between the snapshots: access is gained');
  expect(stdout).toContain(`+ ${DELETE}`);
  const json = await run(['snapshot', 'diff', 'b', 'a', '--format', 'json'], { cwd });
  expect(JSON.parse(json.stdout).verdict).toBe('narrower');
});
