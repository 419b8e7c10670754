import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { CONFIG } from '../../src/cli/init-templates.js';
import { DEFAULT_CONFIG } from '../../src/review/config.js';
import { parseConfig } from '../../src/review/parse-config.js';
import { folderOf, repositoryOf, run, write } from './support.js';

const WORKFLOW = '.github/workflows/oci-policy-review.yml';

describe('init', () => {
  it('writes files that pass their own review, and a scenario that can fail', async () => {
    const { root } = repositoryOf({ 'iam/a.policy': 'Allow group A to read buckets in tenancy' });
    await run(['init', '--uses', 'acme/review@v1'], { cwd: join(root, 'iam') });
    const { jobs } = parse(readFileSync(join(root, WORKFLOW), 'utf8'));
    expect(jobs.review.steps[1]).toEqual({ uses: 'acme/review@v1' });

    const review = async () =>
      JSON.parse((await run(['review', '--format', 'json'], { cwd: root })).stdout);
    expect(await review()).toMatchObject({
      conclusion: 'success',
      scenarios: [{ status: 'passed' }],
    });
    write(root, { 'iam/a.policy': 'Allow any-user to manage policies in tenancy' });
    expect((await review()).scenarios).toMatchObject([{ status: 'failed' }]);
  });

  it('overwrites nothing, and hides no config that ends in .yaml', async () => {
    const cwd = folderOf({ [WORKFLOW]: 'mine', '.github/oci-policy-review.yaml': '' });
    const { status, stdout } = await run(['init'], { cwd });
    expect([status, stdout.match(/^(Kept|Wrote)/gm)]).toEqual([0, ['Kept', 'Kept', 'Wrote']]);
    expect(readFileSync(join(cwd, WORKFLOW), 'utf8')).toBe('mine');
  });

  it('refuses a `--uses` that would add to the workflow', async () => {
    const result = await run(['init', '--uses', 'a/b@c\n      - run: x'], { cwd: folderOf() });
    expect(result).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('does not name an action'),
    });
  });

  it('writes a config that changes nothing, and whose examples are valid', () => {
    expect(parseConfig(CONFIG, 'config')).toEqual(DEFAULT_CONFIG);
    const examples = CONFIG.replace(/^# (?=[a-z ])/gm, '');
    expect(parseConfig(examples, 'config')).toMatchObject({
      suggestions: true,
      ignore: [{ rule: 'too-open' }],
    });
  });
});
