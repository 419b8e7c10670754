import type { ParserRuleContext, Token } from 'antlr4ng';
import type { Failure } from './explain.js';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import {
  ComparisonContext,
  ConditionContext,
  LoneConditionContext,
  MatchingRuleContext,
  StatementContext,
  ValueContext,
  ValuesContext,
} from './generated/PolicyParser.js';
import { refuseUnclosed } from './mistakes.js';
import { cite, isEnd, refuse, textOf } from './refusal.js';
import { isQuoted } from './words.js';

const EXAMPLE = "Write a condition such as `request.region = 'phx'`.";
const OPERATORS = 'Compare with `=`, `!=`, `in`, `not in`, `before`, `after` or `between`.';
const COMBINE = 'Combine conditions as `all {a, b}` or `any {a, b}`.';
const SETS = [T.SETS_INTERSECT, T.SETS_EQUAL];
const BEFORE_CONDITION = [T.WHERE, T.LBRACE, T.COMMA, T.BANG];
const BEFORE_VALUE = [T.EQUALS, T.NOT_EQUALS, T.BEFORE, T.AFTER, T.BETWEEN, T.AND, T.IN, T.LPAREN];

/** Refuses a mistake that is in or after a condition, and returns for any other. */
export function explainCondition(failure: Failure): void {
  if (!inCondition(failure.context)) return;
  const { context, found, before } = failure;
  const [previous] = before;
  if (!previous) {
    if (isEnd(found)) refuse(found, 'The condition is empty.', EXAMPLE);
    return refuseStart(found);
  }
  const inValue = context instanceof ValueContext || context instanceof ValuesContext;
  if (inValue && [...BEFORE_VALUE, ...SETS, T.COMMA].includes(previous.type))
    refuseValue(found, previous);
  if (context instanceof ComparisonContext) {
    if (!context.BETWEEN()) refuse(found, '`not` needs `in` after it here.', OPERATORS);
    refuse(found, '`between` needs two values with `and`.', "Write `between 'a' and 'b'`.");
  }
  explainGrouping(found, previous, before);
  if (BEFORE_CONDITION.includes(previous.type) || previous.type === T.NOT) {
    if (!isEnd(found) && found.type !== T.RBRACE) refuseStart(found);
    refuse(previous, `${cite(previous)} has no condition after it.`, EXAMPLE);
  }
  refuseAfterCondition(found, previous, unclosed(before));
}

function inCondition(context: ParserRuleContext | null): boolean {
  if (context instanceof StatementContext) return Boolean(context.grant()?.condition());
  for (let rule = context; rule; rule = rule.parent) {
    if (rule instanceof ConditionContext) return true;
    if (rule instanceof LoneConditionContext || rule instanceof MatchingRuleContext) return true;
  }
  return false;
}

function refuseStart(found: Token): never {
  if (isQuoted(found)) {
    refuse(
      found,
      `A condition begins with a variable, not with the value ${cite(found)}.`,
      'Put the variable first, with no quotes.',
    );
  }
  if (found.type === T.LPAREN) refuse(found, 'Parentheses do not group conditions.', COMBINE);
  if (found.type === T.ALL || found.type === T.ANY) {
    refuse(found, `${cite(found)} cannot be negated.`, 'Negate each comparison, with `!=`.');
  }
  return refuse(found, `A condition cannot begin with ${cite(found)}.`, EXAMPLE);
}

function refuseValue(found: Token, previous: Token): never {
  if (found.type === T.EQUALS)
    refuse(found, `${cite(textOf(previous, found))} is not an operator.`, OPERATORS);
  if (found.type === T.LPAREN || found.type === T.LBRACE) {
    refuse(
      found,
      `${cite(previous)} cannot take a list in this form.`,
      "For several values, write `in ('a', 'b')` or `not in ('a', 'b')`.",
    );
  }
  if (found.type === T.QUALIFIED || /^\w/.test(textOf(found))) {
    refuse(found, `The value ${cite(found)} needs single quotes.`, "Write it as `'value'`.");
  }
  return refuse(
    previous,
    `${cite(previous)} has no value after it.`,
    "Add a value in single quotes, as in `'phx'`, or a pattern, as in `/name*/`.",
  );
}

function explainGrouping(found: Token, previous: Token, before: Token[]): void {
  if (previous.type === T.ALL || previous.type === T.ANY) {
    refuse(found, `${cite(previous)} needs its conditions in braces.`, COMBINE);
  }
  const opener = before.indexOf(unclosed(before) ?? found);
  const sets = [previous, before[opener]?.type === T.LPAREN ? before[opener + 1] : undefined].find(
    (token) => token && SETS.includes(token.type),
  );
  if (sets && (sets === previous || !isEnd(found))) {
    refuse(
      found,
      `${cite(sets)} takes two sets in parentheses.`,
      `Write ${cite(`${textOf(sets)}(variable, ('a', 'b'))`)}.`,
    );
  }
}

function refuseAfterCondition(found: Token, previous: Token, open: Token | undefined): never {
  const word = textOf(found);
  if (found.type === T.WHERE) {
    refuse(found, 'There is a second `where`, and a statement can have only one.', COMBINE);
  }
  if (/^(and|or|&&)$/i.test(word)) {
    refuse(found, `Conditions cannot be joined with ${cite(found)}.`, COMBINE);
  }
  const closes = found.type === T.RBRACE || found.type === T.RPAREN;
  if (open && (closes || isEnd(found))) refuseUnclosed(open);
  if (closes) refuse(found, `${cite(found)} closes nothing.`, 'Remove it.');
  if (found.type === T.COMMA) refuse(found, 'A comma joins conditions only in braces.', COMBINE);
  if (
    (previous.type === T.WORD && !word.includes('.')) ||
    (previous.type === T.WORD && isQuoted(found))
  ) {
    refuse(found, `${cite(found)} cannot follow ${cite(previous)}.`, `${OPERATORS} Quote values.`);
  }
  if (open) {
    refuse(found, `A comma is missing before ${cite(found)}.`, 'Put a comma between the items.');
  }
  return refuse(
    found,
    `${cite(found)} follows a condition that is already complete.`,
    `Remove it, or start a new statement. ${COMBINE}`,
  );
}

/** The innermost bracket that is still open. */
function unclosed(before: Token[]): Token | undefined {
  let depth = 0;
  return before.find(({ type }) => {
    if (type === T.RBRACE || type === T.RPAREN) depth++;
    return (type === T.LBRACE || type === T.LPAREN) && depth-- === 0;
  });
}
