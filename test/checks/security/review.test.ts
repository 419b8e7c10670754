import { expect, test } from 'vitest';
import { reviewOf } from '../../review/support.js';
import { snapshotOf } from '../../support/checks.js';

const USERS = 'allow group Dev to use users in tenancy';
const GROUPS = 'allow group Dev to use groups in tenancy';
const POLICIES = 'allow group Dev to manage policies in tenancy';
const PROD = "instance.compartment.id = 'ocid1.compartment.oc1..prod'";

async function escalations(base, changes, snapshot?) {
  const { findings } = await reviewOf(base, changes, {
    snapshot: snapshot && snapshotOf(snapshot),
  });
  return findings.filter(({ rule, status }) => rule === 'privilege-escalation' && status === 'new');
}

const between = (before, after, snapshot?) =>
  escalations({ 'iam.policy': before }, { 'iam.policy': after }, snapshot);

test('the half that completes a route is where it is shown', async () => {
  expect(await between([GROUPS], [GROUPS, USERS])).toMatchObject([
    { severity: 'critical', line: 2, blocking: true },
  ]);
});

test('reformatting and splitting leave a route as it was', async () => {
  const before = ['allow group Dev, Ops to manage policies in tenancy'];
  const after = ['ALLOW GROUP Default/ops TO manage policies IN TENANCY', POLICIES];
  expect(await between(before, after)).toEqual([]);
});

test.each([
  ['a wider place', ['allow group Dev to manage policies in compartment Apps'], [POLICIES]],
  ['a condition dropped', [`${POLICIES} where request.region = 'phx'`], [POLICIES]],
  ['a second route', [POLICIES], [POLICIES, USERS, GROUPS]],
  ['a deny removed', [POLICIES, 'deny group Dev to manage policies in tenancy'], [POLICIES]],
])('%s is new', async (_, before, after) => {
  expect(await between(before, after)).toMatchObject([{ severity: 'critical' }]);
});

test('closing the worst route does not make the next one new', async () => {
  expect(await between([POLICIES, USERS, GROUPS], [USERS, GROUPS])).toEqual([]);
});

test('a dynamic group that gains access exposes it to those who launch instances', async () => {
  const snapshot = {
    ...{ compartments: ['Prod'], groups: ['Dev'], dynamic_groups: { Bots: PROD } },
    policies: [
      {
        name: 'live',
        statements: ['instance-family', 'virtual-network-family'].map(
          (type) => `allow group Dev to manage ${type} in compartment Prod`,
        ),
      },
    ],
  };
  const reads = 'allow dynamic-group Bots to read buckets in tenancy';
  const after = [reads, 'allow dynamic-group Bots to manage vcns in tenancy'];
  expect(await between([reads], after, snapshot)).toMatchObject([
    { severity: 'high', file: 'iam.policy', line: 2, message: expect.stringContaining('`Dev`') },
  ]);
});

test('a membership alone completes a route, and no user is named', async () => {
  const snapshot = {
    groups: ['People', 'Teams'],
    users: { anita: ['People'] },
    policies: [
      {
        name: 'live',
        statements: [USERS.replace('Dev', 'People'), GROUPS.replace('Dev', 'Teams')],
      },
    ],
  };
  const membership = `resource "oci_identity_user_group_membership" "anita" {
    user_id  = "ocid1.user.oc1..anita"
    group_id = "ocid1.group.oc1..teams"
  }`;
  const found = await escalations({ 'main.tf': '' }, { 'main.tf': membership }, snapshot);
  expect(found).toMatchObject([{ severity: 'critical', file: 'main.tf' }]);
  expect(found[0].message).toMatch(/^1 user in both `People` and `Teams` can/);
  expect(JSON.stringify(found)).not.toContain('anita');
});
