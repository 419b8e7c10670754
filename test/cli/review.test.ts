import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { exited, folderOf, repositoryOf, run, start, write } from './support.js';

const READ = 'Allow group Ops to read buckets in compartment Apps\n';
const MANAGE = 'Allow group Ops to manage buckets in compartment Apps\n';
const BROKEN = 'Allow group Ops manage\n';
const FOLDERS = ['review', '--base', 'old', '--head', 'new'];

const change = (after) => folderOf({ 'old/a.policy': READ, 'new/a.policy': after });

describe('usage', () => {
  it('shows examples', async () => {
    const { status, stdout } = await run(['review', '--help']);
    expect(status).toBe(0);
    expect(stdout).toContain('oci-policy-review review --base');
  });

  it.each([
    [[], 'Usage:'],
    [['reveiw'], 'Did you mean review?'],
    [['review', '--format', 'pdf'], 'Allowed choices'],
    [['analyze', 'missing'], 'error: missing: Cannot read it'],
  ])('%j cannot run', async (args, message) => {
    const { status, stdout, stderr } = await run(args, { cwd: folderOf() });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('review', () => {
  it('with no flags reviews the working tree, naming files from where the user stands', async () => {
    const { root } = repositoryOf({ 'iam/a.policy': READ });
    write(root, { 'iam/a.policy': MANAGE });
    const { status, stdout } = await run(['review'], { cwd: join(root, 'iam') });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^! Access widens/);
    expect(stdout).toContain(' a.policy:1');
  });

  it('prints JSON alone, and exits with 1 when the gate fails', async () => {
    const { status, stdout } = await run([...FOLDERS, '--format', 'json'], {
      cwd: change(READ + BROKEN),
      env: { FORCE_COLOR: '1' },
    });
    expect(status).toBe(1);
    expect(JSON.parse(stdout).findings).toMatchObject([
      { rule: 'syntax-error', file: 'a.policy', line: 2 },
    ]);
  });

  it('judges by the config on the tip of the base branch', async () => {
    const { root, git, commit } = repositoryOf({ 'a.policy': READ });
    git('branch', 'topic');
    commit({ '.github/oci-policy-review.yml': 'gate: { new_access: approve }' });
    git('checkout', 'topic');
    commit({ 'a.policy': MANAGE });
    const { status, stdout } = await run([
      'review',
      '--repo',
      root,
      '--head',
      'topic',
      '--format',
      'markdown',
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^### ❌ Access widens: new access needs approval/);
  });

  it('writes the report, with the whole tenancy, to a file', async () => {
    const cwd = change(MANAGE);
    const { status, stdout } = await run([...FOLDERS, '--format', 'html', '--out', 'r.html'], {
      cwd,
    });
    expect([status, stdout]).toEqual([0, '']);
    expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toContain('id="statements"');
  });
});

describe('analyze', () => {
  it('lists every minor finding only with --all', async () => {
    const cwd = folderOf({ 'a.policy': MANAGE + READ.repeat(12) });
    const [brief, all] = await Promise.all([
      run(['analyze'], { cwd }),
      run(['analyze', '--all'], { cwd }),
    ]);
    expect(brief.stdout).toMatch(/\d+ more findings: add --all/);
    expect(all.stdout.match(/redundant-statement/g)).toHaveLength(12);
  });

  const large = () =>
    folderOf({
      'a.policy': Array.from({ length: 1000 }, (_, index) =>
        BROKEN.replace('Ops', `G${index}`),
      ).join(''),
    });

  it('prints output larger than a pipe holds, whole', async () => {
    const { status, stdout } = await run(['analyze', large(), '--format', 'sarif']);
    const { results } = JSON.parse(stdout).runs[0];
    expect(status).toBe(1);
    expect(results.filter((result) => result.ruleId === 'syntax-error')).toHaveLength(1000);
  });

  it('keeps quiet, and keeps its status, when the reader leaves', async () => {
    const child = start(['analyze', large(), '--format', 'json']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([exited(child), text(child.stderr)])).toEqual([1, '']);
  });
});
