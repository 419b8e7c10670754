// The three start rules, each through the whole of the lexer, the parser and the tree builders.
import type { Condition, Parsed, Syntax } from './ast.js';
import { buildCondition, buildMatchingRule } from './build-condition.js';
import { buildStatement } from './build-statement.js';
import { recognise } from './recognise.js';
import { Refusal } from './refusal.js';

export function readStatement(text: string): Parsed<Syntax> {
  return attempt(() => buildStatement(recognise(text, (parser) => parser.statement())));
}

export function readCondition(text: string): Parsed<Condition> {
  return attempt(() =>
    buildCondition(recognise(text, (parser) => parser.loneCondition()).condition()),
  );
}

export function readMatchingRule(text: string): Parsed<Condition> {
  return attempt(() =>
    buildMatchingRule(recognise(text, (parser) => parser.matchingRule()).conditions()),
  );
}

function attempt<T>(read: () => T): Parsed<T> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problem: error.problem };
    throw error;
  }
}
