import { expect, test } from 'vitest';
import { call, policy, read, reading, readingBy, statementsOf, variable } from './support.js';

const LISTED = '[for name in fileset("rules", "*") : file("rules/${name}")]';
const FILES = {
  'a/main.tf': variable('g') + call('m', './link', 'g = var.g') + policy(LISTED),
  'a/terraform.tfvars': 'g = "A"',
  'a/rules/1': reading('One'),
  'm/main.tf': variable('g') + policy(readingBy('var.g')),
  'n/main.tf': variable('g') + policy(readingBy('lower(var.g)')),
};
const LINKS = { 'a/link': '../m' };

async function stackOf(changes = {}, options = {}, links = LINKS) {
  const { stacks } = await read({ ...FILES, ...changes }, options, links);
  return stacks.find(({ name }) => name === 'a');
}

test('a stack that a change leaves alone is evaluated once, even for two trees at a time', async () => {
  const [before, after] = await Promise.all([stackOf(), stackOf({ 'n/more.tf': '' })]);
  expect(after).toBe(before);
});

test.each([
  ['a variable file', [{ 'a/terraform.tfvars': 'g = "B"' }], ['B', 'One']],
  ['a new variable file', [{ 'a/x.auto.tfvars': 'g = "B"' }], ['B', 'One']],
  ['a called module', [{ 'm/main.tf': FILES['n/main.tf'] }], ['a', 'One']],
  ['a file that is read', [{ 'a/rules/1': reading('Two') }], ['A', 'Two']],
  ['a folder that is listed', [{ 'a/rules/2': reading('Two') }], ['A', 'One', 'Two']],
  ['the config', [{}, { terraform: [{ path: 'a', variables: { g: 'B' } }] }], ['B', 'One']],
  ['a symlink', [{}, {}, { 'a/link': '../n' }], ['a', 'One']],
])('it is evaluated again after a change to %s', async (_, change, groups) => {
  await stackOf();
  expect(statementsOf({ stacks: [await stackOf(...change)] })).toEqual(groups.map(reading));
});
