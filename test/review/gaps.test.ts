import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { CONFIG, READ, reviewOf, treeOf } from './support.js';

const GOOD = { policies: [{ name: 'p', statements: [READ] }] };
const BROKEN = `policies:\n  - name: p\n    statements: ["${READ}"\n`;
const supplied = (expression) => `variable "extra" {}
  variable "other" {}
  resource "oci_identity_policy" "p" {
    name = "p"
    compartment_id = "ocid1.tenancy.oc1..t"
    statements = ${expression}
  }`;
const module = (source, version) =>
  `module "m" {\n source = "${source}"\n version = "${version}"\n}`;

it('fails on a policy file that became unreadable', async () => {
  const result = await reviewOf({ 'p.yaml': GOOD }, { 'p.yaml': BROKEN });
  expect(result).toMatchObject({
    verdict: 'undetermined',
    conclusion: 'failure',
    gaps: [{ file: 'p.yaml' }],
  });
  expect((await analyze({ tree: treeOf({ 'p.yaml': BROKEN }) })).conclusion).toBe('failure');
});

it('fails on one that no longer looks like a policy file at all', async () => {
  expect((await reviewOf({ 'p.yaml': GOOD }, { 'p.yaml': '{ [' })).gaps).toMatchObject([
    { file: 'p.yaml' },
  ]);
});

it('passes over what was unreadable before and is unchanged or only renamed', async () => {
  for (const changes of [{}, { 'p.yaml': undefined, 'q.yaml': BROKEN }]) {
    const result = await reviewOf({ 'p.yaml': BROKEN }, { ...changes, 'a.policy': [READ] });
    expect(result).toMatchObject({ verdict: 'wider', conclusion: 'success', gaps: [] });
  }
});

it('lets a broken file be repaired', async () => {
  const result = await reviewOf({ 'p.yaml': BROKEN }, { 'p.yaml': GOOD });
  expect(result).toMatchObject({
    verdict: 'wider',
    conclusion: 'success',
    not_analysed: [{ removed: true }],
  });
});

it('fails when what produces unknown statements changes or goes', async () => {
  const base = { 'main.tf': supplied('var.extra') };
  expect((await reviewOf(base, { 'main.tf': `\n\n${base['main.tf']}` })).gaps).toEqual([]);
  expect((await reviewOf(base, { 'main.tf': supplied('var.other') })).verdict).toBe('undetermined');
  expect((await reviewOf(base, { 'main.tf': '' })).gaps).toMatchObject([{ removed: true }]);
});

it('takes a statement that starts with an unknown for a gap, and not for a mistake', async () => {
  const result = await reviewOf(
    {},
    { 'main.tf': supplied('["${var.extra} group A to read buckets in tenancy"]') },
  );
  expect(result.blockers).toEqual([{ kind: 'gap', count: 1 }]);
  expect(result.approval_digest).toBeDefined();
});

it('binds the approval of a gap to the content behind it', async () => {
  const digestOf = async (text) =>
    (await reviewOf({ 'p.yaml': GOOD }, { 'p.yaml': text })).approval_digest;
  expect(await digestOf(BROKEN)).toBe(await digestOf(BROKEN));
  expect(await digestOf(BROKEN)).not.toBe(await digestOf(BROKEN.replace('read', 'manage')));
});

it.each([
  ['oracle-terraform-modules/oke/oci', 'known', 'failure'],
  ['oracle-terraform-modules/oke/oci', 'none', 'success'],
  ['oracle-terraform-modules/vcn/oci', 'known', 'success'],
  ['oracle-terraform-modules/vcn/oci', 'all', 'failure'],
])(
  'never calls a new version of %s unchanged; with `%s` it is a %s',
  async (source, unread_modules, conclusion) => {
    const base = { [CONFIG]: { gate: { unread_modules } }, 'main.tf': module(source, '1.0.0') };
    const result = await reviewOf(base, { 'main.tf': module(source, '2.0.0') });
    expect(result).toMatchObject({ conclusion, verdict: 'undetermined', changed: true });
  },
);
