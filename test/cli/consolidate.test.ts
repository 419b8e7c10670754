import { describe, expect, it } from 'vitest';
import { snapshotOf } from '../support/checks.js';
import { times } from '../support/random.js';
import { folderOf, run } from './support.js';

const statements = times(30, (index) => `allow group G${index} to read keys in tenancy`);

describe('consolidate', () => {
  it('shows the plan for a folder, and what each step would do alone', async () => {
    const cwd = folderOf({ 'iam.policy': statements.join('\n') });
    const { status, stdout } = await run(['consolidate'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/1 change to policies, proved to keep access the same/);
    expect(stdout).toMatch(/With --steps merge-subjects +2 +1/);
  });

  it('prints long commands whole in Markdown, and fails while a limit is exceeded', async () => {
    const cwd = folderOf({
      'tenancy.json': JSON.stringify(snapshotOf({ policies: [{ name: 'p', statements }] })),
      'config.yml': 'limits: { statements_per_path: 1 }',
    });
    const flags = [
      '--snapshot',
      'tenancy.json',
      '--config',
      'config.yml',
      '--steps',
      'merge-subjects',
    ];
    const [json, markdown] = await Promise.all(
      ['json', 'markdown'].map((format) =>
        run(['consolidate', ...flags, '--format', format], { cwd }),
      ),
    );
    const { rollback } = JSON.parse(json.stdout).plans[0].changes[0].commands;
    expect(rollback.length).toBeGreaterThan(1000);
    expect(markdown.stdout).toContain(`~~~sh\n${rollback}\n~~~`);
    expect(markdown.stdout).toContain('a limit is still exceeded');
    expect(markdown.status).toBe(1);
  });
});
