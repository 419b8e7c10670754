import { expect, test } from 'vitest';
import { call, GRANT, policy, reading, readingBy, statements, variable } from './support.js';

test('an arm that leaves a name out is no syntax error', async () => {
  expect(await statements(policy(readingBy('var.on ? "Ops" : ""')))).toEqual([`${GRANT} ?`]);
});

test('nor is one that prints a null, unless it is certain', async () => {
  const grant = (rule) => policy(`[format("${GRANT} where all %v", ${rule})]`);
  expect(await statements(grant('var.id == null ? null : "{a.b = \'1\'}"'))).toEqual([
    `${GRANT} where all {a.b = '1'} ?`,
  ]);
  expect(await statements(grant('null'))).toEqual([`${GRANT} where all null`]);
});

test('nor a list that is empty while its policy is off by default', async () => {
  const files = (on) =>
    variable('on', `default = ${on}`) +
    policy(`["${GRANT} where any {\${join(",", [])}}"]`, 'count = var.on ? 1 : 0');
  expect(await statements(files(false))).toEqual([]);
  expect(await statements(files(true))).toEqual([`${GRANT} where any {}`]);
});

test('an OCID that a caller leaves empty is a symbol, and a prefix is not', async () => {
  const grant = 'Allow group ${var.prefix}Ops to read buckets in compartment id ${var.at_id}';
  const files = {
    'main.tf': call('m', './m', 'prefix = ""\nat_id = ""'),
    'm/main.tf': variable('prefix') + variable('at_id') + policy(`["${grant}"]`),
  };
  expect(await statements(files)).toEqual([
    'Allow group Ops to read buckets in compartment id ${module.m.var.at_id}',
  ]);
});

test('a variable of type string is not the list of `formatlist`', async () => {
  const list = 'formatlist("Allow group %s to read %s in tenancy", var.ops, var.kind)';
  expect(await statements(variable('ops', 'type = string') + policy(list))).toEqual([
    'Allow group ${var.ops} to read ${var.kind[*]} in tenancy ?',
  ]);
});

test('many attributes of an unknown element are one symbol, which changes with any', async () => {
  const among = (last) =>
    statements(
      policy(`[for t in var.t : "${reading(`\${t.x ? t.a : t.y ? t.b : t.z ? t.c : ${last}}`)}"]`),
    );
  expect(await among('t.d')).toEqual([expect.stringContaining('${var.t[*].a#')]);
  expect(await among('t.e')).not.toEqual(await among('t.d'));
  expect(await among('"Ops"')).toHaveLength(4);
});
