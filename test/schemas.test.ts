import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { SCHEMAS } from '../scripts/schemas.js';

const stored = (name) => JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8'));

it('keeps schemas/ as `npm run schemas` writes it', () => {
  for (const { file, schema } of SCHEMAS)
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(schema);
});

it('lets an editor take a real file and refuse a wrong key', () => {
  const validate = new Ajv({ strict: false }).compile(stored('scenarios'));
  const file = parse(readFileSync('fixtures/demo/base/iam/scenarios.yaml', 'utf8'));
  expect(validate(file)).toBe(true);
  expect(validate({ scenarios: [{ ...file.scenarios[0], expcet: 'deny' }] })).toBe(false);
});
