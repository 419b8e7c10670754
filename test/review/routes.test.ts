// Which routes of escalation through the snapshot's statements are the pull request's doing.
import { expect, it } from 'vitest';
import { blocking, READ, reviewOf, snapshotOf } from './support.js';

const group = (name) => ({ id: `ocid1.group.oc1..${name}`, domain: 'Default', name });
const runners = (name) => ({
  ...{ id: `ocid1.dynamicgroup.oc1..${name}`, domain: 'Default', name },
  matching_rule: "instance.compartment.id = 'ocid1.compartment.oc1..prod'",
});
const tenancy = (statements, more = {}) =>
  snapshotOf(
    { live: statements },
    {
      groups: ['Dev', 'Ops', 'Net', 'Edge'].map(group),
      dynamic_groups: ['Runners', 'Builders'].map(runners),
      ...more,
    },
  );
const routes = ({ findings }) =>
  findings
    .filter(({ rule }) => rule === 'privilege-escalation')
    .map(({ status, severity, message }) => `${status} ${severity} ${message}`);

const LAUNCH = [
  'Allow group Ops to manage instance-family in compartment Prod',
  'Allow group Ops to use virtual-network-family in compartment Prod',
];
const BUCKETS = 'Allow dynamic-group Runners to manage buckets in compartment Prod';

it('blames a grant to a dynamic group for no other route of those who can become it', async () => {
  const snapshot = tenancy([...LAUNCH, 'Allow group Ops to read secret-family in tenancy']);
  const result = await reviewOf(
    { 'a.policy': [READ] },
    { 'a.policy': [READ, BUCKETS] },
    { snapshot },
  );
  expect(routes(result)).toEqual([
    expect.stringMatching(/^new medium `Ops` can launch an instance .* manage `buckets`/),
  ]);
  expect(blocking(result)).toEqual([]);
});

it('does not pass off a worse route that was there as the lesser one that is added', async () => {
  const snapshot = tenancy([...LAUNCH, 'Allow dynamic-group Builders to manage keys in tenancy']);
  const result = await reviewOf(
    { 'a.policy': [READ] },
    { 'a.policy': [READ, BUCKETS] },
    { snapshot },
  );
  expect(blocking(result)).toEqual([]);
});

it('names only the groups that a route needs, so dropping a spare one changes nothing', async () => {
  const group_ids = ['Ops', 'Net', 'Edge'].map((name) => group(name).id);
  const snapshot = tenancy(
    [
      'Allow group Ops to manage instances in compartment Prod',
      'Allow group Net to use virtual-network-family in compartment Prod',
      'Allow dynamic-group Builders to manage keys in tenancy',
    ],
    { users: [{ id: 'ocid1.user.oc1..a', domain: 'Default', name: 'user-one', group_ids }] },
  );
  const spare = [READ, 'Allow group Edge to use vnics in compartment Prod'];
  const dropped = await reviewOf({ 'a.policy': spare }, { 'a.policy': [READ] }, { snapshot });
  const added = await reviewOf({ 'a.policy': [READ] }, { 'a.policy': spare }, { snapshot });
  expect([...routes(dropped), ...routes(added)]).toEqual([]);
});

it('finds a grant behind a tag that a user can set through two groups', async () => {
  const group_ids = ['Ops', 'Net'].map((name) => group(name).id);
  const snapshot = tenancy(
    [
      'Allow group Ops to use compartments in tenancy',
      'Allow group Net to use tag-namespaces in tenancy',
    ],
    { users: [{ id: 'ocid1.user.oc1..a', domain: 'Default', name: 'user-one', group_ids }] },
  );
  const locked =
    "Allow group Ops to manage keys in tenancy where target.resource.compartment.tag.Org.Stage = 'a'";
  const result = await reviewOf({}, { 'a.policy': [locked] }, { snapshot });
  expect(routes(result)).toEqual([
    expect.stringMatching(/^new medium 1 user in both `Net` and `Ops` can set the tag/),
  ]);
});
