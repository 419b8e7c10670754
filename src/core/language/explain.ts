import type { ParserRuleContext, Token } from 'antlr4ng';
import { explainCondition } from './explain-condition.js';
import { explainStatement } from './explain-statement.js';

/** Where the parser stopped. */
export interface Failure {
  /** The innermost rule under way. Its ancestors hold all that was read so far. */
  context: ParserRuleContext;
  found: Token;
  /** The tokens before `found`, nearest first. */
  before: Token[];
  next: Token;
}

export function explain(failure: Failure): never {
  explainCondition(failure);
  return explainStatement(failure);
}
