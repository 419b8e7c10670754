// The catalog has holes, so a name that it lacks is advice and never blocks.
import type { Catalog } from '../../core/catalog/types.js';
import { remember, unique } from '../../core/collections.js';
import type { Rule } from '../../core/language/ast.js';
import { OPERATION, PERMISSION } from '../../core/logic/variables.js';
import { nearest } from '../../core/nearest.js';
import { ALL_RESOURCES, isStandIn } from '../../core/simulation/coverage.js';
import { hasSymbol } from '../../core/symbol.js';
import { ruleOf, statementIdentity } from '../../core/tenancy/statement.js';
import type { Statement } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite } from '../wording.js';
import { stringsFor, variablesIn } from './conditions.js';
import { likelyMeant, respell } from './misspelling.js';
import { isKnownVariable, variablesLike } from './variable-names.js';

interface Vocabulary {
  rule: string;
  noun: string;
  used: (rule: Rule) => string[];
  has: (word: string, catalog: Catalog) => boolean;
  choices: (word: string, catalog: Catalog) => Iterable<string>;
  /** What to do if the name is right. Without it, only a likely slip is worth a word. */
  extend?: string;
  before?: string;
}

const VOCABULARIES: readonly Vocabulary[] = [
  {
    rule: 'unknown-resource-type',
    noun: 'resource type',
    used: ({ action }) => (action.kind === 'verb' ? [action.type] : []),
    has: (word, catalog) => word === ALL_RESOURCES || catalog.type(word) !== undefined,
    choices: (_, catalog) => [ALL_RESOURCES, ...catalog.types().map(({ name }) => name)],
    extend: 'add it under `catalog.resource_types` in the config',
    before: String.raw`\b(?:inspect|read|use|manage)\s+`,
  },
  {
    rule: 'unknown-permission',
    noun: 'permission',
    used: ({ action, condition }) => [
      ...(action.kind === 'permissions' ? action.permissions : []),
      ...stringsFor(condition, PERMISSION),
    ],
    has: (word, catalog) => catalog.permissions().has(word.toUpperCase()),
    choices: (_, catalog) => [...catalog.permissions().keys()].filter((it) => !isStandIn(it)),
    extend: 'add it to its type under `catalog.resource_types` in the config',
  },
  {
    rule: 'unknown-operation',
    noun: 'operation',
    used: ({ condition }) => stringsFor(condition, OPERATION),
    has: (word, catalog) => catalog.findOperations(word).length > 0,
    choices: (_, catalog) => catalog.operations().map(({ name }) => name),
  },
  {
    rule: 'unknown-variable',
    noun: 'variable',
    used: ({ condition }) => variablesIn(condition),
    has: isKnownVariable,
    choices: variablesLike,
    extend: 'nothing needs to change',
  },
];

interface Guess {
  slip?: string;
  near?: string;
}

/** Flags resource types, permissions, operations and variables that may be misspelt. */
export const unknownNames: Strategy = {
  id: 'unknown-names',
  run: ({ statements, tenancy: { catalog } }) =>
    VOCABULARIES.flatMap((vocabulary) => {
      const guesses = new Map<string, Guess | null>();
      const guess = (word: string): Guess | null => {
        if (hasSymbol(word) || vocabulary.has(word, catalog)) return null;
        const near = nearest(word, vocabulary.choices(word, catalog));
        return { near, slip: near && likelyMeant(word, [near]) };
      };
      return statements.flatMap((statement) => {
        const rule = ruleOf(statement);
        const words = rule ? vocabulary.used(rule) : [];
        return (words.length > 1 ? unique(words) : words).flatMap((word) => {
          const guessed = remember(guesses, word, () => guess(word));
          return guessed ? reportOf(statement, word, guessed, vocabulary) : [];
        });
      });
    }),
};

function reportOf(
  statement: Statement,
  word: string,
  { slip, near }: Guess,
  { rule, noun, extend, before }: Vocabulary,
): Report[] {
  const about = {
    rule,
    statement,
    identity: `${word.toLowerCase()} ${statementIdentity(statement)}`,
  };
  const message = `${cite(word)} is no ${noun} that the catalog knows.`;
  if (slip) {
    const fix = respell(statement, word, slip, before);
    return [{ ...about, severity: 'medium', message, hint: `Did you mean ${cite(slip)}?`, fix }];
  }
  if (!extend) return [];
  const hint = `${near ? `The nearest is ${cite(near)}. ` : ''}If the name is right, ${extend}.`;
  return [{ ...about, severity: 'info', message, hint }];
}
