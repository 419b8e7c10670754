import { describe, expect, test } from 'vitest';
import {
  byStack,
  call,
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

const ROOT = variable('group') + policy(readingBy('var.group'));
const set = (group) => `group = "${group}"`;

describe('variable files', () => {
  const layers = [
    ['terraform.tfvars', set('A')],
    ['terraform.tfvars.json', '{"group": "B"}'],
    ['a.auto.tfvars', set('C')],
    ['b.auto.tfvars.json', '{"group": "D"}'],
  ];
  test.each([...'ABCD'].map((group, at) => [group, at + 1]))(
    '%s takes precedence over the files before it',
    async (group, count) => {
      const files = { 'main.tf': ROOT, ...Object.fromEntries(layers.slice(0, count)) };
      expect(await statements(files)).toEqual([reading(group)]);
    },
  );

  test('each file that Terraform does not load by itself is a stack', async () => {
    const sources = await read({
      'main.tf': ROOT,
      'dev.tfvars': set('Dev'),
      'envs/prod.tfvars': set('Prod'),
      'envs/qa/terraform.tfvars': set('Qa'),
      'backend.tfvars': 'bucket = "state"',
    });
    expect(byStack(sources)).toEqual({
      'dev.tfvars': [reading('Dev')],
      'envs/prod.tfvars': [reading('Prod')],
      'envs/qa': [reading('Qa')],
    });
    expect(sources.files).not.toContain('backend.tfvars');
  });

  test('a root that can be deployed as it is stays a stack', async () => {
    const files = { 'main.tf': ROOT, 'terraform.tfvars': set('A'), 'prod.tfvars': set('B') };
    expect(byStack(await read(files))).toEqual({
      '.': [reading('A')],
      'prod.tfvars': [reading('B')],
    });
  });

  test.each(['<group>', '## group ##', '## group'])(
    'a file with %s does not replace the root',
    async (placeholder) => {
      const stacks = byStack(await read({ 'main.tf': ROOT, 'test.tfvars': set(placeholder) }));
      expect(stacks).toEqual({
        '.': [reading('${var.group}')],
        'test.tfvars': [reading('${group}')],
      });
    },
  );

  test.each(['example.tfvars', 'terraform-sample.tfvars', 'envs/vars.template.tfvars'])(
    '%s is a stack only if it holds statements',
    async (path) => {
      const names = async (text) =>
        Object.keys(byStack(await read({ 'main.tf': ROOT, [path]: text })));
      expect(await names(set('Mine'))).toEqual(['.']);
      expect(await names(`${set('Mine')}\nmore = ["${GRANT}"]`)).toContain(path);
    },
  );

  test('a common file lies under those beside it, and may be in a sibling folder', async () => {
    const sources = await read({
      'iam/main.tf': variable('a') + variable('b') + policy(`["${reading('${var.a}-${var.b}')}"]`),
      'envs/common.tfvars': 'a = "x"\nb = "x"',
      'envs/dev.tfvars': 'b = "dev"',
    });
    expect(byStack(sources)).toEqual({ 'iam with envs/dev.tfvars': [reading('x-dev')] });
  });

  test('the config supplies files and variables', async () => {
    const files = {
      'iam/main.tf': ROOT,
      'iam/dev.tfvars': set('Dev'),
      'x/prod.tfvars': set('Prod'),
    };
    const configured = (own) => read(files, { terraform: [{ path: './iam/', ...own }] });
    const var_files = ['x/prod.tfvars'];
    expect(byStack(await configured({ var_files }))).toEqual({ iam: [reading('Prod')] });
    expect(byStack(await configured({ var_files, variables: { group: 'X' } }))).toEqual({
      iam: [reading('X')],
    });
    expect((await configured({ var_files: ['gone.tfvars'] })).unread).toMatchObject([
      { kind: 'file', file: 'gone.tfvars' },
    ]);
  });

  test('statements in a file that no root takes are reported', async () => {
    const { unread } = await read({
      'aws/main.tf': '',
      'x/iam.tfvars': `a = 1\nrules = ["${GRANT}"]`,
    });
    expect(unread).toMatchObject([{ kind: 'statements', file: 'x/iam.tfvars', line: 2 }]);
  });
});

describe('modules', () => {
  const MODULE = variable('statements') + policy('var.statements');

  test('a statement points at the caller that wrote it', async () => {
    const sources = await read({
      'main.tf': variable('s') + call('a', './a', 'statements = var.s'),
      'terraform.tfvars': `s = [\n  "${GRANT}",\n  "${OTHER_GRANT}",\n]`,
      'a/main.tf':
        variable('statements') + call('b', '../b', 'statements = distinct(var.statements)'),
      'b/main.tf': MODULE,
    });
    expect(placedStatements(sources)).toEqual([
      `terraform.tfvars:2 ${GRANT}`,
      `terraform.tfvars:3 ${OTHER_GRANT}`,
    ]);
    expect(sources.files).toEqual(['a/main.tf', 'b/main.tf', 'main.tf', 'terraform.tfvars']);
  });

  test('outputs flow back, and two modules may use each other', async () => {
    const files = {
      'main.tf':
        call('a', './m', 'for_each = toset(["x"])\nin = "A"\nother = module.b.out') +
        call('b', './m', 'in = "B"\nother = module.a["x"].out'),
      'm/main.tf': `${variable('in')}${variable('other')}output "out" { value = var.in }\n${policy(readingBy('var.other'))}`,
    };
    expect(await statements(files)).toEqual([reading('B'), reading('A')]);
  });

  test('a symlinked module is followed, unless it leaves the tree', async () => {
    const files = {
      'stack/main.tf': call('a', './shared/iam', `statements = ["${GRANT}"]`),
      'lib/iam/main.tf': MODULE,
    };
    expect(byStack(await read(files, {}, { 'stack/shared': '../lib' }))).toEqual({
      stack: [GRANT],
    });
    const outside = await read(files, {}, { 'stack/shared': '../../lib' });
    expect(outside.unread.map(({ kind, file }) => `${kind} ${file}`)).toContain(
      'policy-module stack/main.tf',
    );
  });

  test.each([
    ['examples/basic', ['.', 'examples/basic']],
    ['environments/test', ['environments/test']],
  ])('with a caller in %s, the roots are %j', async (folder, roots) => {
    const files = { 'main.tf': ROOT, [`${folder}/main.tf`]: call('a', '../..', set('A')) };
    expect(Object.keys(byStack(await read(files)))).toEqual(roots);
  });

  test('an excluded caller does not hide a module', async () => {
    const files = { 'm/main.tf': ROOT, 'old/main.tf': call('a', '../m', set('A')) };
    const sources = await read(files, { includes: (path) => !path.startsWith('old/') });
    expect(byStack(sources)).toEqual({ m: [reading('${var.group}')] });
  });

  test('downloaded modules are no stacks', async () => {
    expect((await read({ '.terraform/modules/a/main.tf': ROOT })).stacks).toEqual([]);
  });
});

describe('files of a module', () => {
  test('an override file replaces arguments and locals', async () => {
    const files = {
      'main.tf': `locals { g = "A" }\n${policy(`["${GRANT}"]`)}`,
      'a_override.tf': `locals { g = "B" }\nresource "oci_identity_policy" "p" { statements = ${readingBy('local.g')} }`,
    };
    expect(await statements(files)).toEqual([reading('B')]);
  });

  test('a .tofu file replaces its .tf file', async () => {
    const files = { 'main.tf': policy(`["${GRANT}"]`), 'main.tofu': policy(`["${OTHER_GRANT}"]`) };
    expect(await statements(files)).toEqual([OTHER_GRANT]);
  });

  test('JSON is read, with its lines', async () => {
    const module = {
      '//': 'generated',
      variable: { g: { type: 'object({ name = optional(string, "A") })', default: {} } },
      resource: [
        {
          oci_identity_policy: { p: { name: 'p', statements: [GRANT, reading('${var.g.name}')] } },
        },
      ],
    };
    const sources = await read({ 'main.tf.json': JSON.stringify(module, null, 1) });
    expect(placedStatements(sources)).toEqual([
      `main.tf.json:15 ${GRANT}`,
      `main.tf.json:16 ${reading('A')}`,
    ]);
  });

  test('an escape in a label hides no policy', async () => {
    expect(await statements(policy(`["${GRANT}"]`).replace('oci_', '\\u006fci_'))).toEqual([GRANT]);
  });

  test('a file saved on Windows is read', async () => {
    const text = `\uFEFF${policy(`[<<-EOT\n  ${GRANT}\n  EOT\n]`)}`.replaceAll('\n', '\r\n');
    expect(placedStatements(await read(text))).toEqual([`main.tf:3 ${GRANT}`]);
  });
});

test("a variable file supplies a root's variable whose block is in a broken file", async () => {
  const files = {
    'main.tf': policy('var.rules'),
    'variables.tf': 'variable "rules" {',
    'a.auto.tfvars': `rules = ["${reading('A')}"]`,
  };
  expect(await statements(files)).toEqual([reading('A')]);
});

test('a policy that is sure to have no statements is declared, and one that may have none is not', async () => {
  expect(policiesOf(await read(policy('[]')))).toMatchObject([{ name: 'p', statements: [] }]);
  const optional = variable('on') + policy('[]', 'count = var.on ? 1 : 0');
  expect(policiesOf(await read(optional))).toEqual([]);
});
