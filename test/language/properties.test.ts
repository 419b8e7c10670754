import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatCondition, formatStatement } from '../../src/core/language/format.js';
import { lexByGrammar, lexQuickly } from '../../src/core/language/lex.js';
import {
  parseCondition,
  parseMatchingRule,
  parseStatement,
} from '../../src/core/language/parse.js';
import { readCondition, readMatchingRule, readStatement } from '../../src/core/language/read.js';
import { byShape } from '../../src/core/language/shapes.js';
import { KEYWORDS } from '../../src/core/language/words.js';
import { conditions, GRANT, matchingRules, refusals, statements } from './cases.js';

const RUNS = { seed: 2026, numRuns: 4000 };

const piece = fc.oneof(
  fc.constantFrom(...KEYWORDS, ...KEYWORDS.map((word) => word.toUpperCase())),
  fc.constantFrom(...'{}(),:/\'=!*.$-_@#"\\ \n\t\0éßİ’\u200b😀', '//', ' where ', '!='),
  fc.constantFrom('${x}', '${A.b}', "'s t'", '/p*/', 'D/N', 'a.b', 'a.1', '2.x', '7', 'Name'),
  fc.constantFrom('ocid1.x..y', 'OCID1', 'ocidv1:x', 'Slot0_', '_slot1_', '__proto__'),
);

const edit = fc.record({
  at: fc.nat(),
  drop: fc.nat(2),
  add: fc.oneof(fc.constant(''), piece, piece),
  pad: fc.constantFrom('', ' '),
});

/** Known cases with a few words or marks dropped, added or replaced. */
function mutated(texts) {
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) => {
      const parts = text.split(/(\$\{[^{}]*\}|[\w-]+)/);
      for (const { at, drop, add, pad } of edits) {
        parts.splice(at % (parts.length + 1), drop, pad + add + pad);
      }
      return parts.join('');
    });
}

const textsOf = (...lists) => lists.flat().map(({ text }) => text);
const conditional = textsOf(conditions).map((text) => `${GRANT} where ${text}`);

describe.each([
  {
    name: 'statements',
    texts: mutated([...textsOf(statements, refusals), ...conditional]),
    parse: parseStatement,
    read: readStatement,
    format: formatStatement,
  },
  {
    name: 'conditions',
    texts: mutated(textsOf(conditions)),
    parse: parseCondition,
    read: readCondition,
    format: formatCondition,
  },
  {
    name: 'matching rules',
    texts: mutated(textsOf(matchingRules, conditions)),
    parse: parseMatchingRule,
    read: readMatchingRule,
    format: formatCondition,
  },
])('mutated $name', ({ texts, parse, read, format }) => {
  const check = (property) => fc.assert(fc.property(texts, property), RUNS);

  test('give a tree, or a placed problem in plain words', () =>
    check((text) => {
      const { problem } = parse(text);
      if (!problem) return;
      expect(Math.min(problem.offset, problem.length)).toBeGreaterThanOrEqual(0);
      expect(problem.offset + problem.length).toBeLessThanOrEqual(text.length);
      for (const words of [problem.message, problem.hint]) {
        expect(words).toMatch(/^[^\n]+[.?]$/);
        expect(words).not.toMatch(/<EOF>|viable|mismatched|extraneous|undefined|``/);
      }
    }));

  test('give the same by parts and by shape as through the whole parser', () =>
    check((text) => void expect(parse(text)).toStrictEqual(read(text))));

  test('give the same tokens quickly as by the grammar', () => {
    const spans = (tokens) => tokens.map(({ type, start, stop }) => [type, start, stop]);
    let quick = 0;
    check((text) => {
      const tokens = lexQuickly(text);
      if (!tokens) return;
      quick++;
      expect(spans(tokens)).toEqual(spans(lexByGrammar(text)));
    });
    expect(quick).toBeGreaterThan(RUNS.numRuns / 5);
  });

  test('keep their tree when formatted', () =>
    check((text) => {
      const { value } = parse(text);
      if (value) expect(parse(format(value))).toEqual({ ok: true, value });
    }));
});

test('the parser runs once for all the statements of one shape', () => {
  let runs = 0;
  const parse = byShape((text) => (runs++, readStatement(text)));
  for (const name of ['Ops', 'db-admins', '2nd_line']) {
    const text = `allow group ${name} to use ${name} in compartment Apps:${name}`;
    expect(parse(text)).toEqual(readStatement(text).value);
  }
  expect(runs).toBe(1);
});
