// The same text may give the same object, so a result must not be changed.
import { memoize } from '../memoize.js';
import type { Condition, Parsed, Syntax } from './ast.js';
import { MAX_STATEMENT_LENGTH } from './limits.js';
import { byParts } from './parts.js';
import { readCondition, readMatchingRule, readStatement } from './read.js';
import { byShape } from './shapes.js';

/** In characters of text: about 100,000 statements of the usual length. */
const CACHE_SIZE = 16_000_000;

/** Whether such a symbol may be a `where` clause depends on its name, which a shape leaves out. */
const SYMBOL_AFTER_NAME = /compartment (?!id )\S{1,300} +\$\{/i;

const statementByShape = byShape(readStatement);
const statementByParts = byParts(statementByShape);
const conditionByShape = byShape(readCondition);
const matchingRuleByShape = byShape(readMatchingRule);

export const parseStatement = memoize(CACHE_SIZE, (text): Parsed<Syntax> => {
  const byName = text.includes('${') && SYMBOL_AFTER_NAME.test(text);
  const quick = byName || text.length > MAX_STATEMENT_LENGTH ? undefined : quickly(text);
  return found(quick) ?? readStatement(text);
});

/** What follows `where`. */
export const parseCondition = memoize(
  CACHE_SIZE,
  (text): Parsed<Condition> => found(conditionByShape(text)) ?? readCondition(text),
);

export function parseMatchingRule(text: string): Parsed<Condition> {
  return found(matchingRuleByShape(text)) ?? readMatchingRule(text);
}

function quickly(text: string): Syntax | undefined {
  return inHalves(text) ?? statementByParts(text) ?? statementByShape(text);
}

/** Taken apart at `where`, the shapes of grants and of conditions add up and do not multiply. */
function inHalves(text: string): Syntax | undefined {
  const at = text.search(/ where /i);
  // In a comment, `where` begins nothing.
  if (at < 0 || text.includes('//')) return undefined;
  const grant = text.slice(0, at);
  const rule = statementByParts(grant) ?? statementByShape(grant);
  if (!rule || rule.kind === 'define' || rule.condition) return undefined;
  const condition = parseCondition(text.slice(at + ' where '.length));
  return condition.ok ? { ...rule, condition: condition.value } : undefined;
}

function found<T>(value: T | undefined): Parsed<T> | undefined {
  return value && { ok: true, value };
}
