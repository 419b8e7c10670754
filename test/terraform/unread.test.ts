import { describe, expect, test } from 'vitest';
import { MAX_HCL_BYTES } from '../../src/sources/hcl/limits.js';
import { call, GRANT, policy, read, statementsOf, variable } from './support.js';

const chain = (length, link) =>
  `locals {\nl0 = "x"\n${Array.from({ length }, (_, at) => `l${at + 1} = ${link(`local.l${at}`)}`).join('\n')}\n}\n`;

describe('statements that cannot be known', () => {
  test.each([
    'var.more',
    '[var.one]',
    '["Allow ${var.rest}"]',
    '["${var.start} in tenancy"]',
    'split("\\n", file("absent"))',
    '[{}.a]',
  ])('%s is reported, and the rest is read', async (list) => {
    const sources = await read(policy(`concat(["${GRANT}"], ${list})`));
    expect(statementsOf(sources)).toEqual([GRANT]);
    expect(sources.unread).toMatchObject([
      { kind: 'statements', file: 'main.tf', line: 2, subject: '.:oci_identity_policy.p' },
    ]);
  });

  test('the report names the expression and the ways out', async () => {
    const [{ message, hint }] = (await read(policy('var.rules'))).unread;
    expect(message).toContain('`var.rules`');
    expect(hint).toMatch(/tfvars.*config.*--plan/);
  });

  test('a mistake beside a symbol stays a statement, to be refused', async () => {
    const wrong = 'Allow group ${var.g} ot read buckets in tenancy';
    expect(statementsOf(await read(policy(`["${wrong}"]`)))).toEqual([wrong]);
  });

  test('an empty default holds no statements', async () => {
    const sources = await read(
      variable('more', 'default = []') + policy(`concat(["${GRANT}"], var.more)`),
    );
    expect(sources.unread).toEqual([]);
  });

  test('the fingerprint follows only what produces them', async () => {
    const print = async (text) => (await read(text)).unread[0].fingerprint;
    const plain = await print(policy('var.a'));
    expect(
      await print(`\n\nlocals { a = var.a }\n${policy(`concat(["${GRANT}"], local.a)`)}`),
    ).toBe(plain);
    expect(await print(policy('var.b'))).not.toBe(plain);
    expect(await print(policy('[for s in var.a : replace(s, "read", "manage")]'))).not.toBe(plain);
    expect(await print(policy('var.a', 'count = var.on ? 1 : 0'))).not.toBe(plain);
    expect(await print(policy('var.a').replace('var.tenancy_ocid', 'var.other'))).not.toBe(plain);
  });

  test('a provisioner that changes IAM is reported', async () => {
    const text =
      'resource "null_resource" "x" {\nprovisioner "local-exec" {\ncommand = "oci iam policy create --statements ${var.s}"\n}\n}';
    expect((await read(text)).unread).toMatchObject([{ kind: 'statements', line: 1 }]);
  });
});

describe('what stops an evaluation', () => {
  test.each([
    ['a missing comma', policy('[\n"a"\n"b"]'), 4, /comma/],
    ['a missing quote', policy('["a]'), 2, /quote/],
    ['a missing brace', `\n${policy('[]').replace(/\}\n$/, '')}`, 2, /never closed/],
    ['a missing end of a heredoc', policy('<<EOT\nx'), 2, /heredoc/],
    ['a conflict marker', policy('[]', '<<<<<<< HEAD'), 5, /not valid HCL/],
    ['a repeated argument', policy('[]', 'statements = []'), 5, /twice/],
    ['a repeated resource', policy('[]') + policy('[]'), 7, /already defined/],
    [
      'a cycle of locals',
      `locals {\na = local.b\nb = local.a\n}\n${policy('local.a')}`,
      2,
      /itself/,
    ],
    ['a resource that needs itself', policy('oci_identity_policy.p.statements'), 2, /deep/],
    ['a module that calls itself', call('m', './') + policy('[]'), 1, /calls itself/],
    ['deep brackets', policy('['.repeat(5000)), 2, /deep/],
    ['a long chain of conditionals', policy(`${'var.a ? [] : '.repeat(20_000)}[]`), 2, /deep/],
    [
      'a long chain of locals',
      policy('[local.l2000]') + chain(2000, (it) => it),
      undefined,
      /deep/,
    ],
    [
      'doubling text',
      policy('[local.l60]') + chain(60, (it) => `"\${${it}}\${${it}}"`),
      undefined,
      /limit/,
    ],
    [
      'doubling lists',
      policy('flatten(local.l60)') + chain(60, (it) => `[${it}, ${it}]`),
      2,
      /limit/,
    ],
    ['a huge count', policy('[]', 'count = 1e12'), 1, /limit/],
    ['a huge product', policy('setproduct(range(1000), range(1000), range(1000))'), 2, /limit/],
    ['a huge width', policy('[format("%9999999999s", "")]'), 2, /limit/],
    ['a huge file', `# oci\n${' '.repeat(MAX_HCL_BYTES)}`, 1, /larger/],
  ])(
    '%s is reported with its place',
    async (_, text, line, message) => {
      const { unread } = await read(text);
      expect(unread).toMatchObject([
        { kind: 'file', file: 'main.tf', line: line ?? expect.any(Number) },
      ]);
      expect(unread[0].message).toMatch(message);
    },
    30_000,
  );

  test('a template that includes itself is reported', async () => {
    const { unread } = await read({
      'main.tf': policy('[templatefile("t", {})]'),
      t: '${templatefile("t", {})}',
    });
    expect(unread).toMatchObject([{ kind: 'file', file: 't' }]);
  });

  test('a pattern that would backtrack for ever is matched', async () => {
    const list = `length(regexall("^(a+)+$", "${'a'.repeat(5000)}!")) == 0 ? ["${GRANT}"] : []`;
    expect(statementsOf(await read(policy(list)))).toEqual([GRANT]);
  });

  test('many conditions in one statement do not multiply', async () => {
    const name = Array.from({ length: 40 }, (_, at) => `\${var.v${at} ? "a" : "b"}`).join('');
    const found = statementsOf(
      await read(policy(`["Allow group ${name} to use keys in tenancy"]`)),
    );
    expect(found).toHaveLength(32);
  });

  test('the other policies are still read, and a change anywhere in the stack shows', async () => {
    const withLocal = (value) =>
      read(
        `locals { a = local.a }\nlocals { b = ${value} }\n${policy('local.a')}${policy(`["${GRANT}"]`, '', 'q')}`,
      );
    const [one, spaced, other] = [
      await withLocal('1'),
      await withLocal('  1 /* one */'),
      await withLocal('2'),
    ];
    expect(statementsOf(one)).toEqual([GRANT]);
    expect(spaced.unread[0].fingerprint).toBe(one.unread[0].fingerprint);
    expect(other.unread[0].fingerprint).not.toBe(one.unread[0].fingerprint);
  });

  test('broken Terraform that has nothing to do with OCI is left alone', async () => {
    expect((await read({ 'aws/main.tf': 'module "a" {' })).unread).toEqual([]);
  });
});
