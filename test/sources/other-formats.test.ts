import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/sources/limits.js';
import { GRANT, OTHER_GRANT, placedStatements, policiesOf, sourcesOf } from '../support/sources.js';

const kindsOf = ({ unread }) => unread.map(({ kind }) => kind);

describe('OCI CLI JSON', () => {
  const id = 'ocid1.compartment.oc1..apps';
  const policy = { name: 'ops', 'compartment-id': id, statements: [GRANT] };
  const deleted = { ...policy, 'lifecycle-state': 'DELETED' };

  test.each([
    ['a bare array', [GRANT], 'input', 'ROOT', 2],
    ['policy get', { data: policy, etag: 'e' }, 'ops', id, 6],
    ['policy list', { data: [policy, deleted] }, 'ops', id, 7],
    ['--query data', [policy], 'ops', id, 6],
    ['--from-json', { name: 'ops', compartmentId: id, statements: [GRANT] }, 'ops', id, 5],
  ])('%s', async (_, content, name, compartment, line) => {
    const statements = [{ text: GRANT, origin: { file: 'input.json', line, literal: true } }];
    const sources = await sourcesOf({ 'input.json': content });
    expect(policiesOf(sources)).toMatchObject([{ name, compartment, statements }]);
  });

  test("a tenancy's OCID is the root", async () => {
    const root = 'ocid1.tenancy.oc1..acme';
    const { stacks } = await sourcesOf({
      'p.json': { data: { ...policy, 'compartment-id': root } },
    });
    expect(stacks[0].declarations.rootIds).toEqual([root]);
  });

  test.each([[[GRANT, 3]], [{ data: [policy, { name: 'x' }] }], [`["${GRANT}",]`]])(
    '%j is unread',
    async (content) => {
      expect(kindsOf(await sourcesOf({ 'p.json': content }))).toEqual(['file']);
    },
  );
});

const CROSSPLANE = `apiVersion: identity.oci.upbound.io/v1alpha1
kind: Policy
metadata: { name: ops }
spec:
  forProvider:
    compartmentIdRef: { name: apps }
    statements:
      - ${GRANT}
`;

test('reads Crossplane policies among other resources', async () => {
  const sources = await sourcesOf({ 'k.yaml': `apiVersion: v1\nkind: Secret\n---\n${CROSSPLANE}` });
  expect(policiesOf(sources)).toMatchObject([{ name: 'ops', compartment: '${apps}' }]);
  expect(placedStatements(sources)).toEqual([`k.yaml:11 ${GRANT}`]);
  expect(sources.unread).toEqual([]);
});

test('reads Ansible tasks', async () => {
  const sources = await sourcesOf({
    'play.yml': `- hosts: localhost
  vars: { team: Ops }
  tasks:
    - oracle.oci.oci_identity_policy:
        name: ops
        compartment_id: "{{ tenancy_ocid }}"
        statements: ["Allow group {{ team }} to read buckets in compartment {{place}}"]
      when: enabled
    - oci_identity_policy: { name: old, state: absent }
    - oci_identity_policy: { name: listed, statements: "{{ list }}" }
    - oci_identity_policy: { name: looped, statements: ["Allow group {{ item }} to use a in tenancy"] }
      loop: [A, B]
`,
  });
  expect(placedStatements(sources)).toEqual([
    'play.yml:7 Allow group Ops to read buckets in compartment ${place}',
  ]);
  expect(sources.stacks[0].declarations).toMatchObject({
    policies: [{ when: [{ holds: true }] }],
    rootIds: ['${tenancy_ocid}'],
  });
  expect(sources.unread).toMatchObject([10, 11].map((line) => ({ kind: 'statements', line })));
});

describe('statements in a program are reported', () => {
  test.each([
    ['iam.libsonnet', `{\n s: ['allow group %s to read buckets in tenancy' % g],\n}`],
    ['live/terragrunt.hcl', `inputs = {\n s = ["${GRANT}"]\n}`],
    ['infra/src/index.ts', `new Policy('p', {\n statements: ['${GRANT}'],\n});`],
    ['setup.sh', `oci iam policy create \\\n --statements '["${GRANT}"]'`],
    ['group_vars/all.yml', `grants:\n  - ${GRANT}`],
    ['teams.yml', `ops:\n  - ${GRANT}`],
    ['chart/p.yaml', `{{- if .Values.on }}\n# ${GRANT}\n${CROSSPLANE}{{- end }}`],
  ])('%s', async (file, text) => {
    const read = async (content) => {
      const { unread } = await sourcesOf({ 'infra/Pulumi.yaml': 'name: a', [file]: content });
      return unread.filter(({ kind }) => kind !== 'other-file');
    };
    const [first] = await read(text);
    expect(first).toMatchObject({ kind: 'module', file, line: 2 });
    expect(await read(`# note\n${text}`)).toMatchObject([{ fingerprint: first.fingerprint }]);
    const [widened] = await read(text.replace('read', 'manage'));
    expect(widened.fingerprint).not.toBe(first.fingerprint);
  });
});

test.each([
  [
    'custodian.yml',
    'policies:\n  - { name: a, resource: oci.bucket, description: Deny resource use in a compartment }',
  ],
  ['aws.yml', 'policies:\n  - { name: a, statements: [{ Effect: Allow, Action: "s3:*" }] }'],
  ['actions.yml', 'policies:\n  - { name: a, statements: ["s3:GetObject"] }'],
  ['k6.json', { scenarios: { ramp: { executor: 'ramping-vus' } } }],
  ['artillery.yml', 'scenarios:\n  - { name: a, flow: [{ get: { url: / } }] }'],
  ['kyverno-test.yaml', 'kind: Test\npolicies: [a.yaml]'],
  ['kyverno.yaml', 'apiVersion: kyverno.io/v1\nkind: Policy\nspec: { rules: [] }'],
  ['rules.yml', 'groups:\n  - { name: a, rules: [] }'],
  ['labels.json', ['Allow service workers', 'Cancel']],
  ['snapshot.json', { format: 'oci-policy-review/snapshot', policies: [{ statements: [GRANT] }] }],
  ['sorted.json', { policies: [{ statements: [GRANT] }], format: 'oci-policy-review/snapshot' }],
  ['cache.json', { data_as_of: 'today', policies: [{ statements: [GRANT] }] }],
  ['plan.json', { format_version: '1.2', terraform_version: '1.9.0', values: [GRANT] }],
  ['.github/oci-policy-review.yml', `ignore:\n  - statement: ${GRANT}`],
  [
    'java.policy',
    '// Allow group members to read\ngrant {\n  permission java.security.AllPermission;\n};',
  ],
  ['polkit.policy', '<?xml version="1.0"?>\n<policyconfig/>'],
  ['node_modules/a/ops.policy', GRANT],
  ['app.ts', `const statement = '${GRANT}';`],
  ['advice.sh', `echo "You need: ${GRANT}"`],
])('passes over %s', async (file, content) => {
  const nothing = { stacks: [], scenarios: [], guardrails: [], unread: [], files: [] };
  expect(await sourcesOf({ [file]: content })).toEqual(nothing);
});

test.each([
  ['a.json', '{ // note\n}'],
  ['a.json', ''],
  ['a.yml', 'a: [b'],
  ['a.yml', 'policies: oops'],
  ['a.yml', 'policies:\n  - name: a'],
  ['a.yml', 'groups:\n  - { name: a, members: [b], colour: c }'],
  ['a.yml', `description: You need to ${GRANT}`],
  ['a.policy', 'read: 1'],
])('%s with %j matters only if it was a source', async (file, content) => {
  const sources = await sourcesOf({ [file]: content });
  expect(kindsOf(sources)).toEqual(['other-file']);
  expect(sources.files).toEqual([]);
});

test('a file past the size limit is unread only if it holds statements', async () => {
  const padding = ' '.repeat(MAX_FILE_BYTES);
  const { unread } = await sourcesOf({
    'a.json': `["${OTHER_GRANT}"]${padding}`,
    'b.json': `[]${padding}`,
  });
  expect(unread).toMatchObject([
    { kind: 'file', message: 'This file is larger than 32 MiB.' },
    { kind: 'other-file' },
  ]);
});

test.each([
  ['a comment', `// Ops\n["${GRANT}"]`, 1, 'JSON has no comments'],
  ['a last comma', `[\n"${GRANT}",\n\n]`, 2, 'the last item has a comma after it'],
])('a list of statements with %s is a broken source', async (_, text, line, cause) => {
  const { unread } = await sourcesOf({ 'a.json': text });
  expect(unread).toMatchObject([{ kind: 'file', line, message: expect.stringContaining(cause) }]);
});
