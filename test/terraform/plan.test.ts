import { expect, test } from 'vitest';
import { readPlan } from '../../src/sources/terraform/read-plan.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import {
  GRANT,
  OTHER_GRANT,
  placedStatements,
  policy,
  readingBy,
  statementsOf,
} from './support.js';

const ROOT = 'ocid1.tenancy.oc1..a';
const state = (statements) => ({
  id: 'ocid1.policy.oc1..a',
  name: 'p',
  compartment_id: ROOT,
  statements,
});

function change(address, actions, before, after, more = {}) {
  const [, module_address, type, name] = /^(?:(.*)\.)?(oci_\w+)\.(\w+)/.exec(address);
  return {
    address,
    module_address,
    mode: 'managed',
    type,
    name,
    change: { actions, before, after, ...more },
  };
}

function planned(resource_changes, more = {}, files = {}) {
  const plan = { format_version: '1.2', planned_values: {}, resource_changes, ...more };
  return readPlan('plan.json', JSON.stringify(plan, null, 1), memoryTree(files));
}

test.each([
  [['update'], state([GRANT]), state([OTHER_GRANT]), [GRANT], [OTHER_GRANT]],
  [['create'], null, state([GRANT]), [], [GRANT]],
  [['delete'], state([GRANT]), null, [GRANT], []],
  [['forget'], state([GRANT]), null, [GRANT], [GRANT]],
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

test.each([
  ['PK\u0003\u0004', /saved plan/],
  ['{"@level":"info"}\n{"@level":"info"}', /log/],
  ['{"format_version":"1.0","values":{}}', /not a Terraform plan/],
  ['{"resource_changes":[],"errored":true}', /incomplete/],
  ['{"resource_changes":[\n{}]}', /plan.json:2/],
  ['{"resource_changes":', /not valid JSON/],
])('%j is refused', async (content, message) => {
  await expect(readPlan('plan.json', content, memoryTree({}))).rejects.toThrow(message);
});
