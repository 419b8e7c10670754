import { describe, expect, test } from 'vitest';
import { READ, reviewOf } from './support.js';

const policy = (statement, more = '') => `resource "oci_identity_policy" "p" {
  name = "p"
  compartment_id = var.tenancy_ocid
  statements = ["${statement}"]
  ${more}
}
`;
const admin = (group, more) =>
  policy(`Allow group ${group} to manage all-resources in tenancy`, more);
const change = (before, after) => reviewOf({ 'main.tf': before }, { 'main.tf': after });
const renamed = (text) => text.replaceAll('old', 'new');
const outcome = ({ verdict, conclusion }) => `${verdict} ${conclusion}`;

const LOOKUP = 'data "oci_identity_group" "old" { group_id = var.id }\n';
const LOOKED_UP = LOOKUP + admin('${data.oci_identity_group.old.name}');
const RANDOM = 'resource "random_pet" "old" {}\n' + admin('${random_pet.old.id}');
const moved = (from, to) => `moved {\n from = ${from}\n to = ${to}\n}\n`;
const switched = (name, value) =>
  `variable "${name}" { default = ${value} }\n${admin('Dev', `count = var.${name} ? 1 : 0`)}`;

describe('renames', () => {
  test.each([
    ['a data source', LOOKED_UP, ''],
    ['a switch that is off', switched('old', false), ''],
    ['a resource, with a moved block', RANDOM, moved('random_pet.old', 'random_pet.new')],
  ])('renaming %s is no change', async (_, text, more) => {
    expect(outcome(await change(text, renamed(text) + more))).toBe('unchanged success');
  });

  test('moving a data source into a module is no change', async () => {
    const call = 'module "m" {\n source = "./m"\n id = var.id\n tenancy_ocid = var.tenancy_ocid\n}';
    const module = `variable "id" {}\nvariable "tenancy_ocid" {}\n${LOOKED_UP}`;
    const result = await reviewOf(
      { 'main.tf': LOOKED_UP },
      { 'main.tf': call, 'm/main.tf': module },
    );
    expect(outcome(result)).toBe('unchanged success');
  });

  test.each([
    ['the call', 'main.tf'],
    ['its switch', 'm/main.tf'],
  ])('in a module that is off by default, renaming %s is no change', async (_, path) => {
    const files = {
      'main.tf': 'module "old" { source = "./m" }',
      'm/main.tf': switched('old', false),
    };
    files['m/main.tf'] = files['m/main.tf'].replace('var.tenancy_ocid', '"ocid1.tenancy.oc1..t"');
    expect(outcome(await reviewOf(files, { [path]: renamed(files[path]) }))).toBe(
      'unchanged success',
    );
  });

  const valueless = `variable "old" {}\n${admin('${var.old}')}`;
  const both = 'variable "old" {}\nvariable "new" {}\n';
  const other = 'resource "random_pet" "new" {}\n';
  test.each([
    ['another variable', both + admin('${var.old}'), both + admin('${var.new}')],
    ['a variable with no value under a new name', valueless, renamed(valueless)],
    ['another lookup', LOOKED_UP, renamed(LOOKED_UP).replace('var.id', 'var.other')],
    ['a resource that is made anew', RANDOM, renamed(RANDOM)],
    [
      'a move onto what exists',
      RANDOM + other,
      renamed(RANDOM) + moved('random_pet.old', 'random_pet.new'),
    ],
  ])('%s is a change', async (_, before, after) => {
    expect(outcome(await change(before, after))).toBe('mixed failure');
  });
});

test('two calls of a module that look up the same group make one finding', async () => {
  const call = (name) =>
    `module "${name}" {\n source = "./m"\n id = "x"\n tenancy_ocid = var.tenancy_ocid\n}\n`;
  const module = `variable "id" {}\nvariable "tenancy_ocid" {}\n${LOOKED_UP}`;
  const { findings } = await reviewOf(
    {},
    { 'main.tf': call('a') + call('b'), 'm/main.tf': module },
  );
  expect(findings.filter(({ rule }) => rule === 'too-open')).toHaveLength(1);
});

describe('what is not passed over', () => {
  test('variable files in a repository with no other Terraform', async () => {
    const result = await reviewOf({}, { 'prod.tfvars': `statements = ["${READ}"]` });
    expect(outcome(result)).toBe('undetermined failure');
  });

  test('statements in a text file whose path speaks of policies', async () => {
    expect(outcome(await reviewOf({}, { 'policies/dev.txt': READ }))).toBe('undetermined success');
    expect(outcome(await reviewOf({}, { 'notes.txt': READ }))).toBe('unchanged success');
  });

  test('statements given to a module that cannot be read, under any name', async () => {
    const call = `module "m" {\n source = "acme/things/any"\n rules = ["${READ}"]\n}`;
    expect(outcome(await change('', call))).toBe('undetermined failure');
  });
});
