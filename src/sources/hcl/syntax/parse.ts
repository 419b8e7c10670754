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
import { buildExpression, buildWord } from './build-expression.js';
import { buildTemplate } from './build-template.js';
import type { Mode } from './scan.js';
import { closes, notHcl, tokenize, type Token as Scanned } from './tokens.js';

const STARTS_VALUE = new Set([HclParser.QUOTE, HclParser.NAME, HclParser.NUMBER, HclParser.LBRACE]);

/** Most types and defaults are one word, which is not worth a parser. */
const ONE_WORD = /^[ \t]*(?!for$)([a-z]+|\d+)$/;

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
  const word = ONE_WORD.exec(text)?.[1];
  if (word) return buildWord(word, { file: start.file, line: start.line });
  return parse(text, start, 'code', (parser) =>
    buildExpression(parser.wholeExpression().expression(), start.file),
  );
}

/** A template file, or a string of a `.tf.json` file. Throws an InputError. */
export function parseTemplate(text: string, start: Origin): Expression {
  return parse(text, start, 'lines', (parser) =>
    buildTemplate(parser.wholeTemplate().part(), start, 'lines', buildExpression),
  );
}

function parse(
  text: string,
  start: Origin,
  mode: Mode,
  build: (parser: HclParser) => Expression,
): Expression {
  const tokens = new ListTokenSource(Array.from(tokenize(text, start, mode), forAntlr));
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

function forAntlr({ type, text, line, start }: Scanned): Token {
  return {
    type,
    text,
    line,
    start,
    stop: start + text.length - 1,
    channel: Token.DEFAULT_CHANNEL,
    column: 0,
    tokenIndex: -1,
    tokenSource: null,
    inputStream: null,
  };
}

function describeMistake(token: Token): string {
  if (token.type === Token.EOF || token.type === HclParser.NEWLINE || closes(token)) {
    return 'the expression is not finished';
  }
  if (STARTS_VALUE.has(token.type)) return 'a comma or an operator is missing before this value';
  return `\`${token.text?.trim()}\` is not expected here`;
}
