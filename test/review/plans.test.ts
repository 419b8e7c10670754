import { expect, it } from 'vitest';
import { change, state } from '../terraform/plan-support.js';
import { blocking, READ, reviewOf, TOO_OPEN } from './support.js';

const policy = (label, statements) => `resource "oci_identity_policy" "${label}" {
  name           = "${label}"
  compartment_id = "ocid1.tenancy.oc1..a"
  statements     = ${statements}
}`;
const USE = READ.replace('read', 'use');
const base = {
  'app/main.tf': policy('p', 'module.remote.old'),
  'other/main.tf': policy('q', JSON.stringify([READ])),
};
const planned = { 'app/main.tf': policy('p', 'module.remote.new') };
const widened = { 'other/main.tf': policy('q', JSON.stringify([TOO_OPEN])) };
const configuration = { root_module: { resources: [{ address: 'oci_identity_policy.p' }] } };

function withPlan(changes, file, more = {}) {
  const update = change('oci_identity_policy.p', ['update'], state([READ]), state([USE]));
  const plan = { format_version: '1.2', planned_values: {}, resource_changes: [update], ...more };
  const content = Buffer.from(JSON.stringify(plan));
  return reviewOf(base, changes, { plan: { file, content } });
}

it('takes the place of the only root that changes', async () => {
  expect((await reviewOf(base, planned)).gaps).toHaveLength(1);
  expect(await withPlan(planned, 'plan.json')).toMatchObject({
    verdict: 'wider',
    conclusion: 'success',
    gaps: [],
  });
});

it.each([
  ['its resources', 'plan.json', { configuration }],
  ['its folder', 'app/plan.json', {}],
])('known by %s, does not hide a change to another root', async (_, file, more) => {
  const result = await withPlan({ ...planned, ...widened }, file, more);
  expect(result.gaps).toEqual([]);
  expect(blocking(result)).toContain('too-open');
});

it('is not taken for the plan of the only root that changes, when it fits another', async () => {
  expect(blocking(await withPlan(widened, 'plan.json', { configuration }))).toContain('too-open');
});

it('leaves both roots to their source when it may be for either', async () => {
  const result = await withPlan({ ...planned, ...widened }, 'plan.json');
  expect(result.gaps).toMatchObject([{ file: 'app/main.tf' }]);
  expect(blocking(result)).toContain('too-open');
});
