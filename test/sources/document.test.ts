import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { InputError } from '../../src/core/problem.js';
import { parseDocument, parseDocuments, validateDocument } from '../../src/sources/document.js';

describe('lines', () => {
  const yaml = '# note\na:\n  - x\n\n  - b: 1\n    c: [2,\n      3]\n';
  const json = '\n{"a": [\n"x",\n\n{"b": 1,\n"c": [2,\n3]}]}';

  test.each([
    [['a'], 2],
    [['a', 0], 3],
    [['a', 1, 'b'], 5],
    [['a', 1, 'c', 1], 7],
    [['a', 1, 'absent', 4], 5],
  ])('%j is on line %i', (path, line) => {
    expect(parseDocument(yaml, 'f.yml').lineOf(path)).toBe(line);
    expect(parseDocument(json, 'f.json').lineOf(path)).toBe(line);
  });

  test('an alias and a merge key lead to where the text stands', () => {
    const text = 'a: &a\n  x: 1\n  y: 2\nb: &b {x: 3, z: 4}\nc:\n  y: 5\n  <<: [*a, *b]\nd: *a';
    const { value, lineOf } = parseDocument(text, 'f.yml');
    expect(value).toMatchObject({ c: { x: 1, y: 5, z: 4 }, d: { x: 1, y: 2 } });
    expect([lineOf(['c', 'x']), lineOf(['c', 'y']), lineOf(['d', 'y'])]).toEqual([2, 6, 3]);
  });

  test('later documents count lines from the top of the file', () => {
    const documents = parseDocuments('a: 1\n---\n---\nb: 2\n', 'f.yml');
    expect(documents.map((document) => document.lineOf([]))).toEqual([1, 4]);
  });
});

describe('refusals', () => {
  const bomb = Array.from(
    { length: 9 },
    (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
  );

  test.each([
    ['f.json', '{\n"a": 1\n"b": 2}', /^f.json:3: .*a comma is missing/],
    ['f.json', '{\n// note\n}', /^f.json:2: .*no comments/],
    ['f.json', '', /^f.json:1: .*a value is expected/],
    ['f.json', '{"a": 1,\n"a": 2}', /^f.json:2: The key `a` is already on line 1/],
    ['f.json', '['.repeat(100_000), /nested more than/],
    ['f.yml', '['.repeat(20_000), /^f.yml:1: /],
    ['f.yml', 'a: 1\nb: c: d', /^f.yml:2: This is not valid YAML/],
    ['f.yml', 'a: 1\na: 2', /^f.yml:2: The key `a` is already on line 1/],
    ['f.yml', 'a: 1\n---\nb: 2', /^f.yml:3: .*one YAML document/],
    ['f.yml', 'a: &a [*a]', /no finished anchor/],
    ['f.yml', ['k0: &a0 x', ...bomb].join('\n'), /aliases stand for more than/],
  ])('%s %#', (file, text, message) => {
    expect(() => parseDocument(text, file)).toThrow(message);
  });

  test('any text gives a value or a placed error', () => {
    const pieces = fc.constantFrom(
      ...'{}[],:"\'\n -?#|!',
      '&a ',
      '*a ',
      '<<',
      'k',
      '1',
      '---',
      '!!set ',
    );
    const property = fc.property(
      fc.array(pieces, { maxLength: 30 }),
      fc.boolean(),
      (parts, json) => {
        try {
          expect(
            parseDocument(parts.join(''), json ? 'f.json' : 'f.yml').lineOf([0]),
          ).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.problems[0].line).toBeGreaterThan(0);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

test('one anchor may be used many times', () => {
  const { value } = parseDocument(`- &a x\n${'- *a\n'.repeat(500)}`, 'f.yml');
  expect(value).toHaveLength(501);
});

test('`__proto__` is a key like any other', () => {
  const { value } = parseDocument('__proto__: {a: 1}', 'f.yml');
  expect(Object.keys(value)).toEqual(['__proto__']);
  expect(value.a).toBeUndefined();
});

describe('validation', () => {
  const schema = z.strictObject({
    name: z.string().min(1),
    level: z.enum(['low', 'high']).optional(),
    paths: z.array(z.string()).default([]),
    count: z.int().positive().optional(),
    from: z
      .union([z.string(), z.strictObject({ repository: z.string(), path: z.string() })])
      .optional(),
  });
  const validate = (text) => validateDocument(schema, parseDocument(text, 'f.yml'), 'f.yml');

  test('gives the value with its defaults', () => {
    expect(validate('name: a')).toEqual({ name: 'a', paths: [] });
  });

  test.each([
    ['', 'f.yml:1: The file has no `name`. Add it.'],
    ['name: ""', 'f.yml:1: `name` must not be empty.'],
    ['name: a\npahts: []', 'f.yml:2: The file has an unknown key, `pahts`. Did you mean `paths`?'],
    ['name: a\nlevel: hihg', 'f.yml:2: `level` cannot be `hihg`. Did you mean `high`?'],
    ['name: a\nlevel: severe', 'Use one of `low`, `high`.'],
    ['name: a\npaths:\n- x\n- y: z', 'f.yml:4: `paths[1]` must be text, not a mapping.'],
    ['name: a\ncount: 0', 'f.yml:2: `count` must be more than 0.'],
    ['name: a\nfrom: [x]', '`from` must be text or a mapping, not a list.'],
    ['name: a\nfrom: {repository: r}', 'f.yml:2: `from` has no `path`.'],
  ])('%j', (text, message) => {
    expect(() => validate(text)).toThrow(message);
  });
});
