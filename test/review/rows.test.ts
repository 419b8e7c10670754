import { expect, test } from 'vitest';
import { storedUserName } from '../../src/core/tenancy/user-name.js';
import { analyze } from '../../src/index.js';
import { READ, reviewOf, snapshotOf, treeOf } from './support.js';

const rows = async (before, after, options, file = 'a.policy') =>
  (await reviewOf({ [file]: before }, { [file]: after }, options)).access;
const terraformRows = (before, after) => rows(before, after, {}, 'main.tf');
const policy = (statement, more = '') => `resource "oci_identity_policy" "p" {
  name = "p"
  compartment_id = var.tenancy_ocid
  statements = ["${statement}"]
  ${more}
}`;
const switched = (value, statement = READ) =>
  `variable "on" { default = ${value} }\n${policy(statement, 'count = var.on ? 1 : 0')}`;

test('switching a default on is a certain gain, and off a certain loss', async () => {
  expect(await terraformRows(switched(false), switched(true))).toMatchObject([
    { change: 'gained', certain: true },
  ]);
  expect(await terraformRows(switched(true), switched(false))).toMatchObject([
    { change: 'lost', certain: true },
  ]);
});

test('a change to what is off by default stays possible', async () => {
  const after = switched(false, READ.replace('read', 'manage'));
  const [row] = await terraformRows(switched(false), after);
  expect(row.certain).toBe(false);
  expect(row.doubts).toContain('only if a default is overridden');
});

test.each([
  ['var.team != "x"', 'var.team != "x"'],
  [`var.team == "${'x'.repeat(200)}"`, 'a condition on var.team'],
])('a statement says readably when it exists (%#)', async (condition, words) => {
  const tree = treeOf({ 'main.tf': policy(READ, `count = ${condition} ? 1 : 0`) });
  expect((await analyze({ tree })).statements[0].exists_when).toEqual([words]);
});

test('a row does not wonder whether an unknown compartment is the tenancy', async () => {
  const narrow = policy(READ.replace('tenancy', 'compartment id ${var.app}'));
  expect(await terraformRows(narrow, policy(READ))).toMatchObject([
    { change: 'gained', doubts: [] },
  ]);
});

test('an edited statement is one changed line, in the head', async () => {
  const after = READ.replace('buckets', 'objects');
  const causes = [{ change: 'changed', line: 2, text: after }];
  expect(await rows([READ], ['# Moved down.', after])).toMatchObject([
    { change: 'gained', causes },
    { change: 'lost', causes },
  ]);
});

test('a higher verb on one type does not break up all-resources', async () => {
  const [row] = await rows(
    [],
    ['read all-resources', 'use network-security-groups'].map(
      (access) => `Allow group Dev to ${access} in tenancy`,
    ),
  );
  expect(row.summary).toEqual([
    { verb: 'read', type: 'all-resources' },
    { verb: 'use', type: 'network-security-groups' },
  ]);
});

test('a compartment that does not exist is no exception to a row', async () => {
  const after = READ.replace('tenancy', 'compartment Nowhere');
  expect(await rows([READ], [after], { snapshot: snapshotOf() })).toMatchObject([
    { change: 'lost', compartment_path: 'ROOT', except_paths: [] },
  ]);
});

test.each([
  ["'Anita@example.com'", [true]],
  ["'ben@example.com'", []],
  ['/*@example.com/', [false]],
])('a tag that hides an address is compared with %s', async (value, certain) => {
  const snapshot = snapshotOf();
  snapshot.compartments[0].defined_tags = { Org: { Owner: storedUserName('anita@example.com') } };
  const where = `compartment Prod where target.resource.compartment.tag.Org.Owner = ${value}`;
  const all = await rows([], [READ.replace('tenancy', where)], { snapshot });
  const real = all.filter(
    ({ doubts }) => !doubts.includes('no compartment meets the condition yet'),
  );
  expect(real.map((row) => row.certain)).toEqual(certain);
});

test('a mistyped `id` before a symbol is named', async () => {
  const text = policy(READ.replace('tenancy', 'compartment od ${var.app_ocid}'));
  const { findings } = await reviewOf({}, { 'main.tf': text });
  expect(findings[0].message).toContain('where `id` should be');
});
