import { describe, expect, test } from 'vitest';
import {
  call,
  GRANT,
  OTHER_GRANT,
  placedStatements,
  policiesOf,
  policy,
  read,
  readingBy,
  statements,
  statementsOf,
  variable,
} from './support.js';

const IAM = 'oracle-terraform-modules/iam/oci//modules';
const ZONE = 'github.com/oci-landing-zones/terraform-oci-modules-iam';
const CD3 = 'git::https://github.com/oracle-devrel/terraform-oci-cd3.git//modules/identity';

describe('well-known modules', () => {
  test('the IAM modules are read from their inputs, and their outputs join up', async () => {
    const sources = await read(
      call(
        'c',
        `${IAM}/iam-compartment`,
        'compartment_name = "Apps"\ntenancy_ocid = var.tenancy_ocid',
      ) +
        call('u', `${IAM}/iam-user`, 'users = [{ name = "anita" }]') +
        call(
          'g',
          `${IAM}/iam-group`,
          `group_name = "Ops"\nuser_ids = module.u.user_id\npolicy_name = "p"\npolicy_compartment_id = module.c.compartment_id\npolicy_statements = ${readingBy('module.g.group_name')}`,
        ),
    );
    const { compartments, groups, users, memberships, policies } = sources.stacks[0].declarations;
    expect(placedStatements(sources)).toEqual([`main.tf:16 ${GRANT}`]);
    expect(policies).toMatchObject([
      { compartment: compartments[0].id, origin: { file: 'main.tf', line: 10 } },
    ]);
    expect(memberships).toMatchObject([
      { user: { id: users[0].ids[0] }, group: { id: groups[0].ids[0] } },
    ]);
    expect(sources.unread).toEqual([]);
  });

  test("CD3's modules are read", async () => {
    const sources = await read(
      call('p', `${CD3}/iam-policy?ref=v1`, `policy_name = "p"\npolicy_statements = ["${GRANT}"]`) +
        call('g', `${CD3}/iam-group?ref=v1`, 'group_name = "Ops"\nmembers = ["anita"]'),
    );
    expect(statementsOf(sources)).toEqual([GRANT]);
    expect(sources.stacks[0].declarations).toMatchObject({
      groups: [{ kind: 'group', name: 'Ops' }],
      memberships: [{ user: { name: 'anita' } }],
    });
  });

  test('a fork is not taken for the module that it copies', async () => {
    const sources = await read(
      call('g', 'someone/iam/oci//modules/iam-group', `policy_statements = ["${GRANT}"]`),
    );
    expect(sources).toMatchObject({ stacks: [], unread: [{ kind: 'policy-module' }] });
  });

  test('landing-zone policies keep their guards, places and compartments', async () => {
    const supplied = `{
      A = { name = "a", compartment_id = module.c.compartments["PROD"].id, statements = concat(["${GRANT}"], var.on ? ["${OTHER_GRANT}"] : []) }
      B = { name = "b", compartment_id = "TENANCY-ROOT", statements = var.more }
    }`;
    const sources = await read(
      call(
        'c',
        `${ZONE}//compartments`,
        'compartments_configuration = { compartments = { APPS = { name = "Apps", children = { PROD = { name = "Prod" } } } } }',
      ) +
        call(
          'p',
          `${ZONE}//policies?ref=v0.3.0`,
          `policies_configuration = { supplied_policies = ${supplied} }`,
        ),
    );
    const { compartments, policies } = sources.stacks[0].declarations;
    expect(compartments.map(({ name }) => name)).toEqual(['Apps', 'Prod']);
    expect(policies).toMatchObject([
      { name: 'a', compartment: compartments[1].id, origin: { line: 8 } },
    ]);
    expect(statementsOf(sources)).toEqual([GRANT, `${OTHER_GRANT} ?`]);
    expect(sources.unread).toMatchObject([{ kind: 'statements', line: 9 }]);
  });

  test.each([
    ['{ supplied_policies = {} }', 0],
    [
      '{ template_policies = { tenancy_level_settings = { groups_with_tenancy_level_roles = [{ name = "A" }] } } }',
      1,
    ],
  ])('with %s as the other arm of a choice, %i is unread', async (other, count) => {
    const usual = `{ supplied_policies = { A = { name = "a", statements = ["${GRANT}"] } } }`;
    const input = `policies_configuration = var.on ? ${usual} : ${other}`;
    const main = variable('on', 'default = true') + call('p', `${ZONE}//policies`, input);
    expect((await read(main)).unread).toHaveLength(count);
  });

  test('a landing-zone variable file is read with its root or without', async () => {
    const values = `policies_configuration = {\nsupplied_policies = { A = { name = "a", compartment_id = "TENANCY-ROOT", statements = ["${GRANT}"] } }\ntemplate_policies = { tenancy_level_settings = { oci_services = { enable_all_policies = true } } }\n}`;
    const root =
      variable('policies_configuration') +
      call('p', `${ZONE}//policies`, 'policies_configuration = var.policies_configuration');
    for (const main of [root, '']) {
      const sources = await read({ 'main.tf': main, 'iam.auto.tfvars': values });
      expect(placedStatements(sources)).toEqual([`iam.auto.tfvars:2 ${GRANT}`]);
      expect(policiesOf(sources)[0].compartment).toBe('ROOT');
      expect(sources.unread).toMatchObject([{ kind: 'policy-module', line: 3 }]);
    }
  });
});

describe('other remote modules', () => {
  test.each([
    ['oracle-terraform-modules/oke/oci', '', 'policy-module'],
    ['oracle-terraform-modules/oke/oci', 'create_iam_resources = false', 'module'],
    ['oracle-terraform-modules/oke/oci', 'create_iam_resources = var.iam', 'policy-module'],
    ['acme/oke/oci', 'create_iam_resources = false', 'policy-module'],
    [`${ZONE.replace('iam', 'observability')}//service-connectors`, '', 'policy-module'],
    [
      'github.com/oracle-quickstart/terraform-oci-cis-landing-zone-security/vaults',
      '',
      'policy-module',
    ],
    ['github.com/oracle-quickstart/terraform-oci-cis-landing-zone-security/bastion', '', 'module'],
    ['git::https://example.com/acme/access.git', 'statements = []', 'policy-module'],
    ['acme/cluster/oci', 'create_iam_resources = true', 'policy-module'],
    ['oracle-terraform-modules/vcn/oci', '', 'module'],
    ['github.com/oci-landing-zones/terraform-oci-modules-networking', '', 'module'],
    [`${CD3.replace('identity', 'managementservices')}/log-group`, '', 'module'],
    ['git::https://example.com/acme/vm.git', 'compartment_id = var.c', 'module'],
    ['terraform-aws-modules/iam/aws', 'statements = []', undefined],
  ])('%s with `%s` is %s', async (source, inputs, kind) => {
    expect((await read(call('m', source, inputs))).unread[0]?.kind).toBe(kind);
  });

  describe.each(['oke', 'vcn'])('the fingerprint of %s', (name) => {
    const print = async ({
      version = '1',
      local = 'size',
      size = '2',
      text = 'a',
      before = '',
      set = '1',
    }) => {
      const inputs = `version = "${version}"\nsize = local.${local}\nnotes = file("a.txt")\nn = [var.n]`;
      const main = `${before}locals { ${local} = ${size} }\n${variable('n')}${call('m', `oracle-terraform-modules/${name}/oci`, inputs)}`;
      return (await read({ 'main.tf': main, 'a.txt': text, 'terraform.tfvars': `n = ${set}` }))
        .unread[0].fingerprint;
    };
    test.each([{ version: '2' }, { size: '3' }, { text: 'b' }, { set: '2' }])(
      'changes with %j',
      async (change) => {
        expect(await print(change)).not.toBe(await print({}));
      },
    );
    test.each([{ local: 'renamed' }, { before: '# note\nlocals { other = 1 }\n' }])(
      'stays with %j',
      async (change) => {
        expect(await print(change)).toBe(await print({}));
      },
    );
  });

  test("free-form tags do not count in the configuration of Oracle's modules", async () => {
    const print = async (key, text) => {
      const input = `vaults_configuration = { keys = { A = { ${key} = { release = "${text}" } } } }`;
      const source = `${ZONE.replace('iam', 'security')}//vaults`;
      return (await read(call('m', source, input))).unread[0].fingerprint;
    };
    expect(await print('freeform_tags', '2')).toBe(await print('freeform_tags', '1'));
    expect(await print('defined_tags', '2')).not.toBe(await print('defined_tags', '1'));
  });

  test('a password in a source is not shown', async () => {
    const { unread } = await read(
      call('m', 'git::https://me:hunter2@example.com/oci-iam.git?sshkey=hunter2'),
    );
    expect(unread[0].message).not.toContain('hunter2');
  });

  test("the output of another provider's module changes with its inputs", async () => {
    const named = (name) =>
      statements(
        call('l', 'acme/label/null', `name = "${name}"`) + policy(readingBy('module.l.id')),
      );
    expect(await named('a')).not.toEqual(await named('b'));
  });
});
