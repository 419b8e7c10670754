import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LiteralError, parsePythonLiteral } from '../../src/snapshot/import/python-literal.js';
import { repr } from './cis-files.js';

const SETTINGS = { seed: 5, numRuns: 1000 };

const text = fc.string({ unit: fc.constantFrom(...`ab'"\\\n ,:[]{}é😀`) });
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom(null, true, false, 1.5),
    fc.integer(),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.dictionary(text, tie('data'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test.each([
  [String.raw`['a', "b'c", 'd\'"', 'e\\n']`, ['a', "b'c", `d'"`, 'e\\n']],
  [String.raw`'\xe9\u2019\U0001f600\101\t\d'`, 'é’😀A\t\\d'],
  ['(None,)', [null]],
  ["{'a': {'b': [True, -1.5e3,]}, 2: ()}", { a: { b: [true, -1500] }, 2: [] }],
  ['[{\n  "key": null\n}]', [{ key: null }]],
])('reads %s', (written, value) => {
  expect(parsePythonLiteral(written)).toEqual(value);
});

test.each([
  ["__import__('os').getcwd()", 'a quoted string, a number'],
  ["['a'] + ['b']", 'more text after its end'],
  ["[f'{x}']", 'a quoted string, a number'],
  ["['a' 'b']", '`,` or `]` is missing'],
  ["['a", 'ends too soon'],
  ["{['a']: 1}", 'a key is a list'],
  [String.raw`'\UFFFFFFFF'`, 'an escape is malformed'],
  ['['.repeat(100), 'nested more than 50 deep'],
])('refuses %s', (written, reason) => {
  expect(() => parsePythonLiteral(written)).toThrow(reason);
});

test('`__proto__` is a key like any other', () => {
  expect(Object.keys(parsePythonLiteral("{'__proto__': {'a': 1}}"))).toEqual(['__proto__']);
});

test('reads back whatever Python writes', () => {
  fc.assert(
    fc.property(data, (value) => void expect(parsePythonLiteral(repr(value))).toEqual(value)),
    SETTINGS,
  );
});

test('a list that is cut anywhere is refused', () => {
  fc.assert(
    fc.property(fc.array(data), fc.nat(), (list, cut) => {
      const written = repr(list);
      expect(() => parsePythonLiteral(written.slice(0, cut % written.length))).toThrow(
        LiteralError,
      );
    }),
    SETTINGS,
  );
});

test('mutated text gives plain data, or an error with a place inside it', () => {
  const insert = fc.constantFrom('', ...`'"\\,:[](){}xuU0-`, 'None', '\\x', '\\U0011');
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(2), insert), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(data, mutations, (value, changes) => {
      const written = changes.reduce((old, [place, removed, added]) => {
        const at = place % (old.length + 1);
        return old.slice(0, at) + added + old.slice(at + removed);
      }, repr(value));
      let read;
      try {
        read = parsePythonLiteral(written);
      } catch (error) {
        expect(error).toBeInstanceOf(LiteralError);
        expect(error.offset).toBeLessThanOrEqual(written.length);
        return;
      }
      expect(JSON.stringify(parsePythonLiteral(repr(read)))).toBe(JSON.stringify(read));
    }),
    { ...SETTINGS, numRuns: 5000 },
  );
});
