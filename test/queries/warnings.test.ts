import { expect, it } from 'vitest';
import { warningsOf } from '../../src/review/queries/basis.js';

const unread = (length) =>
  Array.from({ length }, (_, at) => ({ message: 'Unread.', hint: '', file: 'a.tf', line: at + 1 }));
const warnings = (gaps, others) =>
  warningsOf({ gaps: unread(gaps), not_analysed: unread(others), caveats: [], snapshots: [] });

it('names every gap, and counts a long list of what was only not analysed', () => {
  expect(warnings(0, 3)).toHaveLength(3);
  expect(warnings(5, 30)).toHaveLength(6);
  expect(warnings(5, 30).at(-1)).toContain('30 more');
});
