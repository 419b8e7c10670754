import { expect, test } from 'vitest';
import { acme, ROOT } from '../support/fake-oci-tenancy.js';
import { cacheOf } from './cache-file.js';
import {
  importCache,
  importFiles,
  MEMBERSHIPS,
  membershipsOf,
  problemsOf,
  snapshotOf,
} from './support.js';

const cache = (changes = {}) => ({ ...cacheOf(acme()), ...changes });

test('joins the three lists of statements, and is as old as its data', async () => {
  const { snapshot, warnings } = await importCache(cache());
  expect(warnings).toEqual([]);
  expect(snapshot).toMatchObject({
    captured_at: '2026-12-01T08:00:00Z',
    policies: acme().policies.map(({ name, statements }) => ({ name, statements })),
    tag_namespaces: [{ name: 'Org', keys: ['Stage', 'Site', 'Team'] }],
  });
  expect(snapshot.tenancy).toEqual({ id: ROOT, name: 'acme', defined_tags: acme().tags });
  expect(membershipsOf(snapshot)).toEqual(MEMBERSHIPS);
  expect(JSON.stringify(snapshot)).not.toMatch(/@|example/);
});

test('reads an unversioned cache with Title Case rows', async () => {
  const { snapshot } = await importCache({
    tenancy_ocid: ROOT,
    tenancy_name: 'acme',
    data_as_of: '2025-06-01 10:00:00',
    policies: ['one', 'two'].map((text) => ({
      'Policy Name': 'p',
      'Policy OCID': 'p1',
      'Compartment OCID': ROOT,
      'Statement Text': text,
    })),
    groups: [{ 'Domain Name': 'Partners', 'Group OCID': 'g1', 'Group Name': 'Ops' }],
    dynamic_groups: [
      { Domain: 'Default', 'DG Name': 'Runners', 'DG OCID': 'd1', 'Matching Rule': 'rule' },
    ],
    users: [{ 'User Name': 'anita' }],
  });
  expect(snapshot).toMatchObject({
    policies: [{ id: 'p1', name: 'p', statements: ['one', 'two'] }],
    groups: [{ id: 'g1', domain: 'Partners', name: 'Ops' }],
    dynamic_groups: [{ id: 'd1', name: 'Runners', matching_rule: 'rule' }],
  });
  expect(snapshot.users).toBeUndefined();
});

test.each([
  ['users', { load_all_users: false }],
  ['dynamic_groups', { compliance_capabilities: { dynamic_groups_inventory: false } }],
  [
    'dynamic_groups',
    { dynamic_groups: [{ dynamic_group_ocid: 'd', dynamic_group_name: 'D', matching_rule: null }] },
  ],
])('%s are unknown, not none, with %j', async (list, changes) => {
  const { snapshot, warnings } = await importCache(cache(changes));
  expect(snapshot[list]).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('as unknown')]);
});

test('warns of a cache that may have stopped at the root', async () => {
  const rootOnly = { recursive: false, compartments: [], policies: [], policy_statements: [] };
  expect((await importCache(cache(rootOnly))).warnings).toEqual([
    expect.stringContaining('only the root'),
  ]);
});

test('warns when a statement tests tags that the source lacks', async () => {
  const tenancy = acme();
  tenancy.policies[1].statements.push(
    "Allow any-group to read buckets in tenancy where request.principal.group.tag.Org.Team = 'a'",
  );
  expect((await importCache(cacheOf(tenancy))).warnings).toEqual([
    expect.stringContaining('test them: apps.'),
  ]);
});

test.each([
  [{ version: 3 }, 'newer than this release reads'],
  [{ tenancy_ocid: undefined }, 'not a combined cache'],
  [{ inventory_complete: false }, 'it may lack policies'],
  [{ policy_statements: undefined }, '`policy_statements` is missing'],
  [{ recursive: false, policies: [], policy_statements: [] }, 'lacks every policy below the root'],
  [{ data_as_of: 'today', captured_at: undefined }, '--captured-at'],
  [{ groups: [{ group_ocid: 'g' }] }, '`groups[0].group_name` must be a string'],
  [{ compartments: [] }, '`policies[1].compartment_id` is'],
])('refuses %j', async (changes, message) => {
  expect((await problemsOf(() => importCache(cache(changes))))[0]).toContain(message);
});

test('takes the newest cache of a folder, if they are of one tenancy', async () => {
  const file = (name, day) => ({
    [`combined_cache_${name}_2026-12-0${day}-08-00-00-UTC.json`]: JSON.stringify(
      cache({ data_as_of: '', captured_at: null }),
    ),
  });
  const { snapshot } = await importFiles({ ...file('acme', 2), ...file('acme', 1) });
  expect(snapshot.captured_at).toBe('2026-12-02T08:00:00Z');
  const mixed = { ...file('acme', 1), ...file('other', 1) };
  expect((await problemsOf(() => importFiles(mixed)))[0]).toContain('several tenancies');
});

test('a snapshot can be imported, to leave its users out', async () => {
  const snapshot = await snapshotOf();
  expect((await importCache(snapshot, { users: false })).snapshot).toEqual({
    ...snapshot,
    users: undefined,
  });
});
