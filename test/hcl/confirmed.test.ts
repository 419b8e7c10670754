import { expect, test } from 'vitest';
import { knownText } from '../../src/sources/hcl/values/text.js';
import { confirmed, valueOf } from './support.js';

test.each(confirmed)('$expression', ({ expression, value, fails }) => {
  const result = knownText(valueOf(`try(jsonencode(\n${expression}\n), "fails")`));
  expect(result === 'fails' ? result : JSON.parse(result)).toEqual(fails ? 'fails' : value);
});
