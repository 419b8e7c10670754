import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { analyze, memoryTree, parseConfig } from '../../src/index.js';

const stored = (name) => readFileSync(`fixtures/formats/${name}`, 'utf8');

it('opens a config of version 1 whole', () => {
  const text = stored('config-v1.yml');
  expect(parseConfig(text, 'config.yml')).toMatchObject(parse(text));
});

it('opens policies, scenarios and guardrails of version 1 whole', async () => {
  const result = await analyze({ tree: memoryTree({ 'iam.yaml': stored('policies-v1.yaml') }) });
  expect(result).toMatchObject({
    gaps: [],
    statements: [{ valid: true }, { valid: true }],
    scenarios: [{ result: 'YES' }],
  });
  expect(result.findings.filter(({ rule }) => rule === 'guardrail')).toHaveLength(2);
});
