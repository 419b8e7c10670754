import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/index.js';
import { DEFAULT_CONFIG } from '../../src/review/config.js';
import { applyApproval } from '../../src/review/gate.js';
import {
  blocking,
  CONFIG,
  READ,
  reviewOf,
  scenario,
  snapshotOf,
  TOO_OPEN,
  treeOf,
} from './support.js';

describe('the config', () => {
  it('has the same defaults with a file as without one', () => {
    for (const text of ['', '# nothing yet\n', 'ignore:\nrules:\n']) {
      expect(parseConfig(text, CONFIG)).toEqual(DEFAULT_CONFIG);
    }
  });

  it('has its mistakes placed', () => {
    expect(() => parseConfig('paths: []\ngate:\n  fail_onn: low\n', CONFIG)).toThrow(
      /yml:3: .*fail_on`/,
    );
  });

  it('cannot be loosened by the change that it judges', async () => {
    const result = await reviewOf(
      {},
      { [CONFIG]: 'gate:\n  fail_on: never\n', 'a.policy': [TOO_OPEN] },
    );
    expect(blocking(result)).toEqual(expect.arrayContaining(['too-open', 'weakened-config']));
    expect(result.findings.find(({ rule }) => rule === 'weakened-config')).toMatchObject({
      file: CONFIG,
      line: 2,
    });
  });

  it("is the base branch's latest, not the fork's", async () => {
    const trusted = treeOf({ [CONFIG]: { gate: { new_access: 'approve' } } });
    expect((await reviewOf({}, { 'a.policy': [READ] }, { trusted })).blockers).toEqual([
      { kind: 'new-access', count: 1 },
    ]);
  });

  const ignore = (more) => ({ ignore: [{ rule: 'too-open', reason: 'Agreed.', ...more }] });
  it.each([
    [{}, { exclude: ['prod'] }],
    [{ paths: ['iam'] }, { paths: ['iam/dev'] }],
    [{}, { gate: { fail_on: 'critical' } }],
    [{ gate: { new_access: 'approve' } }, {}],
    [{}, { gate: { unread_modules: 'none' } }],
    [{}, { rules: { 'too-open': 'off' } }],
    [{ rules: { 'unused-group': 'high' } }, {}],
    [{}, { rules: { 'snapshot-changed': 'off' } }],
    [{ gate: { fail_on: 'low' } }, { gate: { fail_on: 'low' }, rules: { 'unused-group': 'off' } }],
    [{}, { limits: { policies: 200 } }],
    [{}, ignore({})],
    [ignore({ expires: '2031-02-01' }), ignore({ expires: '2032-02-01' })],
    [{}, { approval: { users: ['someone'] } }],
  ])('loosens from %j to %j, and not back', async (strict, loose) => {
    expect(blocking(await reviewOf({ [CONFIG]: strict }, { [CONFIG]: loose }))).toEqual([
      'weakened-config',
    ]);
    const back = await reviewOf({ [CONFIG]: loose }, { [CONFIG]: strict });
    // Going back to repository admins names approvers who were not ones before.
    expect(blocking(back)).toEqual('approval' in loose ? ['weakened-config'] : []);
  });

  it('may turn off a rule that never blocks', async () => {
    const result = await reviewOf({}, { [CONFIG]: { rules: { 'unused-group': 'off' } } });
    expect(result).toMatchObject({ conclusion: 'success', findings: [] });
  });

  it('cannot be broken by a change, and can be repaired by one', async () => {
    const broken = { [CONFIG]: 'gate: 3' };
    expect(blocking(await reviewOf({}, broken))).toEqual(['invalid-config']);
    await expect(reviewOf(broken, { 'a.policy': [READ] })).rejects.toThrow(`${CONFIG}:1`);
    expect((await reviewOf(broken, { [CONFIG]: {} })).conclusion).toBe('success');
  });
});

describe('the snapshot that the config names', () => {
  it('needs no approval as a first committed file, and does from elsewhere', async () => {
    const committed = { [CONFIG]: { snapshot: 't.json' }, 't.json': snapshotOf() };
    expect((await reviewOf({}, committed)).findings).toMatchObject([
      { rule: 'snapshot-changed', severity: 'medium', blocking: false },
    ]);
    const elsewhere = { [CONFIG]: { snapshot: { repository: 'other/iam', path: 't.json' } } };
    expect(blocking(await reviewOf({}, elsewhere))).toEqual(['weakened-config']);
  });

  it('stops every review when it is gone, but that of the change which replaces it', async () => {
    const base = { [CONFIG]: { snapshot: 'gone.json' } };
    await expect(reviewOf(base, { 'a.policy': [READ] })).rejects.toThrow('`gone.json`');
    const unrelated = { [CONFIG]: { snapshot: 'gone.json', exclude: ['a'] } };
    await expect(reviewOf(base, unrelated)).rejects.toThrow('`gone.json`');
    const repair = await reviewOf(base, { [CONFIG]: {}, 'a.policy': [READ] });
    expect(repair).toMatchObject({ verdict: 'wider', snapshots: [] });
    expect(blocking(repair)).toEqual(['weakened-config']);
  });
});

describe('scenarios', () => {
  const base = { 'a.policy': [READ], 's.yaml': { scenarios: [scenario()] } };
  const instead = (...scenarios) => ({ 's.yaml': { scenarios } });

  it('fail the change that breaks them, with the least grant that would pass', async () => {
    const result = await reviewOf(base, { 'a.policy': [READ.replace('read', 'inspect')] });
    expect(result.blockers).toEqual([{ kind: 'scenario', count: 1 }]);
    expect(result.scenarios).toMatchObject([
      { before: 'allow', after: 'deny', expect: 'allow', status: 'failed' },
    ]);
    expect(result.scenarios[0].proposed_grant).toHaveLength(1);
  });

  it('do not fail a change when they failed before it, unless it adds them', async () => {
    const failing = instead(scenario({ api_operation: 'DeleteBucket' }));
    const other = await reviewOf(
      { ...base, ...failing },
      { 'b.policy': [READ.replace('Dev', 'Ops')] },
    );
    expect(other).toMatchObject({
      conclusion: 'success',
      scenarios: [{ status: 'already-failing' }],
    });
    expect((await reviewOf({ 'a.policy': [READ] }, failing)).conclusion).toBe('failure');
  });

  it('fail when the outcome becomes unknown', async () => {
    const result = await reviewOf(base, { 'a.policy': [`${READ} where request.region = 'phx'`] });
    expect(result).toMatchObject({ conclusion: 'failure', scenarios: [{ after: 'unknown' }] });
  });

  it.each([
    ['deleted', { 's.yaml': undefined }],
    [
      'flipped',
      { ...instead(scenario({ expect: 'deny' })), 'a.policy': [READ.replace('Dev', 'Ops')] },
    ],
    ['left without an expectation', instead(scenario({ expect: undefined }))],
    ['pointed elsewhere', instead(scenario({ api_operation: 'ListBuckets' }))],
  ])('need approval to be %s', async (_, changes) => {
    expect(blocking(await reviewOf(base, changes))).toEqual(['weakened-scenario']);
  });

  it('can be renamed and moved', async () => {
    const result = await reviewOf(base, {
      's.yaml': undefined,
      'checks/t.yaml': { scenarios: [scenario({ name: 'New name' })] },
    });
    expect(result).toMatchObject({ conclusion: 'success', scenarios: [{ status: 'passed' }] });
  });

  it('are about the stacks nearest to them, taken together', async () => {
    const needsBoth = scenario({ permissions: ['BUCKET_READ', 'VCN_READ'] });
    const files = {
      'prod/storage/a.policy': [READ],
      'prod/network/a.policy': ['Allow group Dev to read vcns in tenancy'],
      'prod/s.yaml': { scenarios: [needsBoth] },
      'dev/a.policy': [READ],
      'dev/s.yaml': { scenarios: [needsBoth] },
    };
    const { scenarios } = await reviewOf(files, {});
    expect(scenarios.map(({ file, after }) => [file, after])).toEqual([
      ['dev/s.yaml', 'deny'],
      ['prod/s.yaml', 'allow'],
    ]);
  });
});

describe('guardrails', () => {
  const DELETE = 'Allow group Dev to manage buckets in compartment Prod';
  const never = {
    name: 'No deletes',
    never: { permissions: ['BUCKET_DELETE'], compartment_path: 'ROOT/Prod' },
    except: ['group:Default/Ops'],
  };
  const guarded = (...guardrails) => ({ 'g.yaml': { guardrails } });

  it('fail the statement that breaks them, with an example', async () => {
    const result = await reviewOf(
      { ...guarded(never), 'a.policy': [READ] },
      { 'a.policy': [READ, DELETE] },
    );
    expect(result.guardrails).toEqual({ checked: 1, violated: 1 });
    expect(result.findings.find(({ rule }) => rule === 'guardrail')).toMatchObject({
      message: 'The guardrail `No deletes` is violated. `Dev` has `BUCKET_DELETE` in `ROOT/Prod`.',
      file: 'a.policy',
      line: 2,
      blocking: true,
      example: { principal_key: 'group:Default/Dev', permissions: ['BUCKET_DELETE'] },
    });
  });

  it('pass the excepted, and a violation that was there before', async () => {
    expect(
      blocking(await reviewOf(guarded(never), { 'a.policy': [DELETE.replace('Dev', 'Ops')] })),
    ).toEqual([]);
    expect(
      blocking(await reviewOf({ ...guarded(never), 'a.policy': [DELETE] }, { 'b.policy': [READ] })),
    ).toEqual([]);
  });

  it('judge everything when the change adds them', async () => {
    expect(blocking(await reviewOf({ 'a.policy': [DELETE] }, guarded(never)))).toEqual([
      'guardrail',
    ]);
  });

  it('still judge the change that deletes them', async () => {
    const result = await reviewOf(guarded(never), { 'g.yaml': undefined, 'a.policy': [DELETE] });
    expect(blocking(result)).toEqual(['guardrail', 'weakened-guardrail']);
  });

  it('judge a branch that forked before they were written', async () => {
    const result = await reviewOf(
      {},
      { 'a.policy': [DELETE] },
      { trusted: treeOf(guarded(never)) },
    );
    expect(blocking(result)).toEqual(['guardrail']);
  });

  it.each([
    [{ except: ['group:Default/Ops', 'group:Default/Dev'] }, true],
    [{ principals: ['group:Default/Dev'] }, true],
    [{ never: { ...never.never, compartment_path: 'ROOT/Prod/A' } }, true],
    [{ never: { ...never.never, where_context: { 'request.region': 'phx' } } }, true],
    [
      { name: 'Renamed', except: [], never: { permissions: ['OBJECT_DELETE', 'BUCKET_DELETE'] } },
      false,
    ],
  ])('are loosened by %j: %s', async (edit, loosened) => {
    const result = await reviewOf(guarded(never), guarded({ ...never, ...edit }));
    expect(blocking(result)).toEqual(loosened ? ['weakened-guardrail'] : []);
  });

  it('cannot be moved away from the stacks that they guard', async () => {
    const base = { ...guarded(never), 'dev/a.policy': [READ], 'prod/a.policy': [READ] };
    const result = await reviewOf(base, {
      'g.yaml': undefined,
      'dev/g.yaml': { guardrails: [never] },
    });
    expect(blocking(result)).toEqual(['weakened-guardrail']);
  });

  it.each([
    ['guardrail', { guardrails: [never] }],
    ['scenario', { scenarios: [scenario({ api_operation: 'DeleteBucket', expect: 'deny' })] }],
  ])('lose no stack to a new one beside them, nor does a %s', async (kind, checks) => {
    const base = { 'checks/all.yaml': checks, 'prod/a.policy': [READ] };
    const { findings } = await reviewOf(base, { 'checks/near.policy': [READ] });
    expect(findings).toMatchObject([
      { rule: `weakened-${kind}`, message: expect.stringContaining('no longer covers `prod`') },
    ]);
    expect((await reviewOf(base, { 'dev/a.policy': [READ] })).findings).toEqual([]);
  });

  it('notice a stack that is moved out from under them, and not one that is deleted', async () => {
    const base = {
      'prod/g.yaml': { guardrails: [never] },
      'prod/a/a.policy': [READ],
      'prod/b/b.policy': [READ.replace('Dev', 'Ops')],
    };
    const deleted = { 'prod/a/a.policy': undefined };
    expect(blocking(await reviewOf(base, deleted))).toEqual([]);
    expect(blocking(await reviewOf(base, { ...deleted, 'other/a.policy': [READ] }))).toEqual([
      'weakened-guardrail',
    ]);
  });

  it('are missed when a file that was already broken is moved over them', async () => {
    const broken = 'guardrails: [{ name: a';
    const base = { ...guarded(never), 'old.yaml': broken };
    const result = await reviewOf(base, { 'g.yaml': broken, 'old.yaml': undefined });
    expect(result.gaps).toEqual([]);
    expect(blocking(result)).toEqual(['weakened-guardrail']);
  });

  it('keep a group from being locked out', async () => {
    const always = {
      name: 'Dev reads',
      always: { verb: 'read', resource_type: 'buckets' },
      principals: ['group:Default/Dev'],
    };
    const result = await reviewOf(
      { ...guarded(always), 'a.policy': [READ] },
      { 'b.policy': ['Deny any-user to read buckets in compartment Prod'] },
    );
    expect(result.findings.find(({ rule }) => rule === 'guardrail')).toMatchObject({
      file: 'b.policy',
      blocking: true,
    });
  });

  it('are refused when a misspelling would leave them guarding nothing', async () => {
    const result = await reviewOf(
      {},
      guarded({ name: 'g', never: { permissions: ['BUCKET_DELEET'] } }),
    );
    expect(result.findings).toMatchObject([
      { rule: 'invalid-guardrail', message: expect.stringContaining('`BUCKET_DELETE`') },
    ]);
  });
});

describe('an approval', () => {
  const base = { 'a.policy': [READ] };
  const approve = async (changes) => {
    const { approval_digest: digest } = await reviewOf(base, { 'b.policy': [TOO_OPEN] });
    return applyApproval(await reviewOf(base, changes), {
      by: 'approver',
      reason: 'Agreed.',
      digest,
    }).conclusion;
  };

  it('outlives a push that moves, reformats or adds other files', async () => {
    expect(
      await approve({
        'c.policy': ['# why', TOO_OPEN.toLowerCase().replace('dev', 'Dev')],
        'x.md': '',
      }),
    ).toBe('success');
  });

  it('is void when the findings or the gained access change', async () => {
    expect(await approve({ 'b.policy': [TOO_OPEN.replace('Dev', 'Ops')] })).toBe('failure');
    expect(await approve({ 'b.policy': [TOO_OPEN, READ.replace('Dev', 'Ops')] })).toBe('failure');
  });
});
