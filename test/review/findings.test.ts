import { describe, expect, it } from 'vitest';
import { blocking, CONFIG, READ, reviewOf, snapshotOf, TOO_OPEN } from './support.js';

describe('only what the change introduces can block it', () => {
  it('blocks a new finding, at its line', async () => {
    const result = await reviewOf({ 'a.policy': [READ] }, { 'a.policy': [READ, TOO_OPEN] });
    expect(result).toMatchObject({ conclusion: 'failure', verdict: 'wider', changed: true });
    expect(result.findings).toContainEqual(
      expect.objectContaining({ rule: 'too-open', status: 'new', file: 'a.policy', line: 2 }),
    );
    expect(result.risk.change).toBeGreaterThan(0);
  });

  it('passes wider access alone', async () => {
    expect(await reviewOf({}, { 'a.policy': [READ] })).toMatchObject({
      conclusion: 'success',
      verdict: 'wider',
    });
  });

  it.each([
    ['moved down', { 'a.policy': [READ.replace('Dev', 'Ops'), TOO_OPEN] }],
    [
      'reformatted',
      { 'a.policy': ["ALLOW  group 'Default'/'dev' to MANAGE all-resources in tenancy"] },
    ],
    ['in a renamed file', { 'a.policy': undefined, 'b.policy': [TOO_OPEN] }],
    ['in a renamed folder', { 'a.policy': undefined, 'iam/a.policy': [TOO_OPEN] }],
    ['given a condition', { 'a.policy': [`${TOO_OPEN} where request.region = 'phx'`] }],
    ['cut down to a compartment', { 'a.policy': [TOO_OPEN.replace('tenancy', 'compartment A')] }],
  ])('lets an old finding be %s', async (_, changes) => {
    const result = await reviewOf({ 'a.policy': [TOO_OPEN] }, changes);
    expect(blocking(result)).toEqual([]);
  });

  it('lets a statement with a finding be split, but not given to one more group', async () => {
    const forGroups = (...lists) => ({
      'a.policy': lists.map((it) => TOO_OPEN.replace('Dev', it)),
    });
    const split = await reviewOf(forGroups('A, B'), forGroups('A', 'B'));
    expect(split).toMatchObject({ conclusion: 'success', verdict: 'unchanged' });
    expect(split.existing_findings).toBeGreaterThan(0);
    expect(blocking(await reviewOf(forGroups('A, B'), forGroups('A, C')))).toContain('too-open');
  });

  it('does not call a finding resolved when its statement widens', async () => {
    const narrow = { 'a.policy': [`${TOO_OPEN} where request.region = 'phx'`] };
    const { findings } = await reviewOf(narrow, { 'a.policy': [TOO_OPEN] });
    expect(findings.filter(({ rule }) => rule === 'too-open')).toMatchObject([{ status: 'new' }]);
  });

  it('shows a resolved finding at its place in the base', async () => {
    const result = await reviewOf({ 'a.policy': [READ, TOO_OPEN] }, { 'a.policy': [READ] });
    expect(result).toMatchObject({ conclusion: 'success', verdict: 'narrower' });
    expect(result.findings).toContainEqual(
      expect.objectContaining({ rule: 'too-open', status: 'resolved', line: 2, blocking: false }),
    );
  });

  it('cannot say what a change does while it has a new syntax error', async () => {
    const broken = { 'a.policy': [READ, 'Allow group Dev to write buckets in tenancy'] };
    const result = await reviewOf({ 'a.policy': [READ] }, broken);
    expect(result).toMatchObject({ conclusion: 'failure', verdict: 'undetermined' });
    expect(result.approval_digest).toBeUndefined();
    expect((await reviewOf(broken, { 'b.policy': [READ.replace('Dev', 'Ops')] })).conclusion).toBe(
      'success',
    );
  });

  it('blocks a policy that grows past its limit, and not one that shrinks toward it', async () => {
    const sized = (length) => ({
      'a.policy': Array.from({ length }, (_, i) => READ.replace('Dev', `G${i}`)),
    });
    expect(blocking(await reviewOf(sized(52), sized(53)))).toEqual(['statement-limit']);
    expect(blocking(await reviewOf(sized(53), sized(52)))).toEqual([]);
  });

  it('has nothing to say of other files', async () => {
    for (const quick of [false, true]) {
      const result = await reviewOf(
        { 'a.policy': [TOO_OPEN] },
        { 'README.md': 'Hello', 'x.yaml': 'a: [' },
        { quick },
      );
      expect(result).toMatchObject({ changed: false, conclusion: 'success', verdict: 'unchanged' });
    }
  });
});

describe('the config', () => {
  const added = (config) =>
    reviewOf({ [CONFIG]: config }, { 'a.policy': ['Allow any-user to inspect vcns in tenancy'] });

  it('sets severities and the threshold', async () => {
    expect(blocking(await added({}))).toEqual(['any-user-no-where']);
    expect(blocking(await added({ rules: { 'any-user-no-where': 'low' } }))).toEqual([]);
    expect(
      blocking(await added({ rules: { 'any-user-no-where': 'low' }, gate: { fail_on: 'low' } })),
    ).toContain('any-user-no-where');
    expect(blocking(await added({ gate: { fail_on: 'never' } }))).toEqual([]);
    const off = await added({ rules: { 'any-user-no-where': 'off' } });
    expect(off.findings.map(({ rule }) => rule)).not.toContain('any-user-no-where');
  });

  it('can make any new access need approval', async () => {
    const result = await reviewOf(
      { [CONFIG]: { gate: { new_access: 'approve' } } },
      { 'a.policy': [READ] },
    );
    expect(result.blockers).toEqual([{ kind: 'new-access', count: 1 }]);
  });

  it.each([
    [{}, true],
    [{ expires: '2031-01-02' }, true],
    [{ expires: '2031-01-01' }, false],
    [
      { file: '*.policy', policy: 'A', statement: 'allow ANY-USER to inspect  vcns in tenancy' },
      true,
    ],
    [{ file: 'other/' }, false],
    [{ statement: READ }, false],
  ])('ignores by %j: %s', async (entry, hidden) => {
    const result = await added({
      ignore: [{ rule: 'any-user-no-where', reason: 'Agreed.', ...entry }],
    });
    expect(result.ignored.map(({ reason }) => reason)).toEqual(hidden ? ['Agreed.'] : []);
    expect(result.conclusion).toBe(hidden ? 'success' : 'failure');
  });

  it('ignores by the id that a review shows', async () => {
    const { id } = (await added({})).findings.find((it) => it.blocking);
    expect((await added({ ignore: [{ id, reason: 'Agreed.' }] })).conclusion).toBe('success');
  });

  it('reviews only its paths', async () => {
    const changes = {
      'iam/a.policy': [READ],
      'iam/old/a.policy': [TOO_OPEN],
      'docs/a.policy': [TOO_OPEN],
    };
    const result = await reviewOf(
      { [CONFIG]: { paths: ['./iam/'], exclude: ['**/old'] } },
      changes,
    );
    expect(result).toMatchObject({ conclusion: 'success', tenancies: ['iam'] });
  });
});

it("runs a user's own strategy on both sides", async () => {
  const noDenies = {
    id: 'no-denies',
    run: ({ statements }) =>
      statements
        .filter(({ text }) => /^deny/i.test(text))
        .map((statement) => ({ severity: 'high', message: 'No.', statement })),
  };
  const deny = (group) => `Deny group ${group} to manage buckets in tenancy`;
  const result = await reviewOf(
    { 'a.policy': [deny('Dev')] },
    { 'a.policy': [deny('Dev'), deny('Ops')] },
    { strategies: [noDenies], snapshot: snapshotOf() },
  );
  expect(result.findings.filter(({ rule }) => rule === 'no-denies')).toMatchObject([
    { line: 2, blocking: true },
  ]);
});

it('lists the statements that were added, removed, edited and moved', async () => {
  const [kept, moved, gone] = ['A', 'B', 'C'].map((group) => READ.replace('Dev', group));
  const fresh = 'Deny any-user to {POLICY_DELETE} in compartment X';
  const { statements } = await reviewOf(
    { 'a.policy': [kept, moved, READ], 'b.policy': [gone] },
    { 'a.policy': [READ.replace('read', 'use'), kept], 'b.policy': [fresh, moved] },
  );
  expect(statements.map((it) => [it.change, (it.after ?? it.before).statement_text])).toEqual([
    ['changed', READ.replace('read', 'use')],
    ['added', fresh],
    ['moved', moved],
    ['removed', gone],
  ]);
});

it('says once what one line does in each of several policies', async () => {
  const policy = `resource "oci_identity_policy" "p" {
    for_each       = toset(["a", "b"])
    name           = each.key
    compartment_id = "ocid1.compartment.oc1..\${each.key}"
    statements     = ["Allow group ocid1.group.oc1..g to read buckets in compartment Logs"]
  }`;
  const { findings } = await reviewOf({}, { 'main.tf': policy });
  expect(findings.filter(({ rule }) => rule === 'name-or-ocid')).toHaveLength(1);
});

it('reports a deny that OCI does not enforce under that rule alone', async () => {
  const deny =
    "Deny group Dev to use dynamic-groups in tenancy where target.dynamicgroup.name = 'a'";
  const { findings } = await reviewOf({}, { 'a.policy': [deny] });
  expect(findings.map(({ rule }) => rule)).toEqual(['unenforced-deny']);
});
