import { describe, expect, it } from 'vitest';
import { check, findingsOf } from '../support/checks.js';

const policy = (name, ...statements) => ({ name, statements });
const suggestions = (type, input) =>
  check(input).overlay.consolidations.filter((it) => it.type === type);

describe('consolidation suggestions', () => {
  it('merges subjects only where all else is the same', () => {
    const statements = [
      'Allow group A to read buckets in tenancy',
      "allow group 'Partners'/'Night Shift' to read buckets in tenancy",
      "allow group C to read buckets in tenancy where request.region = 'phx'",
      'allow dynamic-group D to read buckets in tenancy',
      'allow group id ocid1.group.oc1..e to read buckets in tenancy',
      'deny group F to read buckets in tenancy',
    ];
    expect(suggestions('merge-subjects', statements)).toMatchObject([
      {
        replacement: "Allow group A, 'Partners'/'Night Shift' to read buckets in tenancy",
        statements: [{ line: 1 }, { line: 2 }],
      },
    ]);
  });

  it('packs single statements only within one compartment', () => {
    const policies = [
      policy('a', 'allow group A to read keys in tenancy'),
      policy('b', 'allow group B to use keys in tenancy'),
      { ...policy('c', 'allow group C to use keys in compartment Apps'), compartment: 'ROOT/Apps' },
    ];
    expect(suggestions('single-statement-policies', { policies })).toMatchObject([
      { statements: [{ policy_name: 'a' }, { policy_name: 'b' }] },
    ]);
  });

  it('notices one grant spread over policies, but not a deny beside an allow', () => {
    const policies = [
      policy('a', 'allow group A to read keys in tenancy'),
      policy('b', "allow group A to use keys in tenancy where request.region = 'phx'"),
      policy('c', 'deny group A to manage keys in tenancy'),
    ];
    expect(suggestions('duplicate-scope', { policies })).toMatchObject([{ statements: [{}, {}] }]);
  });

  it('would attach an allow nearer to a deep target, and leave a deny', () => {
    const statements = [
      'allow group A to read keys in compartment Apps:Prod',
      'allow group B to use keys in compartment Apps',
      'deny group C to read keys in compartment Apps:Prod',
    ];
    expect(suggestions('policy-placement', statements)).toMatchObject([
      { statements: [{ line: 1 }] },
    ]);
  });
});

describe('the overlay', () => {
  it('is summed up as recommendations, the most urgent first', () => {
    const { overlay } = check([
      'allow group A, B to manage all-resources in tenancy',
      'allow group A to read buckets in tenancy',
      'allow any-user to read keys in tenancy',
      'allow group C to view keys in tenancy',
    ]);
    expect(overlay.recommendations.map((it) => `${it.priority}: ${it.recommendation}`)).toEqual([
      'critical: Narrow 1 grant of all resources in the whole tenancy.',
      'high: Close 1 grant to anyone.',
      'high: Repair 1 invalid statement.',
      'low: Delete 1 redundant statement.',
    ]);
    expect(check(['allow group A to read keys in tenancy']).overlay.recommendations).toEqual([]);
  });

  it('counts statements along each path', () => {
    const text = 'allow group A to read keys in compartment Apps';
    const policies = [policy('a', text), { ...policy('b', text), compartment: 'ROOT/Apps' }];
    const snapshot = { compartments: ['Apps', 'Apps/Prod', 'Net'] };
    const { limits } = check({ policies, snapshot, limits: { statements_per_path: 1 } }).overlay;
    expect(limits.map((row) => Object.values(row).join(' '))).toEqual([
      'ROOT 1 1 1 near',
      'ROOT/Apps 1 2 1 over',
      'ROOT/Apps/Prod 0 2 1 over',
      'ROOT/Net 0 1 1 near',
    ]);
  });

  it('says which checks lacked their data', () => {
    expect(check({ snapshot: { groups: [] } }).skipped).toContainEqual({
      rule: 'unused-group',
      reason: 'It needs a snapshot with users.',
    });
  });
});

describe("a finding's id", () => {
  const snapshot = { compartments: ['Apps'] };
  it.each([
    ['too-open', 'manage all-resources', 'group A'],
    ['any-user-no-where', 'read buckets', 'any-user'],
    ['redundant-statement', 'read buckets', 'group Administrators'],
  ])('survives moving and rewording for %s', (rule, action, subject) => {
    const idOf = (name, compartment, text) =>
      findingsOf(rule, { snapshot, policies: [{ name, compartment, statements: [text] }] })[0].id;
    const text = `allow ${subject} to ${action} in compartment Apps`;
    const id = idOf('one', 'ROOT', text);
    expect(idOf('other', 'ROOT/Apps', text.toUpperCase().replaceAll(' ', '  '))).toBe(id);
    expect(idOf('one', 'ROOT', text.replace('compartment Apps', 'tenancy'))).not.toBe(id);
  });

  it('stays, with a greater magnitude, when more is open or further past a limit', () => {
    const [less, more] = [['read'], ['inspect', 'use']].map((verbs) => {
      const statements = ['inspect', ...verbs].map(
        (verb) => `allow any-user to ${verb} keys in tenancy`,
      );
      return check({ statements, limits: { statements_per_policy: 1 } }).checked;
    });
    for (const rule of ['any-user-no-where', 'statement-limit']) {
      const [a, b] = [less, more].map((all) => all.find(({ finding }) => finding.rule === rule));
      expect(b.finding.id).toBe(a.finding.id);
      expect(b.report.magnitude).toBeGreaterThan(a.report.magnitude);
    }
  });
});
