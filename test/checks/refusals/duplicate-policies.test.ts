import { expect, test } from 'vitest';
import { READ, reviewOf, snapshotOf } from '../../review/support.js';

const policy = (name, compartment = 'ROOT') => ({ name, compartment, statements: [READ] });

async function duplicates(files) {
  const { findings } = await reviewOf({}, files, { snapshot: snapshotOf() });
  return findings.filter(({ rule }) => rule === 'duplicate-name').map(({ severity }) => severity);
}

test('two policies of one name in one compartment block', async () => {
  expect(await duplicates({ 'iam.yaml': { policies: [policy('ops'), policy('OPS')] } })).toEqual([
    'high',
  ]);
});

test('in two compartments they are advice', async () => {
  const policies = [policy('ops'), policy('ops', 'ROOT/Prod')];
  expect(await duplicates({ 'iam.yaml': { policies } })).toEqual(['low']);
});

test('files that lend their name to a policy do not clash', async () => {
  expect(await duplicates({ 'a/iam.policy': [READ], 'b/iam.policy': [READ] })).toEqual([]);
});
