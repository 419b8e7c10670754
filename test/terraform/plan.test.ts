import { expect, test } from 'vitest';
import { readPlan } from '../../src/sources/terraform/read-plan.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import { change, planned, ROOT, state } from './plan-support.js';
import {
  GRANT,
  OTHER_GRANT,
  placedStatements,
  policiesOf,
  policy,
  readingBy,
  statementsOf,
} from './support.js';

test.each([
  [['update'], state([GRANT]), state([OTHER_GRANT]), [GRANT], [OTHER_GRANT]],
  [['create'], null, state([GRANT]), [], [GRANT]],
  [['delete'], state([GRANT]), null, [GRANT], []],
  [['forget'], state([GRANT]), null, [GRANT], [GRANT]],
  [['delete', 'create'], state([GRANT]), state([OTHER_GRANT]), [GRANT], [OTHER_GRANT]],
  [['create', 'forget'], state([GRANT]), state([OTHER_GRANT]), [GRANT], [GRANT, OTHER_GRANT]],
])('%j gives both sides', async (actions, before, after, old, now) => {
  const sides = await planned([change('oci_identity_policy.p', actions, before, after)]);
  expect([statementsOf(sides.before), statementsOf(sides.after)]).toEqual([old, now]);
});

test('a statement points at its source if the tree has it, and else at the plan', async () => {
  const changes = [change('oci_identity_policy.p', ['create'], null, state([GRANT]))];
  const inTree = await planned(changes, {}, { 'iam/main.tf': policy(readingBy('var.g')) });
  expect(placedStatements(inTree.after)).toEqual([`iam/main.tf:2 ${GRANT}`]);
  expect(inTree.after.stacks[0].declarations.rootIds).toEqual([ROOT]);
  expect(placedStatements((await planned(changes)).after)).toEqual([`plan.json:5 ${GRANT}`]);
});

test.each([
  [[GRANT, null], [false, true], [GRANT]],
  [undefined, true, []],
])('statements that are known only after apply are reported', async (list, unknown, known) => {
  const { before, after } = await planned([
    change('oci_identity_policy.p', ['update'], state([GRANT]), state(list), {
      after_unknown: { statements: unknown },
    }),
  ]);
  expect(statementsOf(after)).toEqual(known);
  expect([before.unread, after.unread]).toMatchObject([[], [{ kind: 'statements' }]]);
});

test('sensitive statements are not shown, and a change to them is', async () => {
  const marks = { statements: [true] };
  const sides = await planned([
    change('oci_identity_policy.p', ['update'], state([GRANT]), state([OTHER_GRANT]), {
      before_sensitive: marks,
      after_sensitive: marks,
    }),
  ]);
  expect(JSON.stringify(sides)).not.toContain('Allow');
  expect(sides.before.unread[0].fingerprint).not.toBe(sides.after.unread[0].fingerprint);
});

test('a policy is attached to a compartment that the same plan creates', async () => {
  const references = (...names) => ({ references: names });
  const root_module = {
    module_calls: {
      c: {
        module: {
          outputs: {
            id: {
              expression: references('oci_identity_compartment.c.id', 'oci_identity_compartment.c'),
            },
          },
        },
      },
      p: {
        expressions: { at: references('module.c.id', 'module.c') },
        module: {
          resources: [
            {
              address: 'oci_identity_policy.p',
              expressions: { compartment_id: references('var.at') },
            },
          ],
        },
      },
    },
  };
  const { after } = await planned(
    [
      change(
        'module.c.oci_identity_compartment.c',
        ['create'],
        null,
        { name: 'Apps', compartment_id: ROOT },
        { after_unknown: { id: true } },
      ),
      change(
        'module.p["a.b"].oci_identity_policy.p',
        ['create'],
        null,
        { name: 'p', statements: [GRANT] },
        { after_unknown: { compartment_id: true } },
      ),
    ],
    { configuration: { root_module } },
  );
  const { policies, compartments } = after.stacks[0].declarations;
  expect(policies[0].compartment).toBe(compartments[0].id);
});

test('a sensitive OCID still leads to its place, and is not shown', async () => {
  const [hidden, shown] = ['ocid1.compartment.oc1..hidden', 'ocid1.compartment.oc1..shown'];
  const attached = (compartment_id, at) =>
    change(
      `oci_identity_policy.p${at}`,
      ['create'],
      null,
      { ...state([GRANT]), compartment_id },
      {
        after_sensitive: { compartment_id: true },
      },
    );
  const { after } = await planned([
    change('oci_identity_compartment.c', ['update'], null, { id: shown, name: 'Apps' }),
    ...[ROOT, shown, hidden, hidden].map(attached),
  ]);
  const places = policiesOf(after).map(({ compartment }) => compartment);
  expect(places).toEqual(['ROOT', shown, expect.stringContaining('${sensitive#'), places[2]]);
  expect(JSON.stringify(after)).not.toMatch(/tenancy\.oc1|hidden/);
});

test('what a data source found is known by its name', async () => {
  const found = (type, values) => ({ address: `data.${type}.x`, mode: 'data', type, values });
  const resources = [
    found('oci_identity_groups', {
      groups: [{ id: 'ocid1.group.oc1..a', name: 'Administrators' }],
    }),
    found('oci_identity_domain', { url: 'https://corp.example', display_name: 'Corp' }),
  ];
  const joining = { user_id: 'ocid1.user.oc1..a', group_id: 'ocid1.group.oc1..a' };
  const group = { idcs_endpoint: 'https://corp.example', display_name: 'Fin' };
  const { after } = await planned(
    [
      change('oci_identity_user_group_membership.m', ['create'], null, joining),
      change('oci_identity_domains_group.g', ['create'], null, group),
    ],
    { prior_state: { values: { root_module: { child_modules: [{ resources }] } } } },
  );
  expect(after.stacks[0].declarations).toMatchObject({
    memberships: [{ group: { name: 'Administrators' } }],
    groups: [{ domain: 'Corp', name: 'Fin' }],
  });
});

test.each([
  [{ complete: false }, 0, 1],
  [{}, 2, 1],
  [{ complete: true }, 1, 0],
])('with %j and %i policies in the state, a plan of one has %i gaps', async (more, count, gaps) => {
  const resources = Array(count).fill({ address: 'any', type: 'oci_identity_policy' });
  const { before, after } = await planned(
    [change('oci_identity_policy.p', ['no-op'], state([GRANT]), state([GRANT]))],
    { ...more, prior_state: { values: { root_module: { resources } } } },
  );
  expect([before.unread.length, after.unread.length]).toEqual([0, gaps]);
});

test.each([
  ['PK\u0003\u0004', /saved plan/],
  ['{"@level":"info"}\n{"@level":"info"}', /log/],
  ['{"format_version":"1.0","values":{}}', /not a Terraform plan/],
  ['{"resource_changes":[],"errored":true}', /incomplete/],
  ['{"resource_changes":[\n{}]}', /plan.json:2/],
  ['{"resource_changes":[],"format_version":"2.0"}', /newer format/],
  ['[command]terraform-bin show -json\n{}', /terraform_wrapper: false/],
  ['{"resource_changes":', /not valid JSON/],
])('%j is refused', async (content, message) => {
  await expect(readPlan('plan.json', content, memoryTree({}))).rejects.toThrow(message);
});
