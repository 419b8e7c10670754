import { describe, expect, test } from 'vitest';
import { readLandingZone } from '../../src/sources/landing-zone/read-landing-zone.js';
import { GRANT, placedStatements, sourcesOf } from '../support/sources.js';

const read = (value) => readLandingZone(value, () => ({ file: 'main.tf', line: 1, literal: true }));
const policies = (key, compartment_id, statements = [GRANT]) => ({
  policies_configuration: {
    supplied_policies: { [key]: { name: key, compartment_id, statements } },
  },
});
const compartments = (entries) => ({ compartments_configuration: { compartments: entries } });
const tree = (top) =>
  compartments({ TOP: { name: top, children: { APP: { name: 'app' }, DB: { name: 'db' } } } });

describe('a configuration', () => {
  test('declares compartments, with inherited defaults', () => {
    const { declarations } = read({
      compartments_configuration: {
        default_parent_id: 'ELSEWHERE',
        default_defined_tags: { 'org.stage': 'live' },
        compartments: {
          A: { name: 'a', children: { B: { name: 'b', defined_tags: { 'org.role': 'net' } } } },
          C: { name: 'c', parent_id: 'tenancy-root', defined_tags: null },
        },
      },
    });
    expect(declarations.compartments.map(({ id, parent, tags }) => [id, parent, tags])).toEqual([
      ['${A}', '${ELSEWHERE}', { 'org.stage': 'live' }],
      ['${B}', '${A}', { 'org.role': 'net' }],
      ['${C}', 'ROOT', { 'org.stage': 'live' }],
    ]);
  });

  test('declares groups, members and tags', () => {
    const { declarations } = read({
      groups_configuration: { groups: { G: { name: 'ops', members: ['anita'] } } },
      identity_domains_configuration: { identity_domains: { D: { display_name: 'staff' } } },
      identity_domain_dynamic_groups_configuration: {
        default_identity_domain_id: 'D',
        dynamic_groups: {
          R: { name: 'run', matching_rule: 'r' },
          S: { name: 's', identity_domain_id: 'E' },
        },
      },
      tags_configuration: { namespaces: { N: { name: 'org', tags: { T: { name: 'role' } } } } },
    });
    expect(declarations).toMatchObject({
      groups: [
        { kind: 'group', domain: 'Default', name: 'ops' },
        { kind: 'dynamic-group', domain: 'staff', matchingRule: { text: 'r' } },
        { domain: '${E}' },
      ],
      memberships: [{ user: { name: 'anita' }, group: { domain: 'Default', name: 'ops' } }],
      tagNamespaces: [{ name: 'org', keys: ['role'] }],
    });
  });

  test.each([
    ['TENANCY-ROOT', 'ROOT', false],
    ['<OCID-COMPARTMENT-ROOT>', '${OCID-COMPARTMENT-ROOT}', true],
    ['<OCID-APP-ROOT>', '${OCID-APP-ROOT}', false],
    ['${var.tenancy_ocid}', '${var.tenancy_ocid}', true],
    ['ocid1.compartment.oc1..a', 'ocid1.compartment.oc1..a', false],
    ['GIVEN', 'ocid1.compartment.oc1..given', false],
    ['constructor', '${constructor}', false],
  ])('attaches a policy at %s', (id, compartment, isRoot) => {
    const compartments_dependency = { GIVEN: { id: 'ocid1.compartment.oc1..given' } };
    const { declarations } = read({ ...policies('p', id), compartments_dependency });
    expect(declarations.policies[0].compartment).toBe(compartment);
    expect(declarations.rootIds).toEqual(isRoot ? [compartment] : []);
  });

  test('derives keys from the hierarchy when asked', () => {
    const { declarations } = read({ ...tree('top'), derive_keys_from_hierarchy: true });
    expect(declarations.compartments[1].id).toBe('${TOP-APP}');
  });

  test('makes a placeholder a symbol, and so not literal', () => {
    const { declarations } = read(policies('p', null, [GRANT, 'define tenancy a as <A-OCID>']));
    const { statements } = declarations.policies[0];
    expect(statements.map(({ text, origin }) => [text, origin.literal])).toEqual([
      [GRANT, true],
      ['define tenancy a as ${A-OCID}', undefined],
    ]);
  });

  test.each([
    [{ policies_configuration: '${var.all}' }, ['statements']],
    [policies('p', null, '${var.list}'), ['statements']],
    [policies('p', null, [GRANT, '${var.one}']), ['statements']],
    [policies('p', null, GRANT), ['file']],
    [policies('p', null, [[GRANT]]), ['file']],
    [policies('p', null, null), ['file']],
    [compartments({ A: {} }), ['file']],
    [compartments('${var.compartments}'), []],
    [{ policies_configuration: { template_policies: { tenancy_level_settings: null } } }, []],
  ])('%j leaves unread %j', (value, kinds) => {
    expect(read(value).unread.map(({ kind }) => kind)).toEqual(kinds);
  });

  test('leaves template policies unread, and gives them alone the prefix', () => {
    const withTemplates = (oci_services, policy_name_prefix = 'x') => {
      const template_policies = { tenancy_level_settings: { oci_services } };
      const supplied = policies('p').policies_configuration;
      return read({
        policies_configuration: { ...supplied, template_policies, policy_name_prefix },
      });
    };
    const { declarations, unread } = withTemplates({ a: true, b: false });
    const fingerprint = (...settings) => withTemplates(...settings).unread[0].fingerprint;
    expect(declarations.policies[0].name).toBe('p');
    expect(unread).toMatchObject([{ kind: 'policy-module' }]);
    expect(fingerprint({ b: 'false', a: 'true' })).toBe(unread[0].fingerprint);
    expect(fingerprint({ a: true, b: true })).not.toBe(unread[0].fingerprint);
    expect(fingerprint({ a: true, b: false }, 'y')).not.toBe(unread[0].fingerprint);
  });
});

describe('files', () => {
  const outline = ({ stacks }) =>
    Object.fromEntries(
      stacks.map(({ name, declarations }) => [
        name,
        [...declarations.policies, ...declarations.compartments, ...declarations.groups]
          .map((declared) => declared.name)
          .join(' '),
      ]),
    );
  const groups = { groups_configuration: { groups: { G: { name: 'ops' } } } };

  test('in YAML keep their lines', async () => {
    const text = `policies_configuration:\n  supplied_policies:\n    P:\n      name: p\n      statements:\n        - ${GRANT}`;
    expect(placedStatements(await sourcesOf({ 'iam.yml': text }))).toEqual([`iam.yml:6 ${GRANT}`]);
  });

  test('with a policy key given twice are unread', async () => {
    const policy = JSON.stringify({ name: 'p', statements: [GRANT] });
    const text = `{"policies_configuration": {"supplied_policies": {\n"P": ${policy},\n"P": ${policy}}}}`;
    expect((await sourcesOf({ 'iam.json': text })).unread).toMatchObject([
      { kind: 'file', line: 3 },
    ]);
  });

  test.each([
    [
      'of one folder share a stack',
      { 'z/c.json': tree('top'), 'z/p.json': policies('p', 'APP') },
      { z: 'p top app db' },
    ],
    [
      'that define one key are alternatives',
      {
        'a.json': policies('p'),
        'b.json': policies('p'),
        'c.json': policies('q'),
        'g.json': groups,
      },
      { '.': 'q ops', 'a.json': 'p ops', 'b.json': 'p ops' },
    ],
    [
      'that are alternatives take the policies attached to them',
      { 'a.json': tree('one'), 'b.json': tree('two'), 'p.json': policies('p', 'APP') },
      { 'a.json': 'p one app db', 'b.json': 'p two app db' },
    ],
    [
      'borrow a key on which other folders agree',
      { 'a/c.json': tree('top'), 'b/c.json': tree('top'), 'z/p.json': policies('p', 'APP') },
      { z: 'p top app db' },
    ],
    [
      'do not borrow an ambiguous key',
      { 'a/c.json': tree('one'), 'b/c.json': tree('two'), 'z/p.json': policies('p', 'APP') },
      { z: 'p' },
    ],
    [
      'borrow from the nearest folder',
      { 'a/x/c.json': tree('one'), 'b/x/c.json': tree('two'), 'b/z/p.json': policies('p', 'APP') },
      { 'b/z': 'p two app db' },
    ],
    [
      'borrow the children of a third folder that they name',
      {
        'a/c.json': tree('top'),
        'b/c.json': compartments({
          X: { name: 'x', parent_id: 'APP' },
          Y: { name: 'y', parent_id: 'APP' },
        }),
        'z/p.json': policies('p', 'APP', ['Allow group A to use vcns in compartment x']),
      },
      { z: 'p top app db x' },
    ],
    [
      'whose parents form a loop are still read',
      {
        'a/c.json': compartments({ A: { name: 'a', parent_id: 'B' } }),
        'b/c.json': compartments({ B: { name: 'b', parent_id: 'A' } }),
      },
      { a: 'b a', b: 'a b' },
    ],
  ])('%s', async (_, files, expected) => {
    expect(outline(await sourcesOf(files))).toMatchObject(expected);
  });

  test("borrow a domain's name", async () => {
    const { stacks } = await sourcesOf({
      'a/d.json': {
        identity_domains_configuration: { identity_domains: { D: { display_name: 'staff' } } },
      },
      'b/g.json': {
        identity_domain_groups_configuration: {
          groups: { G: { name: 'ops', identity_domain_id: 'D', members: ['anita'] } },
        },
      },
    });
    expect(stacks.at(-1).declarations).toMatchObject({
      groups: [{ domain: 'staff' }],
      memberships: [{ user: { domain: 'staff' }, group: { domain: 'staff' } }],
    });
  });
});
