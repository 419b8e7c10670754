import { expect, it } from 'vitest';
import { renderSarif } from '../../src/renderers/sarif.js';
import { validateSarif as validate } from '../support/sarif.js';
import { analysis, finding, gap, review, reviewOf, times } from './samples.js';

const runOf = (report) => JSON.parse(renderSarif(report)).runs[0];

it.each([
  ['an empty review', review()],
  ['a full review', reviewOf('ünï [cöde] #1?')],
  [
    'an analysis',
    analysis({ findings: [finding({ file: undefined, policy_name: 'ops' })], gaps: [gap()] }),
  ],
])('%s passes the schema', (_, report) => {
  const log = JSON.parse(renderSarif(report));
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, version: '2.0.0' })).toBe(false);
});

it('gives each result a declared rule, and suppresses what is ignored', () => {
  const { results, tool } = runOf(reviewOf('a.tf'));
  expect(results.map((result) => [result.ruleId, result.suppressions?.length])).toEqual([
    ['gap', undefined],
    ['scenario', undefined],
    ['too-open', undefined],
    ['too-open', undefined],
    ['not-analysed', undefined],
    ['too-open', 1],
  ]);
  expect(tool.driver.rules.map((rule) => rule.id)).toEqual([
    'gap',
    'scenario',
    'too-open',
    'not-analysed',
  ]);
});

it("gives an analysis's scenarios that miss their expectation", () => {
  const scenarios = ['allow', 'deny'].map((expect) => ({
    name: `Expects ${expect}`,
    result: 'NO',
    failure_reason: 'Nothing grants it.',
    expect,
  }));
  expect(runOf(analysis({ scenarios })).results).toMatchObject([
    { ruleId: 'scenario', message: { text: 'Scenario fails: Expects allow\nNothing grants it.' } },
  ]);
});

it('keeps fingerprints when lines move', () => {
  const prints = (line) =>
    runOf(review({ findings: [finding({ line })], gaps: [gap({ line })] })).results.map(
      (result) => result.partialFingerprints,
    );
  expect(prints(9)).toEqual(prints(1));
  expect(prints(1)[0]).not.toEqual(prints(1)[1]);
});

it('says when it leaves results out', () => {
  const { results, invocations } = runOf(analysis({ findings: times(25_002, () => finding()) }));
  expect(results).toHaveLength(25_000);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe('2 results are left out.');
});
