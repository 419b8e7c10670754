import { expect, it } from 'vitest';
import { renderCheckRun } from '../../src/renderers/check-run.js';
import { finding, gap, links, review, scenarioRow, times } from './samples.js';

const run = (more) => renderCheckRun(review({ conclusion: 'failure', ...more }), links);
const marks = (more) =>
  run(more).annotations.map((each) => `${each.annotation_level} ${each.path}:${each.start_line}`);

it('annotates what is new and has a place in the head, blockers first', () => {
  expect(
    marks({
      gaps: [gap(), gap({ removed: true })],
      scenarios: [scenarioRow(), scenarioRow({ status: 'already-failing' })],
      findings: [
        finding({ blocking: false, severity: 'medium', line: 1 }),
        finding({ blocking: false, severity: 'low', line: 2 }),
        finding({ line: 3 }),
        finding({ removed: true }),
        finding({ status: 'resolved', blocking: false }),
        finding({ file: undefined }),
      ],
    }),
  ).toEqual([
    'failure iam/broken.yaml:2',
    'failure iam/ops.tf:3',
    'failure iam/scenarios.yaml:3',
    'warning iam/ops.tf:1',
    'notice iam/ops.tf:2',
  ]);
});

it('marks no failure once the change is approved', () => {
  expect(marks({ conclusion: 'success', findings: [finding()] })).toEqual(['warning iam/ops.tf:4']);
});

it("keeps within GitHub's limits", () => {
  const long = '😀'.repeat(50_000);
  const { summary, annotations } = run({
    findings: times(120, () => finding({ message: long })),
    scenarios: [scenarioRow({ name: long })],
  });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(65_535);
  expect(annotations).toHaveLength(121);
  for (const { title, message } of annotations) {
    expect(title.length).toBeLessThanOrEqual(255);
    expect(message.length).toBeLessThanOrEqual(4096);
    expect(title + message).not.toMatch(/\p{Cs}/u);
  }
});
