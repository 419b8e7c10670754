import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { blocking, CONFIG, NOW, READ, reviewOf, snapshotOf, TOO_OPEN, treeOf } from './support.js';

describe('stacks', () => {
  const base = { 'dev/a.policy': [READ], 'prod/b.policy': [READ.replace('Dev', 'Ops')] };
  const copied = { 'prod/c.policy': [READ] };

  it('stay apart, so that one cannot hide a gain in another', async () => {
    expect(await reviewOf(base, copied)).toMatchObject({ verdict: 'wider', tenancies: ['prod'] });
  });

  it('are named in each row of the overlay', async () => {
    const { overlay } = await analyze({ tree: treeOf(base), now: NOW });
    for (const rows of [overlay.risk_scores, overlay.policy_risk, overlay.limits]) {
      expect(rows.map(({ tenancy }) => tenancy)).toEqual(['dev', 'prod']);
    }
  });

  it('share a tenancy when a snapshot or the config says so', async () => {
    expect((await reviewOf(base, copied, { snapshot: snapshotOf() })).verdict).toBe('unchanged');
    const config = { tenancies: [{ name: 'one', paths: ['dev', 'prod/**'] }] };
    expect(await reviewOf({ ...base, [CONFIG]: config }, copied)).toMatchObject({
      verdict: 'unchanged',
      tenancies: ['one'],
    });
  });

  it('are split when the config gives the files of a folder to different tenancies', async () => {
    const tenancies = ['dev', 'prod'].map((name) => ({ name, paths: [`iam/${name}*.policy`] }));
    const result = await reviewOf(
      { [CONFIG]: { tenancies }, 'iam/dev.policy': [READ] },
      { 'iam/prod.policy': [READ] },
    );
    expect(result).toMatchObject({ verdict: 'wider', tenancies: ['prod'] });
  });

  it('each have their own snapshot', async () => {
    const tenancies = ['dev', 'prod'].map((name) => ({
      name,
      paths: [name],
      snapshot: `${name}.json`,
    }));
    const files = {
      [CONFIG]: { tenancies },
      'dev.json': snapshotOf({ live: [READ] }),
      'prod.json': snapshotOf(),
    };
    const result = await reviewOf(files, { 'dev/a.policy': [READ], 'prod/a.policy': [READ] });
    expect(result.access.map(({ tenancy }) => tenancy)).toEqual(['prod']);
  });

  it('that call one module have its change shown once', async () => {
    const caller = 'variable "group" {}\nmodule "m" {\n source = "../m"\n group = var.group\n}';
    const module = (statement) => `variable "group" {}
      resource "oci_identity_policy" "p" {
        name = "p"
        compartment_id = "ocid1.tenancy.oc1..t"
        statements = ["${statement.replace('Dev', '${var.group}')}"]
      }`;
    const callers = {
      'a/main.tf': caller,
      'b/main.tf': caller.replace('var.group', '"${var.group}"'),
    };
    const result = await reviewOf(
      { ...callers, 'm/main.tf': module(READ) },
      { 'm/main.tf': module(TOO_OPEN) },
    );
    const inBoth = [{ tenancy: 'a', also_in: ['b'] }];
    expect(result).toMatchObject({ access: inBoth, statements: inBoth });
    expect(result.findings.filter(({ rule }) => rule === 'too-open')).toMatchObject(inBoth);
  });

  it.each([`["${READ}"]`, 'var.statements'])(
    'do not count a module of %s that gets its first call',
    async (statements) => {
      const module = `variable "statements" {}
      resource "oci_identity_policy" "p" {
        name = "p"
        compartment_id = "ocid1.tenancy.oc1..t"
        statements = ${statements}
      }`;
      const idle = {
        'm/main.tf': module,
        'a/main.tf': 'resource "oci_identity_group" "g" { name = "Dev" }',
      };
      const call = { 'a/call.tf': `module "m" {\n source = "../m"\n statements = ["${READ}"]\n}` };
      expect(await reviewOf(idle, call)).toMatchObject({ verdict: 'wider', conclusion: 'success' });
      const removed = await reviewOf({ ...idle, ...call }, { 'a/call.tf': undefined });
      expect(removed).toMatchObject({ verdict: 'narrower', conclusion: 'success' });
    },
  );

  it('cannot be hidden behind a call that is switched off', async () => {
    const root = (statement) => `resource "oci_identity_policy" "p" {
        name = "p"
        compartment_id = "ocid1.tenancy.oc1..t"
        statements = ["${statement}"]
      }`;
    const call = 'module "m" {\n source = "../prod"\n count = 0\n}';
    const result = await reviewOf(
      { 'prod/main.tf': root(READ) },
      { 'prod/main.tf': root(TOO_OPEN), 'x/main.tf': call },
    );
    expect(result).toMatchObject({ verdict: 'wider', conclusion: 'failure' });
  });

  it('do not share the value of a variable because they share its name', async () => {
    const stack = (name) => `variable "group" {}
      resource "oci_identity_policy" "p" {
        name = "${name}"
        compartment_id = "ocid1.tenancy.oc1..t"
        statements = ["Allow group \${var.group} to read buckets in tenancy"]
      }`;
    const result = await reviewOf(
      { 'a/main.tf': stack('a') },
      { 'b/main.tf': stack('b') },
      { snapshot: snapshotOf() },
    );
    expect(result.access.map(({ change, principal_key }) => [change, principal_key])).toEqual([
      ['gained', 'group:Default/${var.group in b}'],
    ]);
  });
});

describe('a snapshot', () => {
  it('has its policy replaced by the one that the repository declares, and deleted with it', async () => {
    const snapshot = snapshotOf({ a: [TOO_OPEN] });
    const adopted = await reviewOf({}, { 'a.policy': [TOO_OPEN] }, { snapshot });
    expect(adopted).toMatchObject({ verdict: 'unchanged', conclusion: 'success' });
    expect(
      (await reviewOf({ 'a.policy': [TOO_OPEN] }, { 'a.policy': undefined }, { snapshot })).verdict,
    ).toBe('narrower');
  });

  it('shows drift apart, and never blames the change for it', async () => {
    const snapshot = snapshotOf({ a: [READ.toUpperCase(), TOO_OPEN] });
    const result = await reviewOf(
      { 'a.policy': [READ], 'b.policy': [READ.replace('Dev', 'Ops')] },
      { 'c.policy': [READ] },
      { snapshot },
    );
    expect(result).toMatchObject({ verdict: 'unchanged', conclusion: 'success' });
    expect(result.drift).toMatchObject([
      { policy_name: 'a', kind: 'differs', only_in_repository: [], only_in_tenancy: [TOO_OPEN] },
      { policy_name: 'b', kind: 'not-deployed' },
    ]);
  });

  it('makes a name that it lacks an error', async () => {
    const changes = { 'a.policy': ['Allow group Dve to read buckets in compartment Prdo'] };
    expect(blocking(await reviewOf({}, changes))).toEqual([]);
    expect(blocking(await reviewOf({}, changes, { snapshot: snapshotOf() }))).toEqual([
      'unknown-compartment',
      'unknown-principal',
    ]);
  });

  it('has an age, and goes stale', async () => {
    const at = (captured_at) =>
      reviewOf({}, { 'a.policy': [READ] }, { snapshot: snapshotOf({}, { captured_at }) });
    expect((await at('2031-01-01T00:00:00Z')).snapshots).toMatchObject([
      { age_hours: 24, stale: false },
    ]);
    expect((await at('2030-12-01T00:00:00Z')).snapshots).toMatchObject([{ stale: true }]);
  });

  it('stops the review when it is configured and cannot be had', async () => {
    await expect(
      reviewOf({ [CONFIG]: { snapshot: 'gone.json' } }, { 'a.policy': [READ] }),
    ).rejects.toThrow('`gone.json` is not a file');
  });

  it('comes from the base branch, whatever the change does to it', async () => {
    const base = { [CONFIG]: { snapshot: 's.json' }, 's.json': snapshotOf() };
    const result = await reviewOf(base, {
      's.json': snapshotOf({ cover: [READ] }),
      'a.policy': [READ],
    });
    expect(result.verdict).toBe('wider');
    expect(result.findings).toContainEqual(
      expect.objectContaining({ rule: 'snapshot-changed', blocking: false }),
    );
    expect(blocking(await reviewOf(base, { 's.json': '{' }, { quick: true }))).toEqual([
      'invalid-config',
    ]);
  });

  it("keeps its statements and its users' names out of a public review", async () => {
    const secret = 'Allow group Dev to manage buckets in tenancy where target.bucket.name = /*/';
    const drifted = 'Allow group Ops to read vaults in compartment Prod';
    const deny = 'Deny group Dev to manage buckets in tenancy';
    const snapshot = snapshotOf({
      live: [secret, READ.replace('read', 'inspect')],
      a: [deny, drifted],
    });
    const guardrails = [
      { name: 'g', never: { permissions: ['VCN_DELETE'] }, principals: ['user:Default/user-one'] },
    ];
    const run = (options) =>
      reviewOf(
        { 'a.policy': [deny], 'g.yaml': { guardrails } },
        { 'a.policy': [READ, 'Allow group Dev to manage vcns in tenancy'] },
        { snapshot, details: true, ...options },
      );
    const [open, shut] = [
      JSON.stringify(await run({})),
      JSON.stringify(await run({ public: true })),
    ];
    for (const text of [secret, drifted, 'inspect buckets in tenancy', 'user-one']) {
      expect(open).toContain(text);
      expect(shut).not.toContain(text);
    }
    expect(JSON.parse(shut).access[0].users).toBe(1);
  });
});

describe('analyze', () => {
  it('judges every stack whole', async () => {
    const result = await analyze({
      tree: treeOf({ 'a/x.policy': [TOO_OPEN], 'b/x.policy': [READ] }),
      now: NOW,
    });
    expect(result).toMatchObject({ conclusion: 'failure', tenancies: ['a', 'b'] });
    expect(result.overlay.risk_scores).toHaveLength(2);
    expect(result.statements.map(({ effective_path }) => effective_path)).toEqual(['ROOT', 'ROOT']);
  });

  it('reads only the path that it is given, or only a snapshot', async () => {
    const tree = treeOf({ 'a/x.policy': [TOO_OPEN], 'b/x.policy': [READ] });
    expect((await analyze({ tree, path: 'b' })).conclusion).toBe('success');
    expect(blocking(await analyze({ snapshot: snapshotOf({ live: [TOO_OPEN] }) }))).toContain(
      'too-open',
    );
  });
});
