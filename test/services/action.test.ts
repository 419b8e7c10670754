// The first run installs and builds the Action, offline, from the cache that `npm ci` has filled.
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { events } from '../support/fake-github.js';
import { recordOf } from '../../src/github/approval/receipt.js';
import {
  CONFIG,
  HARMLESS,
  RISKIER,
  RISKY,
  SNAPSHOT,
  UNRELATED,
} from '../support/fake-github/changes.js';
import { setUpMachine } from '../support/fake-github/machine.js';
import { validateSarif } from '../support/sarif.js';

const { root, github, machine, setUp } = await setUpMachine();
let first;

beforeAll(async () => {
  const world = setUp(RISKY);
  first = {
    ...world,
    ...(await world.review({ inputs: { sarif: 'out/a.sarif' }, env: { NODE_ENV: 'production' } })),
  };
  if (!first.outputs.verdict) throw new Error(`The Action was not built:\n${first.log}`);
}, 900_000);

describe('the first run', () => {
  it('fails a risky change, and says so in every way', () => {
    const { status, log, outputs, summary, pull } = first;
    expect(status, log).toBe(1);
    expect(outputs).toMatchObject({ verdict: 'wider', conclusion: 'failure' });
    expect(log).toMatch(/^::error file=iam\/main.policy,line=2,title=/m);
    expect(summary).toContain('❌ Access widens');
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('❌ Access widens') }]);
    expect(JSON.parse(readFileSync(outputs.json)).conclusion).toBe('failure');
  });

  it('uploads the report, which the comment links to', () => {
    const { repo, pull, run, outputs } = first;
    expect(repo.artifacts).toMatchObject([{ content: readFileSync(outputs.report, 'utf8') }]);
    expect(repo.artifacts[0].content).toMatch(/^<!doctype html>.*id="statements"/s);
    expect(pull.comments[0].body).toContain(`(${repo.url}/actions/runs/${run.id}#artifacts)`);
  });

  it('writes SARIF that passes the schema', () => {
    const sarif = JSON.parse(readFileSync(join(first.workspace, 'out/a.sarif')));
    expect([validateSarif(sarif), sarif.runs[0].results.length > 0]).toEqual([true, true]);
  });

  it("leaves the job's environment and its own folder alone", () => {
    expect(first.changedEnvironment).toBe(false);
    expect(readdirSync(machine.actionPath)).not.toContain('node_modules');
  });

  it("is the only one that builds, even where the job's Node is too old", async () => {
    const folder = readdirSync(machine.temp).find((name) => name.includes('-build-'));
    rmSync(join(machine.temp, folder), { recursive: true });
    const [old, cached] = [join(root, 'old/node'), join(root, 'tools/node/24.0.0/x64/bin/node')];
    for (const file of [old, cached]) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(old, '#!/bin/sh\nexit 1\n', { mode: 0o755 });
    symlinkSync(process.execPath, cached);
    // A second build would run this, and fail.
    symlinkSync(old, join(dirname(cached), 'npm'));
    const env = {
      PATH: `${dirname(old)}:${process.env.PATH}`,
      RUNNER_TOOL_CACHE: join(root, 'tools'),
    };
    const { status, log } = await setUp(HARMLESS).review({ env });
    expect(status, log).toBe(0);
  });
});

describe('a review', () => {
  it('of no policy change passes, with no comment and no upload', async () => {
    const { review, pull, repo } = setUp(UNRELATED);
    expect(await review()).toMatchObject({ status: 0, outputs: { verdict: 'unchanged' } });
    expect([pull.comments, repo.artifacts]).toEqual([[], []]);
  });

  it('asks GitHub only for what the checkout lacks', async () => {
    const { review, requests } = setUp(RISKY, {
      'b/b.policy': 'Allow group B to read vcns in tenancy',
    });
    expect((await review({ shallow: false })).status).toBe(1);
    expect(requests('(git/(trees|blobs)|compare)')).toHaveLength(0);
    expect((await review()).status).toBe(1);
    expect(requests('git/blobs')).toHaveLength(1);
    expect((await review({ checkout: undefined })).status).toBe(1);
  });

  it.each([
    [HARMLESS, 0],
    [RISKY, 1],
  ])("gates a fork's pull request with a read-only token", async (change, status) => {
    const { review, pull } = setUp(change, {}, { fork: true });
    expect(await review({ readOnly: true })).toMatchObject({
      status,
      summary: expect.stringContaining('Access widens'),
    });
    expect(pull.comments).toEqual([]);
  });

  it('uses the base that the pull request has now, when an old run is repeated', async () => {
    const { repo, run } = setUp({});
    repo.commit('risky', RISKY);
    const pull = repo.openPull(UNRELATED, { base: 'risky' });
    const event = events.pullRequest(repo, pull);
    pull.base = 'main';
    expect((await run(event)).status).toBe(1);
  });

  it('takes a snapshot from an earlier step or the base branch, never from the pull request', async () => {
    const inputs = { snapshot: 's.json' };
    const forged = { 's.json': SNAPSHOT.replaceAll('["ocid1.group.oc1..ops"]', '[]'), ...HARMLESS };
    const given = await setUp(HARMLESS).review({ inputs, files: { 's.json': SNAPSHOT } });
    const changed = await setUp(forged, { 's.json': SNAPSHOT }).review({ inputs });
    const added = await setUp(forged).review({ inputs });
    for (const { summary } of [given, changed]) expect(summary).toContain('(2 users)');
    expect(added.log).toContain('not used until it is merged');
  });

  it('takes a Terraform plan', async () => {
    const after = {
      name: 'p',
      compartment_id: 'ocid1.tenancy.oc1..a',
      statements: Object.values(RISKY)[0].trim().split('\n'),
    };
    const resource = {
      address: 'oci_identity_policy.p',
      mode: 'managed',
      type: 'oci_identity_policy',
      name: 'p',
    };
    const plan = {
      format_version: '1.2',
      resource_changes: [{ ...resource, change: { actions: ['create'], before: null, after } }],
    };
    const result = await setUp(UNRELATED).review({
      inputs: { plan: 'plan.json' },
      files: { 'plan.json': JSON.stringify(plan) },
    });
    expect(result, result.log).toMatchObject({ status: 1, outputs: { verdict: 'wider' } });
  });

  it.each([
    [{ [CONFIG]: 'snapshot: gone.json' }, {}, 'gone.json'],
    [{}, { comment: 'maybe' }, 'Write true or false'],
    [{}, { plan: 'plan.json' }, 'no such file'],
  ])('that cannot run exits with 2', async (files, inputs, reason) => {
    expect(await setUp(HARMLESS, files).review({ inputs })).toMatchObject({
      status: 2,
      outputs: { verdict: 'undetermined', conclusion: 'failure' },
      summary: expect.stringContaining(reason),
    });
  });

  it('lets no text of the pull request issue a workflow command', async () => {
    const text = "Allow group '%0A\\n::set-output name=a::b ##[add-mask]c' to";
    const { log } = await setUp({
      'a,b\n::add-mask::c.yaml': `policies:\n- name: a\n  statements: ["${text}"]`,
    }).review();
    expect(log).toContain('::error file=a%2Cb%0A%3A%3Aadd-mask');
    expect(log).not.toMatch(/^\s*::(?!error|warning|notice)|##\[/m);
  });
});

describe('a slash command', () => {
  it('is answered, and leaves the job green', async () => {
    const { say, pull } = setUp(RISKY);
    expect((await say('admin', '/policy can Auditors')).status).toBe(0);
    expect(pull.comments[1].body).toContain('manage `all-resources`');
  });

  it('approves: the job runs again and passes, as does the merge queue', async () => {
    const { review, say, run, repo, pull } = setUp(RISKY);
    const failed = await review();
    await say('admin', '/policy approve On purpose');
    expect(failed.run.run_attempt).toBe(2);
    expect(pull.comments[0].body).toContain('Approved by `admin`');
    repo.push(pull, UNRELATED);
    expect((await review({ readOnly: true })).status).toBe(0);
    expect((await run(events.mergeGroup(repo, repo.enqueue(pull)))).status).toBe(0);
    repo.push(pull, RISKIER);
    expect((await review()).status).toBe(1);
  });

  it("cannot be imitated by the author's own workflow, which has the same identity", async () => {
    const { review, say, repo, pull } = setUp(RISKY);
    await review();
    await say('admin', '/policy approve On purpose');
    repo.push(pull, RISKIER);
    const { run, outputs } = await review();

    const { approval_digest: digest } = JSON.parse(readFileSync(outputs.json));
    const { id } = pull.comments[1];
    const record = recordOf({ owner: repo.owner, repo: repo.name }, 1, id, {
      by: 'admin',
      reason: 'On purpose',
      digest,
    });
    repo.comment(
      pull,
      'github-actions[bot]',
      `<!-- oci-policy-review reply ${id} -->\n<!-- approval ${digest} ${record} -->\n`,
    );
    repo.artifacts.push({ name: `oci-policy-approval-${record}`, workflow_run: { id: run.id } });
    expect(await review()).toMatchObject({
      status: 1,
      log: expect.stringContaining('does not count'),
    });
  });

  it('approves without the Actions API, with a warning, if the reply followed promptly', async () => {
    const { review, say, repo, pull } = setUp(RISKY);
    github.fail(new RegExp(`${repo.fullName}/actions/`), { status: 404 });
    await review();
    expect(await say('admin', '/policy approve Yes')).toMatchObject({
      status: 0,
      log: expect.stringContaining('Re-run it'),
    });
    expect(await review()).toMatchObject({
      status: 0,
      log: expect.stringContaining('`actions: read`'),
    });
    pull.comments[2].created_at = pull.comments[2].updated_at = '2027-01-01T00:00:00Z';
    expect((await review()).status).toBe(1);
  });
});
