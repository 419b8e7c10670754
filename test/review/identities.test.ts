import { expect, it } from 'vitest';
import { blocking, READ, reviewOf, snapshotOf } from './support.js';

const membership = (group) => `resource "oci_identity_user_group_membership" "m" {
  user_id  = "ocid1.user.oc1..a"
  group_id = ${group}
}`;
const OPS = '"ocid1.group.oc1..Ops"';
const NEW_GROUP = 'resource "oci_identity_group" "g" { name = "Fresh" }';
const runners = (id) => ({
  policies: [{ name: 'p', statements: [READ] }],
  dynamic_groups: [{ name: 'Runners', matching_rule: `instance.compartment.id = '${id}'` }],
});
const logs = (path) => ({
  policies: [{ name: 'p', statements: [READ] }],
  compartments: [{ path: 'ROOT/A' }, { path, id: 'ocid1.compartment.oc1..logs' }],
});

it.each([
  ['A user joins', { 'main.tf': '' }, { 'main.tf': membership(OPS) }],
  ['A user leaves', { 'main.tf': membership(OPS) }, { 'main.tf': '' }],
  ['The rule of', { 'a.yaml': runners('ocid1.a') }, { 'a.yaml': runners('ocid1.b') }],
  ['`A/Logs` moves', { 'a.yaml': logs('ROOT/Logs') }, { 'a.yaml': logs('ROOT/A/Logs') }],
])('without the policies that bear on it, "%s" is not called unchanged', async (says, ...sides) => {
  expect(await reviewOf(...sides)).toMatchObject({
    verdict: 'undetermined',
    conclusion: 'success',
    not_analysed: [{ message: expect.stringContaining(says) }],
  });
});

it('has nothing to say of joining a group that is new, or that a snapshot shows to have nothing', async () => {
  const fresh = `${NEW_GROUP}\n${membership('oci_identity_group.g.id')}`;
  const results = [
    await reviewOf({}, { 'main.tf': fresh }),
    await reviewOf({}, { 'main.tf': membership(OPS) }, { snapshot: snapshotOf() }),
  ];
  expect(results).toMatchObject([{ verdict: 'unchanged' }, { verdict: 'unchanged' }]);
});

it('blocks a new member of Administrators, and not one that the snapshot has', async () => {
  const admins = { id: 'ocid1.group.oc1..admins', domain: 'Default', name: 'Administrators' };
  const head = { 'main.tf': membership(`"${admins.id}"`) };
  const snapshot = snapshotOf({}, { groups: [...snapshotOf().groups, admins] });
  const joined = await reviewOf({}, head, { snapshot });
  expect(blocking(joined)).toEqual(['new-administrator']);
  expect(joined.findings.find((it) => it.blocking)).toMatchObject({ file: 'main.tf', line: 1 });
  const users = snapshot.users.map((user) => ({ ...user, group_ids: [admins.id] }));
  expect(blocking(await reviewOf({}, head, { snapshot: { ...snapshot, users } }))).toEqual([]);
});
