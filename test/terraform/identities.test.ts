import { expect, test } from 'vitest';
import { call, policy, read, variable } from './support.js';

const resource = (type, label, body) =>
  `resource "oci_identity_${type}" "${label}" {\n${body}\n}\n`;
const declared = async (files) => (await read(files)).stacks[0].declarations;

test('the id and the name of a group or a compartment mean the one that is declared', async () => {
  const { groups, compartments, policies } = await declared(
    resource('group', 'g', 'for_each = toset(["Ops"])\nname = each.key') +
      resource(
        'compartment',
        'top',
        'count = 1\nname = "Apps"\ncompartment_id = var.tenancy_ocid\ndefined_tags = { "Org.Stage" = "Live" }',
      ) +
      resource(
        'compartment',
        'c',
        'name = "Prod"\ncompartment_id = one(oci_identity_compartment.top[*].id)',
      ) +
      policy(
        '["Allow group id ${oci_identity_group.g["Ops"].id} to use keys in compartment ${oci_identity_compartment.top[0].name}"]',
      ),
  );
  expect(groups).toMatchObject([{ kind: 'group', domain: 'Default', name: 'Ops' }]);
  expect(policies[0].statements[0].text).toBe(
    `Allow group id ${groups[0].ids[0]} to use keys in compartment Apps`,
  );
  expect(compartments).toMatchObject([
    { name: 'Apps', parent: '${var.tenancy_ocid}', tags: { 'Org.Stage': 'Live' } },
    { name: 'Prod', parent: compartments[0].id },
  ]);
});

test('the tenancy is what the provider signs in to, or what a variable calls it', async () => {
  const variables = ['tenancy_id', 'vendor_tenancy_id', 'compartment_ocid'].map((it) =>
    variable(it),
  );
  const { rootIds } = await declared(
    `${variables.join('')}provider "oci" { tenancy_ocid = var.home }\n${resource('group', 'g', 'name = "A"')}`,
  );
  expect(rootIds.sort()).toEqual(['${var.home}', '${var.tenancy_id}']);
});

test('a membership joins declared things by id, and looked-up ones by name', async () => {
  const { users, memberships } = await declared(
    resource('user', 'u', 'name = "anita"') +
      'data "oci_identity_groups" "admins" { name = "Administrators" }\n' +
      resource(
        'user_group_membership',
        'm',
        'user_id = oci_identity_user.u.id\ngroup_id = data.oci_identity_groups.admins.groups[0].id',
      ),
  );
  expect(memberships).toMatchObject([
    { user: { id: users[0].ids[0] }, group: { domain: 'Default', name: 'Administrators' } },
  ]);
});

test('the resources of an identity domain belong to the domain of their endpoint', async () => {
  const endpoint = 'idcs_endpoint = oci_identity_domain.d.url';
  const members =
    'dynamic "members" {\nfor_each = oci_identity_domains_user.u\niterator = it\ncontent { value = it.value.id }\n}';
  const { groups, users, memberships } = await declared(
    resource('domain', 'd', 'display_name = "Staff"') +
      resource(
        'domains_user',
        'u',
        `${endpoint}\nfor_each = toset(["a", "b"])\nuser_name = each.value`,
      ) +
      resource('domains_group', 'g', `${endpoint}\ndisplay_name = "Ops"\n${members}`) +
      resource(
        'domains_dynamic_resource_group',
        'r',
        'idcs_endpoint = var.url\ndisplay_name = "Run"\nmatching_rule = "instance.id = \'${var.i}\'"',
      ),
  );
  expect(groups).toMatchObject([
    { kind: 'group', domain: 'Staff', name: 'Ops' },
    {
      kind: 'dynamic-group',
      domain: '${var.url}',
      matchingRule: { text: "instance.id = '${var.i}'" },
    },
  ]);
  expect(
    memberships.map(({ user }) => users.find(({ ids }) => ids.includes(user.id)).name),
  ).toEqual(['a', 'b']);
});

test('a rule that is left open may be either', async () => {
  const { groups } = await declared(
    resource(
      'dynamic_group',
      'g',
      'name = "A"\nmatching_rule = var.x ? "a.b = \'1\'" : "a.b = \'2\'"',
    ),
  );
  expect(groups[0].matchingRule.text).toBe("any {a.b = '1', a.b = '2'}");
});

test('a group that is off by default has no rule while its list is empty', async () => {
  const body = 'count = var.on ? 1 : 0\nname = "A"\nmatching_rule = "ANY {${join(",", [])}}"';
  const rule = async (on) =>
    (await declared(variable('on', `default = ${on}`) + resource('dynamic_group', 'g', body)))
      .groups[0].matchingRule?.text;
  expect([await rule(false), await rule(true)]).toEqual([undefined, 'ANY {}']);
});

test('the copies of a module have ids of their own', async () => {
  const { groups } = await declared({
    'main.tf': call('team', './m', 'count = 2\nname = "G${count.index}"'),
    'm/main.tf': variable('name') + resource('group', 'g', 'name = var.name'),
  });
  expect(groups.map(({ name, ids }) => `${name} ${ids}`)).toEqual([
    'G0 ${module.team.oci_identity_group.g.id}',
    'G1 ${module.team[1].oci_identity_group.g.id}',
  ]);
});

test('tag namespaces list their keys', async () => {
  const { tagNamespaces } = await declared(
    resource('tag_namespace', 'n', 'name = "Org"') +
      resource('tag', 't', 'name = "Stage"\ntag_namespace_id = oci_identity_tag_namespace.n.id'),
  );
  expect(tagNamespaces).toEqual([{ name: 'Org', keys: ['Stage'] }]);
});
