import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workspaceOptions } from '../../src/cli/workspace.js';
import { analyze } from '../../src/index.js';
import { READ } from '../review/support.js';
import { folderOf, repositoryOf, run, write } from './support.js';

const CONFIG = '.github/oci-policy-review.yml';
const SNAPSHOT = JSON.stringify({
  format: 'oci-policy-review/snapshot',
  version: 1,
  captured_at: '2026-01-01T00:00:00Z',
  tenancy: { id: 'ocid1.tenancy.oc1..a', name: 'acme' },
});
const FILES = {
  [CONFIG]: 'snapshot: tenancy.json',
  '.gitignore': 'scratch/',
  'iam/a.policy': '',
  'iam/main.tf': '',
  'modules/m/main.tf': '',
  'tenancy.json': SNAPSHOT,
};

async function opened(path, flags = {}) {
  const workspace = await workspaceOptions(path, flags);
  return { ...workspace, files: (await workspace.tree.list()).map((entry) => entry.path) };
}

it.each(['iam', 'iam/main.tf'])(
  "finds the repository's config and modules from %s",
  async (path) => {
    const { root } = repositoryOf(FILES);
    expect(await opened(join(root, path))).toMatchObject({ root, path, files: Object.keys(FILES) });
  },
);

it('lists only the config and its snapshot beside a single file', async () => {
  const { root } = repositoryOf(FILES);
  expect(await opened(join(root, 'iam/a.policy'))).toMatchObject({
    path: 'iam/a.policy',
    files: [CONFIG, 'iam/a.policy', 'tenancy.json'],
  });
});

it('lists the neighbours of a Terraform file outside a repository', async () => {
  const root = folderOf({ 'main.tf': '', 'm/main.tf': '', '.terraform/x.tf': '', 'a.policy': '' });
  expect((await opened(join(root, 'main.tf'))).files).toEqual(['a.policy', 'm/main.tf', 'main.tf']);
  expect((await opened(join(root, 'a.policy'))).files).toEqual(['a.policy']);
});

it('reads a folder that git ignores', async () => {
  const { root } = repositoryOf(FILES);
  write(root, { 'scratch/b.policy': '' });
  expect((await opened(join(root, 'scratch'))).files).toEqual(['b.policy']);
});

it('reads at a ref what the working tree no longer has', async () => {
  const { root } = repositoryOf(FILES);
  rmSync(join(root, 'iam'), { recursive: true });
  expect(await opened(join(root, 'iam'), { ref: 'main' })).toMatchObject({
    path: 'iam',
    files: Object.keys(FILES),
  });
  await expect(opened(join(root, 'iam'))).rejects.toThrow('no such file or folder');
  await expect(opened(join(root, 'other'), { ref: 'main' })).rejects.toThrow('at `main`');
});

it('reads only the snapshot when there is no path', async () => {
  const snapshot = join(folderOf(FILES), 'tenancy.json');
  const workspace = await workspaceOptions(undefined, { snapshot });
  expect(workspace.tree).toBeUndefined();
  expect(workspace.snapshot.tenancy.name).toBe('acme');
});

it('refuses a snapshot that is given as the path', async () => {
  const snapshot = join(folderOf(FILES), 'tenancy.json');
  await expect(opened(snapshot)).rejects.toThrow('Pass it with `--snapshot`.');
});

it('finds a config that ends in .yaml beside a single file', async () => {
  const config = CONFIG.replace('yml', 'yaml');
  const root = folderOf({ [config]: FILES[CONFIG], 'a.policy': '', 'tenancy.json': SNAPSHOT });
  expect((await opened(join(root, 'a.policy'))).files).toContain('tenancy.json');
});

it.each([
  ['a.auto.tfvars', `grants = ["${READ}"]`],
  ['a.auto.tfvars.json', JSON.stringify({ grants: [READ] })],
])('reads %s with its stack', async (name, content) => {
  const main = `variable "grants" {}
    resource "oci_identity_policy" "p" {
      name           = "p"
      compartment_id = var.tenancy_ocid
      statements     = var.grants
    }`;
  const root = folderOf({ 'main.tf': main, [name]: content });
  const { statements } = await analyze(await workspaceOptions(join(root, name), {}));
  expect(statements).toMatchObject([{ statement_text: READ, policy_name: 'p', file: name }]);
});

it.each([[[]], [['--config', CONFIG]]])('warns once of a misspelt rule, with %j', async (flags) => {
  const cwd = folderOf({ [CONFIG]: 'rules:\n  too-opne: off', 'a.policy': READ });
  expect(await run(['analyze', 'a.policy', ...flags], { cwd })).toMatchObject({
    status: 0,
    stderr: `warning: ${CONFIG}:2: No rule is named \`too-opne\`, so this setting has no effect. Did you mean \`too-open\`?\n`,
  });
});
