import { describe, expect, it } from 'vitest';
import { rewriteLine } from '../../src/github/suggestions/rewrite-line.js';
import { setUpBot } from '../support/fake-github/bot.js';
import { BASE, CONFIG, UNRELATED } from '../support/fake-github/changes.js';

const policy = (type) => ({
  'ops/ops.yaml': `policies:\n  - name: ops\n    statements:\n      - Allow group Ops to read ${type} in tenancy\n`,
});

describe('suggestions', () => {
  it('are posted once, on the line, and applying one resolves its finding', async () => {
    const { open, push, check } = await setUpBot({ ...BASE, [CONFIG]: 'suggestions: true' });
    const pull = await open(policy('bukets'));
    await push(pull, UNRELATED);
    expect(pull.reviews).toMatchObject([{ state: 'COMMENTED' }]);
    expect(pull.reviewComments).toMatchObject([{ path: 'ops/ops.yaml', line: 4 }]);
    const [, line] = /```suggestion\n(.*)\n```$/.exec(pull.reviewComments[0].body);
    expect(line).toBe(policy('buckets')['ops/ops.yaml'].split('\n')[3]);
    await push(pull, policy('buckets'));
    expect(check(pull).output.summary).not.toContain('bukets');
  });

  it('need the base branch to ask for them', async () => {
    const { open } = await setUpBot(BASE);
    expect((await open({ ...policy('bukets'), [CONFIG]: 'suggestions: true' })).reviews).toEqual(
      [],
    );
  });

  it('may be refused without harm', async () => {
    const { open, check, github, own } = await setUpBot({ ...BASE, [CONFIG]: 'suggestions: true' });
    github.fail(/reviews$/, { status: 422 });
    const pull = await open(policy('bukets'));
    expect(github.requestsTo(/reviews$/)).toHaveLength(1);
    expect([check(pull).status, own(pull).length]).toEqual(['completed', 1]);
  });

  it.each([
    ['  statements = ["OLD"]', ['A'], ['  statements = ["A"]']],
    ['  statements = ["OLD"]', [], undefined],
    ['    "OLD",', [], []],
    ['    "OLD"', [], undefined],
    ['    "OLD"', ['A', 'B'], ['    "A",', '    "B"']],
    ['  - "OLD"', ['A', 'B'], ['  - "A"', '  - "B"']],
    ['OLD', ['A', 'B'], ['A', 'B']],
    ["  - 'OLD'", ["a = 'b'"], undefined],
    ['  - OLD', ["a = 'b: c'"], undefined],
    ['"OLD",', ['in ${var.a}'], undefined],
    ['["OLD", "OLD"]', ['A'], undefined],
    ['"OLD", # ```', ['A'], undefined],
  ])('turn %j with %j into %j', (line, replacement, lines) => {
    expect(rewriteLine(line, 'OLD', replacement)).toEqual(lines);
  });
});
