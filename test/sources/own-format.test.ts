import { describe, expect, test } from 'vitest';
import { GRANT, OTHER_GRANT, placedStatements, policiesOf, sourcesOf } from '../support/sources.js';

const POLICY = `policies:\n  - name: ops\n    statements:\n      - ${GRANT}\n`;
const SCENARIO = 'scenarios:\n  - name: s\n    compartment_path: ROOT\n';

test('reads every section, with lines', async () => {
  const sources = await sourcesOf({
    'iam/all.yml': `version: 1
tenancy: prod
policies:
  - name: 2024
    compartment: root/Apps
    statements:
      - ${GRANT}
      - >
        Allow group Dev to use instances
        in compartment Apps
compartments:
  - { path: ROOT/Apps/Prod, defined_tags: { Org: { Tier: 1 } } }
groups:
  - { name: Ops, domain: Staff, members: [anita] }
dynamic_groups:
  - { name: Runners, matching_rule: "resource.type = 'fnfunc'" }
scenarios:
  - name: lists
    principal_key: user:Default/anita
    compartment_path: ROOT
    api_operation: ListBuckets
    where_context: { a: 1.10, b: true, c: [007, 8] }
guardrails:
  - name: keep
    always: { verb: manage, resource_type: policies }
    principals: [group:Default/BreakGlass]
`,
  });
  const at = (line) => ({ file: 'iam/all.yml', line });
  const [{ name, declarations }] = sources.stacks;
  expect(name).toBe('iam');
  expect(declarations.policies).toEqual([
    {
      name: '2024',
      compartment: 'ROOT/Apps',
      origin: at(4),
      statements: [
        { text: GRANT, origin: { ...at(7), literal: true } },
        { text: OTHER_GRANT, origin: at(8) },
      ],
    },
  ]);
  expect(declarations).toMatchObject({
    compartments: [{ name: 'Prod', parent: 'ROOT/Apps', tags: { 'Org.Tier': '1' } }],
    groups: [
      { kind: 'group', domain: 'Staff', name: 'Ops' },
      { kind: 'dynamic-group', domain: 'Default', matchingRule: { origin: at(16) } },
    ],
    memberships: [{ user: { domain: 'Staff', name: 'anita' }, group: { name: 'Ops' } }],
  });
  expect(sources.scenarios).toMatchObject([
    { origin: at(18), value: { where_context: { a: '1.10', b: 'true', c: ['007', '8'] } } },
  ]);
  expect(sources.guardrails).toMatchObject([{ origin: at(24), tenancy: 'prod' }]);
  expect(sources).toMatchObject({ unread: [], files: ['iam/all.yml'] });
});

test.each([
  ['several documents', 'p.yaml', `${POLICY}---\n${POLICY}`, [4, 9]],
  ['an anchor', 'p.yml', `shared: &s\n  - ${GRANT}\npolicies:\n  - {name: a, statements: *s}`, [2]],
  ['JSON', 'p.json', { policies: [{ name: 'a', statements: [GRANT, ' '] }] }, [6]],
  ['UTF-16 and CRLF', 'P.YML', Buffer.from(`\n${POLICY}`.replaceAll('\n', '\r\n'), 'utf16le'), [5]],
  [
    'escaped letters',
    'p.json',
    `{"\\u0070olicies":[{"name":"a","\\u0073tatements":["\\u0041${GRANT.slice(1)}"]}]}`,
    [1],
  ],
])('reads %s', async (_, file, content, lines) => {
  const sources = await sourcesOf({ [file]: content });
  expect(placedStatements(sources)).toEqual(lines.map((line) => `${file}:${line} ${GRANT}`));
});

test('reads a statement that is nothing like one, so that it can be refused', async () => {
  const sources = await sourcesOf({ 'p.yml': POLICY.replace(GRANT, 'let them in') });
  expect(placedStatements(sources)).toEqual(['p.yml:4 let them in']);
});

test('reads a file of groups only beside policies, or with a version', async () => {
  const groups = 'groups:\n  - { name: Ops, members: [anita] }\n';
  const sources = await sourcesOf({
    'a/groups.yml': groups,
    'a/p.yml': POLICY,
    'b/groups.yml': groups,
    'c/groups.yml': `version: 1\n${groups}`,
  });
  expect(sources.files).toEqual(['a/groups.yml', 'a/p.yml', 'c/groups.yml']);
});

test.each(['policies: []', 'policies:', '# none', ''])('%j is no problem', async (content) => {
  expect(await sourcesOf({ 'p.yml': content })).toMatchObject({ stacks: [], unread: [] });
});

describe('a faulty file is unread', () => {
  test.each([
    [`${POLICY}  - name: [`, 5, 'not valid YAML'],
    [POLICY.replace('statements', 'statments'), 2, 'has no `statements`'],
    [POLICY.replace('policies', 'polices'), 1, 'Did you mean `policies`?'],
    [`${POLICY}    compartment: Apps`, 5, 'ROOT/Apps/Prod'],
    [POLICY.replace('tenancy', "tenancy where a = 'b: c'"), 4, 'put it in quotes'],
    [`version: 2\n${POLICY}`, 1, 'Use `1`.'],
    [`${POLICY}    statements: []`, 5, 'already on line 3'],
    [`${POLICY}policies: []`, 5, 'already on line 1'],
    [`${SCENARIO}    principal_key: any-user`, 2, 'needs an `api_operation` or `permissions`'],
    [`${SCENARIO}    principal_key: Ops\n    permissions: [A]`, 4, '`Ops` is not a principal key'],
    ['guardrails:\n  - { name: g, never: { verb: use } }', 2, 'both `verb` and `resource_type`'],
    ['guardrails:\n  - { name: g, always: { permissions: [A] } }', 2, 'has `principals`'],
    ['guardrail:\n  - { name: g, never: { permissions: [A] } }', 1, 'Did you mean `guardrails`?'],
  ])('%#: $2', async (content, line, words) => {
    const { unread } = await sourcesOf({ 'p.yml': content });
    expect(unread).toMatchObject([{ kind: 'file', file: 'p.yml', subject: 'p.yml', line }]);
    expect(`${unread[0].message} ${unread[0].hint}`).toContain(words);
  });

  test('with a fingerprint that follows its content', async () => {
    const fingerprint = async (file, text) =>
      (await sourcesOf({ [file]: text })).unread[0].fingerprint;
    const broken = `${POLICY}]`;
    const first = await fingerprint('a.yml', broken);
    expect(await fingerprint('b.yml', broken.replaceAll('\n', ' \r\n\r\n'))).toBe(first);
    expect(await fingerprint('a.yml', broken.replace('read', 'manage'))).not.toBe(first);
  });
});

describe('.policy files', () => {
  test('have a statement a line, comments and headers', async () => {
    const tagged = `${GRANT} where target.bucket.name = 'a #1'`;
    const text = `# name: is not set here\n${GRANT}  # why\n\n# compartment: ROOT/Apps\n# name: apps\n ${tagged}`;
    const sources = await sourcesOf({ 'iam/ops.policy': text });
    expect(policiesOf(sources)).toMatchObject([
      { name: 'ops', compartment: 'ROOT' },
      { name: 'apps', compartment: 'ROOT/Apps' },
    ]);
    expect(placedStatements(sources)).toEqual([
      `iam/ops.policy:2 ${GRANT}`,
      `iam/ops.policy:6 ${tagged}`,
    ]);
  });

  test.each([
    'Alow group Ops to read buckets in tenancy',
    'allow group Ops',
    'Allow Ops to manage buckets',
    'define compartment Shared as',
  ])('are read whole when one line is %j', async (line) => {
    const sources = await sourcesOf({ 'a.policy': `oops\n${line}` });
    expect(placedStatements(sources)).toEqual(['a.policy:1 oops', `a.policy:2 ${line}`]);
  });

  test('are unread if a header is wrong', async () => {
    const { unread } = await sourcesOf({ 'a.policy': `\n# compartment: Apps\n${GRANT}` });
    expect(unread).toMatchObject([{ kind: 'file', line: 2 }]);
  });
});
