import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importSnapshot } from '../../src/snapshot/import/import.js';
import { folderOf } from '../cli/support.js';
import { acme, ocid, withoutDomains } from '../support/fake-oci-tenancy.js';
import { cisFiles, cisRows, csv } from './cis-files.js';
import {
  CAPTURED,
  importFiles,
  MEMBERSHIPS,
  membershipsOf,
  problemsOf,
  stored,
} from './support.js';

const FILE = (subject) => `raw_data_identity_${subject}.csv`;
const imported = async (files, options?) => stored((await importFiles(files, options)).snapshot);

function edited(edit) {
  const rows = cisRows(acme());
  edit(rows);
  return cisFiles(rows);
}

test.each([
  ['3.2', acme(), MEMBERSHIPS],
  ['3.1', acme(), MEMBERSHIPS],
  ['3.2', withoutDomains(acme()), { ...MEMBERSHIPS, 'Partners/bo~': undefined }],
] as const)('reads the files of release %s (%#)', async (release, tenancy, memberships) => {
  const { snapshot, warnings } = await importFiles(cisFiles(cisRows(tenancy, release)));
  expect(warnings).toEqual([]);
  expect(snapshot).toMatchObject({
    captured_at: '2026-12-01T08:00:00Z',
    tenancy: { id: tenancy.id, name: 'acme' },
    compartments: tenancy.compartments.map(({ id, parent }) => ({ id, parent_id: parent })),
    policies: tenancy.policies.map(({ statements }) => ({ statements })),
    groups: tenancy.groups.map(({ domain, name }) => ({ domain, name })),
    dynamic_groups: tenancy.dynamicGroups.map(({ id, domain, rule }) => ({
      id,
      domain,
      matching_rule: rule,
    })),
  });
  expect(membershipsOf(snapshot)).toEqual(memberships);
  expect(JSON.stringify(snapshot)).not.toMatch(/@|example/);
});

describe('saved again by a spreadsheet', () => {
  const label = (cell) =>
    typeof cell === 'string' ? cell.replace(/^=HYPERLINK.*"(.*)"\)$/, '$1') : cell;
  const mapCells = (rows) =>
    rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, label(cell)])),
    );
  const SAVES = {
    'a byte-order mark': (rows) => `\uFEFF${csv(rows)}`,
    semicolons: (rows) => csv(rows, ';'),
    'a `sep=` line': (rows) => `sep=;\r\n${csv(rows, ';')}`,
    'UTF-16 and tabs': (rows) => Buffer.from(`\uFEFF${csv(rows, '\t')}`, 'utf16le'),
    'Windows-1252': (rows) => Buffer.from(csv(rows), 'latin1'),
    'CRLF inside cells': (rows) => csv(rows).replaceAll(/\r?\n/g, '\r\n'),
    'the line ends of an old Mac': (rows) => csv(rows).replaceAll(/\r?\n/g, '\r'),
    'a quoted last cell': (rows) => csv(rows).replaceAll(/([^,]+)\r\n/g, '"$1"\r\n'),
    'empty rows': (rows) => `\r\n${csv(rows).replaceAll('\r\n', '\r\n,,,\r\n\r\n')}`,
    'empty columns': (rows) => csv(rows).replaceAll('\r\n', ',,\r\n'),
    'labels for links': (rows) => csv(mapCells(rows)),
    'rows in another order': (rows) => csv(rows.toReversed()),
  };

  test.each(Object.keys(SAVES))('with %s gives the same snapshot', async (name) => {
    for (const rows of [cisRows(acme(), '3.1'), cisRows(acme(), '3.2')]) {
      expect(await imported(cisFiles(rows, SAVES[name]))).toEqual(await imported(cisFiles(rows)));
    }
  });

  test('a code page is said to be a guess', async () => {
    const { warnings } = await importFiles(cisFiles(cisRows(acme()), SAVES['Windows-1252']));
    expect(warnings[0]).toContain('compartments.csv is not in UTF-8');
  });

  test('a very long cell is read whole, and named if it was cut', async () => {
    const statements = Array(4000).fill('Allow group A to read buckets in tenancy');
    const whole = await imported(edited((rows) => (rows.policies[1].statements = statements)));
    expect(whole.policies[0].statements).toEqual(statements);
    const cut = edited(
      (rows) => (rows.policies[1].statements = JSON.stringify(statements).slice(0, 32_767)),
    );
    expect(await problemsOf(() => importFiles(cut))).toEqual([
      expect.stringMatching(/policies.csv:3: The cell `statements` .* ends too soon.* 32,767/),
    ]);
  });

  test('a list of members that was cut is made up from the file of users', async () => {
    const files = edited(
      (rows) => (rows.groups_and_membership[1].members = '[{'.padEnd(32_767, 'x')),
    );
    expect(membershipsOf(await imported(files))).toEqual(MEMBERSHIPS);
  });

  test('a date with its year first is read', async () => {
    const files = edited((rows) => (rows.compartments.at(-1).extract_date = '2026/12/02 08:00'));
    expect((await imported(files)).captured_at).toBe('2026-12-02T08:00:00Z');
  });

  test('a date that could be two days is asked for', async () => {
    const files = edited((rows) => (rows.compartments.at(-1).extract_date = '01/12/2026 08:00'));
    expect((await problemsOf(() => importFiles(files)))[0]).toContain('--captured-at');
    expect((await imported(files, { capturedAt: CAPTURED })).captured_at).toBe(
      '2026-12-01T08:00:00Z',
    );
  });
});

test('redacted files still join', async () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex');
  const files = cisFiles(cisRows(acme()), (rows) => csv(rows).replaceAll(/ocid1\.[\w.]+/g, hash));
  expect(membershipsOf(await imported(files))).toEqual(MEMBERSHIPS);
});

test('an application among the members is no missing user', async () => {
  const members = [{ user_id: ocid('domainapp', 'a') }, { user_id: null }];
  const files = edited((rows) => rows.groups_and_membership[0].members.push(...members));
  expect(membershipsOf(await imported(files))).toEqual(MEMBERSHIPS);
});

test.each([
  ['policies', (rows) => (rows.policies = []), 'gives no policies'],
  ['users', (rows) => (rows.users = []), 'gives no users'],
  [
    'dynamic_groups',
    (rows) => (rows.dynamic_groups[0].matching_rule = null),
    'no matching rule for Runners',
  ],
])('%s that the files do not give are unknown', async (list, edit, warning) => {
  const { snapshot, warnings } = await importFiles(edited(edit));
  expect(snapshot[list]).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test('users can be left out, and missing statements are noticed', async () => {
  const { snapshot, warnings } = await importFiles(
    edited((rows) => rows.policies.pop()),
    { users: false },
  );
  expect(snapshot.users).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('lacks 2 of the statements')]);
});

test('problems in several files are all listed, by line', async () => {
  const files = edited((rows) => {
    rows.compartments[1].defined_tags = '[]';
    rows.policies[0].statements = 'open("x")';
    rows.policies[1].compartment_id = 'gone';
  });
  expect(await problemsOf(() => importFiles(files))).toEqual([
    expect.stringContaining('compartments.csv:4: The cell `defined_tags` must hold a dictionary'),
    expect.stringContaining('policies.csv:2: The cell `statements` cannot be read at character 1'),
    expect.stringContaining('policies.csv:3: `compartment_id` is "gone"'),
  ]);
});

test.each([
  ['policies', () => '', 'The file is empty'],
  ['policies', () => 'PK\x03\x04', 'This is a workbook'],
  ['policies', (text) => text.replace('statements', 'rules'), 'lacks `statements`'],
  ['policies', (text) => text.slice(0, -60), ':3: A quoted cell in this row never ends'],
  ['policies', (text) => `${text}a,b\r\n`, ':4: The header has 7 cells, and this row has 2'],
  ['compartments', (text) => text.slice(0, text.lastIndexOf('\r\nocid1')), 'No row is the tenancy'],
  ['users', (text) => text.slice(0, text.lastIndexOf('\r\nocid1')), 'is not in the file of users'],
])('a damaged file of %s is refused (%#)', async (subject, damage, message) => {
  const files = cisFiles(cisRows(acme()));
  files[FILE(subject)] = damage(files[FILE(subject)]);
  expect((await problemsOf(() => importFiles(files)))[0]).toContain(message);
});

test('one file chooses its run from a folder of several', async () => {
  const run = (prefix) =>
    Object.entries(cisFiles(cisRows({ ...acme(), name: prefix }))).map(([name, text]) => [
      `${prefix}_${name}`,
      text,
    ]);
  const folder = folderOf(Object.fromEntries([...run('one'), ...run('two')]));
  expect((await problemsOf(() => importSnapshot(folder)))[0]).toContain('several runs');
  const { snapshot } = await importSnapshot(join(folder, `two_${FILE('users')}`));
  expect(snapshot.tenancy.name).toBe('two');
  expect((await problemsOf(() => importFiles({})))[0]).toContain('nothing here to import');
});
