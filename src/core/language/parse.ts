import { LRUCache } from 'lru-cache';
import { remember } from '../collections.js';
import type { Condition, Parsed, Syntax } from './ast.js';
import { buildCondition, buildMatchingRule } from './build-condition.js';
import { buildStatement } from './build-statement.js';
import { recognise } from './recognise.js';
import { Refusal } from './refusal.js';

/** In characters of text: about 100,000 statements of the usual length. */
const CACHE_SIZE = 16_000_000;

const statements = new LRUCache<string, Parsed<Syntax>>({
  maxSize: CACHE_SIZE,
  // The constant stands for the tree, so that very short texts cannot pile up.
  sizeCalculation: (_result, text) => text.length + 50,
});

/** The same text may give the same object, so the result must not be changed. */
export function parseStatement(text: string): Parsed<Syntax> {
  return remember<string, Parsed<Syntax>>(statements, text, () =>
    attempt(() => buildStatement(recognise(text, (parser) => parser.statement()))),
  );
}

/** What follows `where`. */
export function parseCondition(text: string): Parsed<Condition> {
  return attempt(() =>
    buildCondition(recognise(text, (parser) => parser.loneCondition()).condition()),
  );
}

export function parseMatchingRule(text: string): Parsed<Condition> {
  return attempt(() =>
    buildMatchingRule(recognise(text, (parser) => parser.matchingRule()).conditions()),
  );
}

function attempt<T>(parse: () => T): Parsed<T> {
  try {
    return { ok: true, value: parse() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problem: error.problem };
    throw error;
  }
}
