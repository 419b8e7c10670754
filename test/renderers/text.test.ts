import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';
import { analysisDocument } from '../../src/renderers/analysis-document.js';
import { reviewDocument } from '../../src/renderers/review-document.js';
import { renderText } from '../../src/renderers/text/document.js';
import {
  accessRow,
  analysis,
  finding,
  gap,
  review,
  reviewOf,
  statementRef,
  statementRow,
  request,
  times,
} from './samples.js';

const text = (more, options?) => renderText(reviewDocument(review(more)), options);

it('aligns a table, wide characters included', () => {
  const access = [accessRow(), accessRow({ change: 'lost', principal_key: 'group:Default/監査' })];
  expect(text({ access })).toContain(
    [
      '         Who   Access          Where  Because',
      '  Gains  Ops   manage buckets  Apps   iam/ops.tf:4 added',
      '  Loses  監査  manage buckets  Apps   iam/ops.tf:4 added',
    ].join('\n'),
  );
});

it.each([40, 60, 80, 120])('fits %i columns and loses no word', (width) => {
  const document = reviewDocument(reviewOf('some words of a name'));
  const wrapped = renderText(document, { width });
  // A narrow table labels a row with its first cell, in place of two headings.
  const headings = document.sections.flatMap((section) => section.columns?.slice(0, 2) ?? []);
  const words = (output) => new Set([...headings, ...output.split(/\s+/)]);
  expect(Math.max(...wrapped.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
  expect([...words(renderText(document))].filter((word) => !words(wrapped).has(word))).toEqual([]);
});

it('labels a narrow row with its first cell', () => {
  expect(text({ access: [accessRow()] }, { width: 40 })).toContain(
    '  Gains    Ops\n  Access   manage buckets\n',
  );
});

it('when brief, cuts only minor findings, and shows each of their rules', () => {
  const quiet = (severity, rule) => (index) =>
    finding({ severity, rule, blocking: false, message: `${rule} ${index}.` });
  const findings = [
    ...times(12, quiet('medium', 'a')),
    ...times(20, quiet('low', 'b')),
    quiet('low', 'c')(0),
  ];
  const brief = text({ findings }, { brief: true });
  for (const words of ['a 11.', 'c 0.', '16 more findings: add --all'])
    expect(brief).toContain(words);
  expect(brief).not.toContain('b 19.');
  expect(text({ findings })).toContain('b 19.');
});

it("gives the example of an analysis's finding", () => {
  expect(
    renderText(analysisDocument(analysis({ findings: [finding({ example: request })] }))),
  ).toContain('For example: Ops uses BUCKET_DELETE in Apps.');
});

it('says the same with colour as without', () => {
  const coloured = text(reviewOf('name'), { colour: true });
  expect(coloured).toContain('\x1b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(text(reviewOf('name')));
});

it('tells the quoted words of a sentence from its own', () => {
  const findings = [finding({ message: 'The verb is missing after `to`.' })];
  expect(text({ findings })).toContain('The verb is missing after `to` (');
});

it('marks changed words without colour', () => {
  const words = [
    { change: 'same', text: 'Allow group Ops to ' },
    { change: 'removed', text: 'read' },
    { change: 'added', text: 'manage' },
    { change: 'same', text: ' buckets' },
  ];
  expect(text({ statements: [{ change: 'changed', after: statementRef(), words }] })).toContain(
    'Allow group Ops to [-read-] {+manage+} buckets',
  );
});

it.each([
  [{}, '! No policy statements found'],
  [{ statements: [statementRow()] }, '✔ No findings'],
  [{ findings: [finding({ blocking: false })] }, '! 1 finding, none blocking'],
  [
    { conclusion: 'failure', findings: [finding()], gaps: [gap()] },
    '✖ 1 source could not be read, 1 blocking finding',
  ],
])('heads an analysis of %j', (more, title) => {
  expect(renderText(analysisDocument(analysis(more))).split('\n')[0]).toBe(title);
});
