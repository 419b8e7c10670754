import { describe, expect, test } from 'vitest';
import { change, planned, state } from './plan-support.js';
import { placedStatements, policy, statementsOf, variable } from './support.js';

describe('what a plan does not know', () => {
  const grant = (group, place) => `Allow group id ${group} to use keys in compartment id ${place}`;
  const source = (name = 'p') => `${variable('key')}
resource "oci_identity_group" "g" { for_each = toset(["a", "b"]) }
resource "oci_identity_compartment" "c" { count = 1 }
resource "oci_identity_policy" "p" {
  name = "${name}"
  statements = ["${grant('${oci_identity_group.g[var.key].id}', '${oci_identity_compartment.c[0].id}')}"]
}`;
  const resources = [
    { address: 'oci_identity_group.g' },
    { address: 'oci_identity_compartment.c', expressions: {} },
    { address: 'oci_identity_policy.p', expressions: { statements: {} } },
  ];
  const afterWith = async (files, marks = {}) => {
    const changes = [
      change('oci_identity_group.g["b"]', ['create'], null, { id: 'ocid1.group.oc1..b' }),
      change(
        'oci_identity_compartment.c[0]',
        ['create'],
        null,
        {},
        {
          after_unknown: { id: true, compartment_id: true },
        },
      ),
      change('oci_identity_policy.p', ['create'], null, state(undefined), {
        after_unknown: { statements: true },
        ...marks,
      }),
    ];
    const more = {
      variables: { key: { value: 'b' } },
      configuration: { root_module: { resources } },
    };
    return (await planned(changes, more, files)).after;
  };

  test("is taken from the source, with the plan's values", async () => {
    const after = await afterWith({ 'prod/main.tf': source(), 'dev/main.tf': source('other') });
    const [{ id, parent }] = after.stacks[0].declarations.compartments;
    expect(placedStatements(after)).toEqual([`prod/main.tf:9 ${grant('ocid1.group.oc1..b', id)}`]);
    expect([parent, after.unread]).toEqual(['ROOT', []]);
  });

  test.each([
    ['names the policy otherwise', { 'main.tf': source('other') }],
    ['has other resources', { 'main.tf': source() + '\n' + policy('[]', '', 'more') }],
    ['fits twice', { 'a/main.tf': source(), 'b/main.tf': source() }],
    ['lacks the argument', { 'main.tf': source().replace('statements', 'other') }],
    ['would show a secret', { 'main.tf': source() }, { after_sensitive: { statements: [true] } }],
  ])('is a gap if the source %s', async (_, files, marks?) => {
    const after = await afterWith(files, marks);
    expect([statementsOf(after), after.unread]).toMatchObject([[], [{ kind: 'statements' }]]);
  });
});
