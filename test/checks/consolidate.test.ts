import { describe, expect, it } from 'vitest';
import { planConsolidation } from '../../src/checks/consolidate/plan.js';
import { recommendPlan } from '../../src/checks/consolidate/recommend.js';
import { STEP_NAMES } from '../../src/checks/consolidate/types.js';
import { DEFAULT_LIMITS } from '../../src/checks/types.js';
import { sameAccess } from '../../src/core/access/diff.js';
import { buildTenancy } from '../../src/core/tenancy/build.js';
import { tenancyOf } from '../support/checks.js';
import { seededRandom, times } from '../support/random.js';
import { randomSnapshot } from './random-tenancy.js';
import { stubOci, withoutIds } from './stub-oci.js';

const snapshot = { compartments: ['Apps', 'Apps/Prod', 'Net'] };
const grant = (group, place = 'tenancy') => `Allow group ${group} to read keys in ${place}`;

function plan(steps, input, limits = {}) {
  return planConsolidation(tenancyOf({ snapshot, ...input }), steps, {
    ...DEFAULT_LIMITS,
    ...limits,
  });
}

function outline({ changes }) {
  return changes.map(({ change, policy_name, added, removed }) =>
    [
      `${change} ${policy_name}`,
      ...added.map((it) => `+${it}`),
      ...removed.map((it) => `-${it}`),
    ].join(' '),
  );
}

describe('a plan', () => {
  it('keeps one of two equal statements', () => {
    const result = plan(['drop-redundant'], { statements: [grant('A'), grant('A')] });
    expect(outline(result)).toEqual([`update main -${grant('A')}`]);
    expect(result).toMatchObject({ proved: true, after: { statements: 1 } });
  });

  it('adds a merged statement before it removes a part', () => {
    const policies = ['A', 'B'].map((name) => ({ name, statements: [grant(name)] }));
    expect(outline(plan(['merge-subjects'], { policies }))).toEqual([
      `update A +${grant('A, B')} -${grant('A')}`,
      `delete B -${grant('B')}`,
    ]);
  });

  it("does not mix the repository's policies with the tenancy's, or rely on their being applied", () => {
    const captured = {
      policies: [{ name: 'live', statements: [grant('A', 'compartment Apps'), grant('B')] }],
    };
    const result = plan(STEP_NAMES.slice(0, 3), { snapshot: captured, statements: [grant('A')] });
    expect(result).toMatchObject({ changes: [], left_alone: [{ policy_name: 'live' }] });
  });

  it('says who can newly edit a statement that moves down, and leaves a deny', () => {
    const statements = [
      grant('A', 'compartment Apps:Prod'),
      'deny group B to read keys in compartment Apps:Prod',
    ];
    const editors = [
      'allow group ProdAdmins to manage all-resources in compartment Apps:Prod',
      'allow group NetAdmins to manage policies in compartment Net',
      'allow group IamAdmins to manage policies in tenancy',
    ].map((text) => ({ text, when: [{ name: 'x', holds: true }] }));
    const input = { statements, policies: [{ name: 'editors', statements: editors }] };
    const result = plan(['move-to-target'], input);
    expect(outline(result)[0]).toBe(`create Prod-policy +${grant('A', 'compartment Prod')}`);
    expect(result.moves).toMatchObject([
      { new_editors: ['group:Default/ProdAdmins'], former_editors: [] },
    ]);
    expect(result.left_alone[0].reason).toMatch(/^A deny stays/);
    expect(plan(['move-down'], input).moves).toMatchObject([
      { to: { compartment_path: 'ROOT/Apps' }, new_editors: [] },
    ]);
  });

  it("sees an editor whose grant tests the policy's name", () => {
    const editor =
      "allow group Team to manage policies in tenancy where target.policy.name = 'team'";
    const policies = [
      { name: 'team', statements: [editor, grant('A')] },
      { name: 'other', statements: [grant('B')] },
    ];
    expect(plan(['pack-policies'], { policies }).moves[0].new_editors).toEqual([
      'group:Default/Team',
    ]);
  });

  it('stops short of the limits', () => {
    const policies = ['Apps', 'Net'].map((name) => ({
      ...{ name, compartment: `ROOT/${name}` },
      statements: ['A', 'B'].map((group) => grant(group, `compartment ${name}`)),
    }));
    const up = plan(['move-to-root'], { policies }, { statements_per_path: 3 });
    expect(up).toMatchObject({ within_limits: true, after: { longest_path: 3 } });
    expect(up.left_alone).toHaveLength(2);
    const down = plan(
      ['move-down'],
      { statements: [grant('A', 'compartment Net')] },
      { policies: 1 },
    );
    expect(down).toMatchObject({
      changes: [],
      left_alone: [{ reason: expect.stringMatching(/policies/) }],
    });
  });

  it('takes by default only the steps that the limits call for', () => {
    const statements = ['Apps', 'Net'].flatMap((name) =>
      ['keys', 'vaults'].map((type) => `allow group A to read ${type} in compartment ${name}`),
    );
    const tenancy = tenancyOf({ snapshot, statements });
    const under = (limits) => recommendPlan(tenancy, { ...DEFAULT_LIMITS, ...limits });
    expect(under({}).changes).toEqual([]);
    expect(under({ statements_per_policy: 3 })).toMatchObject({
      after: { policies: 2, largest_policy: 3 },
    });
    expect(under({ statements_per_path: 2 })).toMatchObject({ within_limits: true, peak_path: 6 });
    expect(under({ statements_per_path: 1 }).within_limits).toBe(false);
  });

  it('is proved and passes no limit, whichever steps are taken', () => {
    const limits = {
      ...DEFAULT_LIMITS,
      statements_per_policy: 5,
      statements_per_path: 12,
      policies: 7,
    };
    for (let seed = 0; seed < 150; seed++) {
      const random = seededRandom(seed);
      const tenancy = tenancyOf({ snapshot: randomSnapshot(random) });
      const steps = times(3, () => random.pick(STEP_NAMES));
      const { proved, before, after } = planConsolidation(tenancy, steps, limits);
      expect(proved, `seed ${seed}`).toBe(true);
      expect(after.largest_policy).toBeLessThanOrEqual(5);
      expect(after.policies).toBeLessThanOrEqual(7);
      expect(after.longest_path).toBeLessThanOrEqual(Math.max(12, before.longest_path));
    }
  });

  it('has commands that make the proved tenancy, and a rollback that undoes them', () => {
    const tenancy = tenancyOf({ snapshot: randomSnapshot(seededRandom(3)) });
    const steps = ['drop-redundant', 'move-down', 'move-to-target', 'pack-policies'];
    const { changes, after } = planConsolidation(tenancy, steps, DEFAULT_LIMITS);
    expect(new Set(changes.map(({ change }) => change)).size).toBe(3);
    const shell = stubOci(tenancy.snapshot.policies);
    const policies = shell.run(changes.map(({ commands }) => commands.apply).join(' && '));
    const applied = buildTenancy({ snapshot: { ...tenancy.snapshot, policies } });
    expect(applied.statements).toHaveLength(after.statements);
    expect(sameAccess(tenancy, applied)).toBe(true);
    const undone = shell.run(
      changes
        .map(({ commands }) => commands.rollback)
        .reverse()
        .join(' && '),
    );
    expect(withoutIds(undone)).toEqual(withoutIds(tenancy.snapshot.policies));
  });
});
