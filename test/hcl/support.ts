import { readFileSync } from 'node:fs';
import { evaluate } from '../../src/sources/hcl/evaluate.js';
import { MAX_STEPS, metered } from '../../src/sources/hcl/limits.js';
import { parseExpression } from '../../src/sources/hcl/syntax/parse.js';
import { constantScope } from '../../src/sources/terraform/evaluation/variables.js';

const scope = constantScope({ files: { read: () => undefined, list: () => undefined } });

/** The value of an expression in which every reference is unknown. */
export function valueOf(text) {
  const expression = parseExpression(text.trimEnd(), { file: 'main.tf', line: 1 });
  return metered(MAX_STEPS, () => evaluate(expression, scope)).result;
}

/** Each value is what Terraform 1.15.5 gave for `jsonencode(EXPRESSION)`. */
export const confirmed = readFileSync(new URL('confirmed.jsonl', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line));
