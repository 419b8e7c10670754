import { describe, expect, test } from 'vitest';
import {
  GRANT,
  OTHER_GRANT,
  placedStatements,
  policiesOf,
  policy,
  read,
  reading,
  readingBy,
  statements,
  variable,
} from './support.js';

describe('places', () => {
  test('only a statement that stands whole as written is literal', async () => {
    const list = `[\n"${GRANT}",\nformat("${reading('%s')}", "A"),\n"${reading('${local.g}')}",\nupper("${GRANT}"),\n]`;
    const [{ statements: found }] = policiesOf(await read(`${policy(list)}locals { g = "B" }`));
    expect(found.map(({ origin }) => [origin.line, origin.literal ?? false])).toEqual([
      [3, true],
      [4, false],
      [5, false],
      [6, false],
    ]);
  });

  test('each line of a template keeps its place', async () => {
    const sources = await read({
      'main.tf': policy(
        'compact(split("\\n", templatefile("${path.module}/p.tftpl", { groups = ["A", var.b] })))',
      ),
      'p.tftpl': `${GRANT}\n%{ for g in groups ~}\n${reading('${g}')}\n%{ endfor ~}\n`,
    });
    expect(placedStatements(sources)).toEqual([
      `p.tftpl:1 ${GRANT}`,
      `p.tftpl:3 ${reading('A')}`,
      `p.tftpl:3 ${reading('${var.b}')}`,
    ]);
    expect(sources.files).toEqual(['main.tf', 'p.tftpl']);
  });

  test('decoded files keep their lines and their symbols', async () => {
    const sources = await read({
      'iam/main.tf': policy(
        'flatten([for f in fileset("../data", "**/*.{yaml,yml}") : yamldecode(templatefile("../data/${f}", { g = var.g })).rules])',
      ),
      'data/a/one.yaml': `# Storage\nrules:\n  - ${GRANT}\n  - ${reading('${g}')}\n`,
      'data/two.txt': 'rules: [x]',
    });
    expect(placedStatements(sources)).toEqual([
      `data/a/one.yaml:3 ${GRANT}`,
      `data/a/one.yaml:4 ${reading('${var.g}')}`,
    ]);
  });

  test('a path with an unknown part may be any file that fits', async () => {
    const files = {
      'main.tf': policy('jsondecode(file("rules/${var.env}.json"))'),
      'rules/dev.json': `["${GRANT}"]`,
      'rules/prod.json': `["${OTHER_GRANT}"]`,
    };
    expect(await statements(files)).toEqual([`${GRANT} ?`, `${OTHER_GRANT} ?`]);
  });

  test.each(['../secret', '/etc/passwd', 'link'])(
    'file("%s") reads nothing outside the tree',
    async (path) => {
      const sources = await read(policy(`[file("${path}")]`), {}, { link: '../secret' });
      expect(sources).toMatchObject({ stacks: [], unread: [{ kind: 'statements' }] });
    },
  );
});

describe('symbols', () => {
  test.each([
    ['var.g', '${var.g}'],
    ['lower("A-${var.g}")', 'a-${lower(var.g)}'],
    ['replace("a b-${var.g}", " ", "_")', 'a_b-${replace(var.g, " ", "_")}'],
    ['join(",", var.gs)', '${join(",", var.gs)}'],
    ['join(",", [for g in var.gs : "x-${g}"])', 'x-${var.gs[*]}'],
    ['var.teams["a b"].name', '${var.teams["a b"].name}'],
    ['replace("a  b-${var.g}", "/ +/", "_")', 'a_b-${replace(var.g, "/ +/", "_")}'],
    ['title("a-${var.g}")', 'A-${title(var.g)}'],
    ['substr("ops-${var.g}", 0, 3)', 'ops'],
    ['join(",", formatlist("%s-%s", var.env, var.teams))', '${var.env}-${var.teams[*]}'],
    ['random_id.x.hex', '${random_id.x.hex}'],
    ['try(var.team.name, "")', '${var.team.name}'],
    ['provider::x::name(1 + 1)', '${provider::x::name(2)}'],
  ])('%s is shown as %s', async (expression, group) => {
    const [found] = await statements(policy(readingBy(expression)));
    expect(found.replace(' ?', '')).toBe(reading(group));
  });

  test('a symbol ignores layout and locals, and follows what a data source is asked', async () => {
    const asking = (name, before = '') =>
      statements(
        `${before}data "vault" "x" {\nkey = ${name}\n}\n${policy(readingBy('data.vault.x.value'))}`,
      );
    expect(await asking('local.k', '\n\nlocals { k = "a" }\n')).toEqual(await asking('"a"'));
    expect(await asking('"b"')).not.toEqual(await asking('"a"'));
  });

  test.each([
    ['data "local_file" "x" { filename = "a.txt" }', 'data.local_file.x.content'],
    ['data "template_file" "x" { template = file("a.txt") }', 'data.template_file.x.rendered'],
    ['data "external" "x" { program = ["sh", "a.txt"] }', 'data.external.x.result.name'],
    ['resource "terraform_data" "x" { input = file("a.txt") }', 'terraform_data.x.output'],
    ['resource "random_pet" "x" { prefix = file("a.txt") }', 'random_pet.x.id'],
  ])('a change does not hide behind %s', async (block, reference) => {
    const named = (text) =>
      statements({ 'main.tf': `${block}\n${policy(readingBy(reference))}`, 'a.txt': text });
    expect(await named('A')).not.toEqual(await named('B'));
  });

  test('a data source that looks a group up by name gives that name', async () => {
    const data =
      'data "oci_identity_groups" "x" {\nfilter {\nname = "name"\nvalues = ["Ops"]\n}\n}\n';
    expect(
      await statements(data + policy(readingBy('data.oci_identity_groups.x.groups[0].name'))),
    ).toEqual([GRANT]);
  });

  test.each([
    [reading('${var.x}'), reading('${var.x}')],
    [reading('${var.x}Ops'), GRANT],
    [reading('${var.x}-ops'), reading('${var.x}-ops')],
    [`${GRANT} \${var.x}`, GRANT],
    [
      'Allow group A to use keys in compartment id ${var.x}',
      'Allow group A to use keys in compartment id ${var.x}',
    ],
    [
      "Allow any-user to use keys in tenancy where a.b = '${var.x}'",
      "Allow any-user to use keys in tenancy where a.b = '${var.x}'",
    ],
  ])('with an empty default, %s is %s', async (written, expected) => {
    expect(await statements(variable('x', 'default = ""') + policy(`["${written}"]`))).toEqual([
      expected,
    ]);
  });

  test('a sensitive value is never shown, and a change to it is', async () => {
    const withSecret = (secret) =>
      read({
        'main.tf':
          variable('g', 'sensitive = true') +
          policy(
            `concat(${readingBy('upper(var.g)')}, split(";", var.g))`,
            'count = var.g == "x" ? 0 : 1',
          ),
        'terraform.tfvars': `g = "${secret}"`,
      });
    const [one, other] = [await withSecret('hunter2'), await withSecret('hunter3')];
    expect(JSON.stringify(one)).not.toMatch(/hunter/i);
    expect(placedStatements(one)).not.toEqual(placedStatements(other));
    expect(one.unread[0].fingerprint).not.toBe(other.unread[0].fingerprint);
  });
});

describe('what may or may not exist', () => {
  const [A, B] = [`"${GRANT}"`, `"${OTHER_GRANT}"`];
  const [maybeA, maybeB] = [`${GRANT} ?`, `${OTHER_GRANT} ?`];

  test.each([
    ['var.on ? [A] : [B]', [maybeA, maybeB]],
    ['var.on ? [A, B] : [A]', [GRANT, maybeB]],
    ['concat([A], var.on ? [B] : [])', [GRANT, maybeB]],
    ['compact([A, var.on ? B : ""])', [GRANT, maybeB]],
    ['flatten([[A], var.on ? [[B]] : []])', [GRANT, maybeB]],
    ['[for s in [A, B] : s if s == A || var.on]', [GRANT, maybeB]],
    ['values(merge({ a = A }, var.on ? { b = B } : {}))', [GRANT, maybeB]],
    ['{ dev = [A], prod = [B] }[terraform.workspace]', [maybeA, maybeB]],
    ['lookup({ dev = [A] }, var.env, [B])', [maybeA, maybeB]],
    ['slice(concat([A], var.on ? [B] : [], [A]), 1, 2)', [maybeB, maybeA]],
    ['var.on ? (var.on ? [A] : [B]) : []', [maybeA]],
    ['var.env == "a" && var.env == "b" ? [A] : [B]', [OTHER_GRANT]],
    ['false && var.on ? [A] : [B]', [OTHER_GRANT]],
    ['length(concat([A], [for x in var.xs : B])) > 0 ? [A] : [B]', [GRANT]],
    ['[for a in var.xs : [for b in var.xs : A if a != b]]', [maybeA]],
  ])('%s', async (expression, expected) => {
    const written = expression.replaceAll(/\bA\b/g, A).replaceAll(/\bB\b/g, B);
    expect((await statements(policy(written))).sort()).toEqual(expected.sort());
  });

  test.each([
    ['count = 0', []],
    ['count = var.on ? 1 : 0', [GRANT]],
    ['count = var.off ? 1 : 0', [maybeA]],
    ['count = var.open ? 1 : 0', [maybeA]],
    ['count = length(var.none)', [maybeA]],
    ['for_each = toset(var.none)', [maybeA]],
    ['for_each = var.open', [maybeA]],
    ['for_each = { a = 1, b = 2 }', [GRANT, GRANT]],
    ['count = contains(var.none, "x") ? 1 : 0', [maybeA]],
    ['count = merge(var.flags, {}).audit ? 1 : 0', [maybeA]],
    ['count = try(var.nothing.audit, false) ? 1 : 0', [maybeA]],
    ['lifecycle { enabled = var.off }', [maybeA]],
  ])('%s', async (meta, expected) => {
    const defaults = {
      on: 'true',
      off: 'false',
      none: '[]',
      flags: '{ audit = false }',
      nothing: 'null',
    };
    const variables = Object.entries(defaults).map(([name, value]) =>
      variable(name, `default = ${value}`),
    );
    expect(await statements(variables.join('') + policy(`[${A}]`, meta))).toEqual(expected);
  });

  test('a tfvars file settles a switch', async () => {
    const main = variable('on', 'default = true') + policy(`[${A}]`, 'count = var.on ? 1 : 0');
    expect(await statements({ 'main.tf': main, 'terraform.tfvars': 'on = false' })).toEqual([]);
  });

  test('a loop over an unknown yields its element once, with the defaults of its type', async () => {
    const type = 'type = map(object({ verb = optional(string, "read") }))';
    const loop =
      '[for name, team in var.teams : "Allow group ${name} to ${team.verb} buckets in tenancy"]';
    expect(await statements(variable('teams', type) + policy(loop))).toEqual([
      `${reading('${keys(var.teams)[*]}')} ?`,
    ]);
  });

  test('an arm that only repeats the variable is no second statement', async () => {
    const name = readingBy('var.name != "" ? var.name : coalesce(var.other, "Ops")');
    const variables = variable('name', 'default = ""') + variable('other', 'default = null');
    expect(await statements(variables + policy(name))).toEqual([GRANT]);
  });

  test('one fact has one name, however it is written', async () => {
    const assumed = async (condition) =>
      policiesOf(await read(policy(`[${A}]`, `count = ${condition} ? 1 : 0`)))[0].when;
    expect(await assumed('!(var.x == "")')).toEqual(await assumed('"" != var.x'));
    expect(await assumed('var.x == true')).toEqual(await assumed('var.x'));
    expect(await assumed('length(var.x) != 0')).toEqual(await assumed('length(var.x) > 0'));
    expect(await assumed('length(var.x) >= 1')).toEqual(await assumed('0 < length(var.x)'));
  });
});
