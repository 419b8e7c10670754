import { expect, it } from 'vitest';
import { analyze, memoryTree } from '../../../src/index.js';

it.each([
  ['oci_identity_compartment.apps.id', true],
  ['"ocid1.compartment.oc1..apps"', true],
  ['var.tenancy_ocid', false],
  ['var.anywhere', false],
  ['"ocid1.tenancy.oc1..t"', false],
])('refuses a dynamic group created in %s: %s', async (place, refused) => {
  const text = `resource "oci_identity_compartment" "apps" { name = "Apps" }
    resource "oci_identity_dynamic_group" "runners" {
      name = "Runners"
      compartment_id = ${place}
      matching_rule = "instance.id = 'ocid1.instance.oc1..a'"
    }`;
  const { findings } = await analyze({ tree: memoryTree({ 'main.tf': text }) });
  expect(findings.some(({ rule }) => rule === 'dynamic-group-outside-root')).toBe(refused);
});
