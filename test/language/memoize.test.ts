import { expect, test } from 'vitest';
import { memoize } from '../../src/core/memoize.js';

test('keeps a result until the keys outgrow the capacity', () => {
  const wrap = memoize(1000, (key) => ({ key }));
  const first = wrap('a');
  expect(wrap('a')).toBe(first);
  wrap('b'.repeat(1000));
  wrap('c');
  expect(wrap('a')).not.toBe(first);
  expect(wrap('a')).toEqual(first);
});
