import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rankOf } from '../../src/checks/severity.js';
import { CHECK_RULES, JUDGE_RULES } from '../../src/review/known-rules.js';
import { check, readCases } from '../support/checks.js';
import { blocking, CONFIG, READ, reviewOf } from './support.js';

it('lists the rule of every finding in the cases of the checks, at its severity or above', () => {
  const findings = readdirSync('test/checks', { recursive: true })
    .filter((file) => file.endsWith('.yaml'))
    .flatMap((file) => Object.values(readCases(`test/checks/${file}`)).flat())
    .flatMap((input) => check(input).findings);
  const unlisted = findings.filter((it) => rankOf(it.severity) > rankOf(CHECK_RULES.get(it.rule)));
  expect(findings.length).toBeGreaterThan(100);
  expect(unlisted.map(({ rule, severity }) => [rule, severity])).toEqual([]);
});

it('lists only rules that the manual explains', () => {
  const manual = ['rules', 'security-rules', 'review']
    .map((page) => readFileSync(`docs/${page}.md`, 'utf8'))
    .join();
  const rules = [...CHECK_RULES.keys(), ...JUDGE_RULES];
  expect(rules.filter((rule) => !manual.includes(`\`${rule}\``))).toEqual([]);
});

it.each([
  'version: 1\nrules:\n  too-opne: critical',
  'version: 1\nrules:\n  too-opne: off',
  'ignore:\n  - reason: Agreed.\n    rule: too_open',
])('stops the change that misspells a rule, and no later one: %j', async (text) => {
  const config = { [CONFIG]: text };
  expect((await reviewOf({}, config)).findings).toMatchObject([
    { rule: 'unknown-rule', blocking: true, line: 3, hint: 'Did you mean `too-open`?' },
  ]);
  const later = await reviewOf(config, { [CONFIG]: `# Ours\n${text}`, 'a.policy': [READ] });
  expect(later).toMatchObject({ conclusion: 'success', findings: [] });
});

it('lets a rule of a later release be raised, and needs approval to turn it off', async () => {
  const setTo = (level) => reviewOf({}, { [CONFIG]: { rules: { 'stale-api-key': level } } });
  expect((await setTo('high')).findings).toMatchObject([{ rule: 'unknown-rule', blocking: false }]);
  expect(blocking(await setTo('off'))).toEqual(['weakened-config']);
});

it('knows the strategies that it is given', async () => {
  const strategies = [{ id: 'too-opaque', run: () => [] }];
  const config = { [CONFIG]: { rules: { 'too-opaque': 'high' } } };
  expect((await reviewOf({}, config, { strategies })).findings).toEqual([]);
});
