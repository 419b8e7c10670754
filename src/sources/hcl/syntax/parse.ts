import {
  BailErrorStrategy,
  CommonTokenStream,
  ListTokenSource,
  NoViableAltException,
  PredictionMode,
  Token,
  type Parser,
  type RecognitionException,
} from 'antlr4ng';
import type { Origin } from '../../../core/problem.js';
import { HclParser } from '../generated/HclParser.js';
import { MAX_SYNTAX_DEPTH, tooDeep } from '../limits.js';
import type { Expression } from './ast.js';
import { buildExpression } from './build-expression.js';
import { buildTemplate } from './build-template.js';
import { closes, notHcl, tokenize } from './tokens.js';

const STARTS_VALUE = new Set([HclParser.QUOTE, HclParser.NAME, HclParser.NUMBER, HclParser.LBRACE]);

class StopAtFirstMistake extends BailErrorStrategy {
  constructor(private readonly file: string) {
    super();
  }

  override reportError(): void {}

  override recover(parser: Parser, error: RecognitionException): never {
    const offending = error instanceof NoViableAltException ? error.offendingToken : null;
    return this.fail(offending ?? parser.getCurrentToken());
  }

  override recoverInline(parser: Parser): never {
    return this.fail(parser.getCurrentToken());
  }

  private fail(token: Token): never {
    throw notHcl(describeMistake(token), { file: this.file, line: token.line });
  }
}

/** Throws an InputError. `start` is where the text begins in its file. */
export function parseExpression(text: string, start: Origin): Expression {
  return parse(text, start, false, (parser) =>
    buildExpression(parser.wholeExpression().expression(), start.file),
  );
}

/** A template file, or a string of a `.tf.json` file. Throws an InputError. */
export function parseTemplate(text: string, start: Origin): Expression {
  return parse(text, start, true, (parser) =>
    buildTemplate(parser.wholeTemplate().part(), start, 'lines', buildExpression),
  );
}

function parse(
  text: string,
  start: Origin,
  isTemplate: boolean,
  build: (parser: HclParser) => Expression,
): Expression {
  const tokens = new ListTokenSource([...tokenize(text, start, isTemplate)]);
  const parser = new HclParser(new CommonTokenStream(tokens));
  parser.removeErrorListeners();
  parser.errorHandler = new StopAtFirstMistake(start.file);
  parser.interpreter.predictionMode = PredictionMode.SLL;
  try {
    return build(parser);
  } catch (error) {
    // A chain of conditionals nests without any bracket for the lexer to count.
    throw error instanceof RangeError ? tooDeep(start, MAX_SYNTAX_DEPTH) : error;
  }
}

function describeMistake(token: Token): string {
  if (token.type === Token.EOF || token.type === HclParser.NEWLINE || closes(token)) {
    return 'the expression is not finished';
  }
  if (STARTS_VALUE.has(token.type)) return 'a comma or an operator is missing before this value';
  return `\`${token.text?.trim()}\` is not expected here`;
}
