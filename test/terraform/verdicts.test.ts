import { expect, test } from 'vitest';
import { review } from '../../src/review/review.js';
import { memoryTree } from '../../src/sources/trees/memory.js';
import { call, GRANT, policy, readingBy, variable } from './support.js';

const can = (verb, place = 'tenancy') => `"Allow group Ops to ${verb} buckets in ${place}"`;
const flag = (value) => variable('on', `default = ${value}`);
const switched = (value, verb) => flag(value) + policy(`[${can(verb)}]`, 'count = var.on ? 1 : 0');
const either = (value, ifOn, ifOff) => flag(value) + policy(`[var.on ? ${ifOn} : ${ifOff}]`);
const scoped = (verb) =>
  variable('c', 'default = ""') +
  policy(`[var.c != "" ? ${can(verb, 'compartment id ${var.c}')} : ${can('manage')}]`);
const perTeam = (verb) =>
  variable('teams', 'default = []') +
  policy(`[for t in var.teams : ${can(verb).replace('Ops', '${t}')}]`);
const perEnv = (verb) =>
  variable('env', 'default = "dev"') +
  policy(`{ dev = [${can('use')}], prod = [${can(verb)}] }[var.env]`);
const inModule = (verb) => ({ 'main.tf': call('m', './m'), 'm/main.tf': switched(false, verb) });
const withFiles = (dev, prod) => ({
  'main.tf': variable('s') + policy('var.s'),
  'dev.tfvars': `s = [${dev}]`,
  'prod.tfvars': `s = [${prod}]`,
});
const GROUP = 'resource "oci_identity_group" "g" { name = "Ops" }\n';
const member = (value) => `${flag(value)}${policy(`["${GRANT}"]`)}${GROUP}
resource "oci_identity_user_group_membership" "m" {
  count = var.on ? 1 : 0
  user_id = var.user
  group_id = oci_identity_group.g.id
}`;

test.each([
  [
    'a policy that is off by default changes',
    switched(false, 'read'),
    switched(false, 'manage'),
    'wider',
  ],
  ['a default switches a policy on', switched(false, 'read'), switched(true, 'read'), 'wider'],
  ['a default switches a policy off', switched(true, 'read'), switched(false, 'read'), 'narrower'],
  [
    'a default picks the wider arm',
    either(false, can('manage'), can('read')),
    either(true, can('manage'), can('read')),
    'wider',
  ],
  [
    'a default picks the narrower arm',
    either(true, can('manage'), can('read')),
    either(false, can('manage'), can('read')),
    'narrower',
  ],
  ['an arm changes within what the default arm grants', scoped('read'), scoped('use'), 'wider'],
  ['the narrower arm goes', scoped('read'), policy(`[${can('manage')}]`), 'wider'],
  ['a loop over an empty default changes', perTeam('read'), perTeam('use'), 'wider'],
  ['the entry of another environment changes', perEnv('inspect'), perEnv('read'), 'wider'],
  [
    "a policy that a module's default switches off changes",
    inModule('read'),
    inModule('use'),
    'wider',
  ],
  [
    'one variable file gains what another has',
    withFiles(can('use'), can('read')),
    withFiles(can('use'), can('use')),
    'wider',
  ],
  ['a default switches a membership on', member(false), member(true), 'wider'],
  [
    'a group is given by id, not by name',
    GROUP + policy(readingBy('oci_identity_group.g.name')),
    GROUP + policy(readingBy('oci_identity_group.g.id').replace('group $', 'group id $')),
    'unchanged',
  ],
  [
    'a policy moves into a module',
    policy(readingBy('var.g')),
    {
      'main.tf': call('m', './m', 'name = var.g\ntenancy_ocid = var.tenancy_ocid'),
      'm/main.tf': variable('name') + variable('tenancy_ocid') + policy(readingBy('var.name')),
    },
    'unchanged',
  ],
  [
    'a policy gets a switch that is on',
    policy(`[${can('read')}]`),
    switched(true, 'read'),
    'unchanged',
  ],
  [
    'something changes beside unknown statements',
    policy('var.s'),
    policy(`concat(var.s, ["${GRANT}"])`),
    'wider',
  ],
  [
    '`id` is mistyped before an unknown OCID',
    policy('[]'),
    policy(`[${can('read', 'compartment od ${var.app_ocid}')}]`),
    'undetermined',
  ],
  ['unknown statements change', policy('var.s'), policy('var.t'), 'undetermined'],
])('%s', async (_, before, after, verdict) => {
  const tree = (files) => memoryTree(typeof files === 'string' ? { 'main.tf': files } : files);
  expect((await review({ base: tree(before), head: tree(after) })).verdict).toBe(verdict);
});
