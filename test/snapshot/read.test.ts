import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/snapshot/limits.js';
import { parseSnapshot } from '../../src/snapshot/read.js';
import { problemsOf, stored } from './support.js';

const V1 = readFileSync(
  new URL('../../fixtures/formats/snapshot-v1.json', import.meta.url),
  'utf8',
);

const parse = (content) => parseSnapshot(Buffer.from(content), 's.json');
const problemsIn = (content) => problemsOf(() => parse(content));

function edited(edit) {
  const data = JSON.parse(V1);
  edit(data);
  return JSON.stringify(data, null, 2);
}

test.each([
  ['as stored', V1],
  ['gzipped', gzipSync(V1)],
  ['redirected by PowerShell', Buffer.from(`\uFEFF${V1.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a file of version 1 opens whole, %s', (_, content) => {
  expect(parse(content)).toEqual(JSON.parse(V1));
});

test('a file of version 1 loses nothing when it is written again', () => {
  expect(stored(parse(V1))).toEqual(JSON.parse(V1));
});

test('the same bytes give the same object, and other bytes another', () => {
  expect(parse(V1)).toBe(parse(V1));
  expect(parse(V1.replace('"acme"', '"acne"')).tenancy.name).toBe('acne');
});

test('an absent list stays absent, an unknown key stays, and a row for the root joins the tenancy', () => {
  const snapshot = parse(
    edited((data) => {
      Object.assign(data, { users: null, policies: [], note: 'Ours' });
      delete data.groups[0].domain;
      data.compartments.push({
        id: data.tenancy.id,
        parent_id: null,
        defined_tags: { A: { B: 'c' } },
      });
    }),
  );
  expect(snapshot).not.toHaveProperty('users');
  expect(snapshot).toMatchObject({
    policies: [],
    note: 'Ours',
    groups: [{ domain: 'Default' }, {}],
  });
  expect(snapshot.compartments).toHaveLength(2);
  expect(snapshot.tenancy.defined_tags).toEqual({ A: { B: 'c' }, Org: { Stage: 'Shared' } });
});

test('every problem is listed, each at its line', async () => {
  const text = V1.replace('2026-12-01T08:00:00Z', 'Tuesday')
    .replace(
      '"Apps", "parent_id": "ocid1.tenancy.oc1..acme"',
      '"Apps", "parent_id": "ocid1.compartment.oc1..prod"',
    )
    .replace('"ocid1.group.oc1..auditors"', '"ocid1.group.oc1..finance"')
    .replace('["ocid1.group.oc1..finance"]', '["gone"]')
    .replace('"name": "base"', '"title": "base"')
    .replace('["Stage", "Team"]', '"Stage"');
  expect(await problemsIn(text)).toEqual([
    's.json:4: `captured_at` must be a time such as 2026-12-01T08:00:00Z.',
    's.json:19: `compartments[0].parent_id` makes the compartment its own ancestor. Every chain of parents must end at the tenancy.',
    's.json:46: `groups[1].id` is "ocid1.group.oc1..finance", as is the id of `groups[0]`. Give each its own id.',
    's.json:61: `users[0].group_ids[0]` is "gone", which is the id of nothing in `groups`. Correct the id, or add what it names.',
    's.json:65: `policies[0].name` is missing: it must be a string that is not empty.',
    's.json:75: `tag_namespaces[0].keys` must be a list of strings.',
  ]);
});

test.each([
  [(data) => delete data.tenancy, '`tenancy` is missing'],
  [(data) => (data.version = '1'), '`version` must be the number 1'],
  [(data) => (data.policies = {}), '`policies` must be a list'],
  [(data) => data.users.push(null), '`users[1]` must be an object'],
  [(data) => data.policies[0].statements.push(7), '`policies[0].statements` must be a list of'],
  [(data) => (data.policies[0].compartment_id = 'x'), 'nothing in `compartments`'],
  [(data) => (data.groups[0].defined_tags = { Org: 'x' }), 'strings by namespace and key'],
  [
    (data) => data.compartments.push({ ...data.compartments[0], id: 'x', name: 'APPS' }),
    'same parent',
  ],
])('refuses a mistake (%#)', async (edit, message) => {
  expect(await problemsIn(edited(edit))).toEqual([expect.stringContaining(message)]);
});

test('a newer version is refused for that alone', async () => {
  expect(await problemsIn(edited((data) => Object.assign(data, { version: 2, users: 7 })))).toEqual(
    [
      's.json:3: `version` is 2, which is newer than this release reads (1). Upgrade oci-policy-review.',
    ],
  );
});

test.each([
  ['The file is empty', ''],
  ['This is not valid JSON', V1.slice(0, 900)],
  ['damaged or cut short', gzipSync(V1).subarray(0, 200)],
  ['Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n'],
  ['s.json:2: The file holds a merge conflict', '{\n<<<<<<< HEAD\n'],
  ['This is not a snapshot', 'null'],
  ['convert it with `snapshot import`', '{"tenancy_ocid": "x"}'],
  ['more than 256 MiB', Buffer.concat(Array(17).fill(gzipSync(Buffer.alloc(MAX_FILE_BYTES / 16))))],
])('says: %s', async (message, content) => {
  expect(await problemsIn(content)).toEqual([expect.stringContaining(message)]);
});
