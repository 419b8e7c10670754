// An unknown rule never stops a review, as the config may be written for a later release.
import type { Report, Strategy } from '../../checks/strategy.js';
import { nearest } from '../../core/nearest.js';
import type { DataPath } from '../../sources/documents/types.js';
import type { Config } from '../config-schema.js';
import { CHECK_RULES, JUDGE_RULES } from '../known-rules.js';

export interface UnknownRule {
  /** Where in the config. */
  path: DataPath;
  name: string;
  /** The rule that it most likely misspells. */
  meant?: string;
}

/** @param strategies those that run beside the built-in ones */
export function unknownRules(config: Config, strategies: readonly Strategy[] = []): UnknownRule[] {
  const known = [...CHECK_RULES.keys(), ...JUDGE_RULES, ...strategies.map(({ id }) => id)];
  return [
    ...Object.keys(config.rules).map((name) => ({ path: ['rules', name], name })),
    ...config.ignore.flatMap(({ rule: name }, index) =>
      name === undefined ? [] : { path: ['ignore', index, 'rule'], name },
    ),
  ]
    .filter(({ name }) => !known.includes(name))
    .map((found) => ({ ...found, meant: nearest(found.name, known) }));
}

export function unknownRuleReport({ name, meant }: UnknownRule): Report {
  return {
    rule: 'unknown-rule',
    severity: meant ? 'high' : 'medium',
    message: `No rule is named \`${name}\`, so this setting has no effect.`,
    hint: meant
      ? `Did you mean \`${meant}\`?`
      : 'Correct the name, or upgrade if the rule is from a later release.',
  };
}
