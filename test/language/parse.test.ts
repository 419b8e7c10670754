import { describe, expect, test } from 'vitest';
import { formatCondition, formatStatement } from '../../src/core/language/format.js';
import { MAX_NESTING, MAX_STATEMENT_LENGTH } from '../../src/core/language/limits.js';
import {
  parseCondition,
  parseMatchingRule,
  parseStatement,
} from '../../src/core/language/parse.js';
import { conditions, GRANT, matchingRules, refusals, statements } from './cases.js';

describe.each([
  ['statements', statements, parseStatement, formatStatement],
  ['conditions', conditions, parseCondition, formatCondition],
  ['matching rules', matchingRules, parseMatchingRule, formatCondition],
])('%s', (_name, cases, parse, format) => {
  test.each(cases)('$text', ({ text, canonical = text, tree = {} }) => {
    const { value, problem } = parse(text);
    expect(problem).toBeUndefined();
    expect(Object.fromEntries(Object.keys(tree).map((key) => [key, value[key]]))).toEqual(tree);
    expect(format(value)).toBe(canonical);
    expect(parse(canonical).value).toEqual(value);
  });
});

test.each(conditions)('after `where`: $text', ({ text }) => {
  expect(parseStatement(`${GRANT} where ${text}`).value.condition).toEqual(
    parseCondition(text).value,
  );
});

test.each(refusals)('refuses $text', ({ text, matching_rule, at, message, hint }) => {
  const { problem } = (matching_rule ? parseMatchingRule : parseStatement)(text);
  expect(problem.message).toContain(message);
  expect(problem.hint).toContain(hint);
  expect(text.slice(problem.offset, problem.offset + problem.length)).toBe(at);
});

test('places a mistake after an emoji by string offset', () => {
  const text = "allow group '😀' to list buckets in tenancy";
  expect(parseStatement(text).problem.offset).toBe(text.indexOf('list'));
});

describe('limits', () => {
  const nested = (depth) => `${'all {'.repeat(depth)}a.b = 'c'${'}'.repeat(depth)}`;

  test.each([
    ['statement', (text) => parseStatement(`${GRANT} where ${text}`)],
    ['matching rule', parseMatchingRule],
  ])('nesting in a %s', (_name, parse) => {
    expect(parse(nested(MAX_NESTING)).ok).toBe(true);
    for (const text of [nested(MAX_NESTING + 1), '{'.repeat(50_000)]) {
      expect(parse(text).problem.message).toContain(`more than ${MAX_NESTING} deep`);
    }
  });

  test('length', () => {
    const text = `${GRANT} where a.b = 'c'`;
    expect(parseStatement(text.padEnd(MAX_STATEMENT_LENGTH)).ok).toBe(true);
    for (const parse of [parseStatement, parseMatchingRule]) {
      const { problem } = parse(text.padEnd(MAX_STATEMENT_LENGTH + 1));
      expect(problem.message).toContain('the limit is 100,000');
    }
  });

  test('a matching rule as long as OCI allows', () => {
    const ids = Array.from({ length: 2500 }, (_, n) => `instance.id = 'ocid1.instance..${n}'`);
    expect(parseMatchingRule(`any {${ids.join(', ')}}`).value.conditions).toHaveLength(2500);
  });

  test.each(["'", '${', '${a} ', "'${a}", '/ ', '/a', 'a/', 'a:', 'a,', 'group,', '( ', ' '])(
    'ends on a text full of %j',
    (piece) => {
      const run = piece.repeat(90_000 / piece.length);
      for (const start of ['allow group ', `${GRANT} `, `${GRANT} where all {`]) {
        expect(parseStatement(`${start}${run} =`).ok).toBe(false);
      }
    },
  );
});
