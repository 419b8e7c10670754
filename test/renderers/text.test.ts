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
  const words = (output) => new Set(output.split(/\s+/));
  expect(Math.max(...wrapped.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
  expect([...words(renderText(document))].filter((word) => !words(wrapped).has(word))).toEqual([]);
});

it('says the same with colour as without', () => {
  const coloured = text(reviewOf('name'), { colour: true });
  expect(coloured).toContain('\x1b[31m');
  expect(stripVTControlCharacters(coloured)).toBe(text(reviewOf('name')));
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
