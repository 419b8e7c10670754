import {
  BailErrorStrategy,
  CommonTokenStream,
  ListTokenSource,
  NoViableAltException,
  PredictionMode,
  type Parser,
  type ParserRuleContext,
  type RecognitionException,
  type Token,
} from 'antlr4ng';
import { explain } from './explain.js';
import { PolicyParser } from './generated/PolicyParser.js';
import { lexByGrammar, lexQuickly } from './lex.js';
import { MAX_STATEMENT_LENGTH } from './limits.js';
import { refuse } from './refusal.js';
import { checkTokens } from './tokens.js';

/** Stops at the first mistake, while the half-built tree can still say where the parser was. */
class ExplainFirstMistake extends BailErrorStrategy {
  override reportError(): void {}

  override recover(_parser: Parser, error: RecognitionException): never {
    return fail(error instanceof NoViableAltException ? error.offendingToken : null);
  }

  override recoverInline(): never {
    return fail(null);
  }
}

// Reused, since it keeps what it has learnt of the grammar.
const stream = new CommonTokenStream(new ListTokenSource([]));
const parser = new PolicyParser(stream);
parser.removeErrorListeners();
parser.errorHandler = new ExplainFirstMistake();
parser.interpreter.predictionMode = PredictionMode.SLL;

function fail(offending: Token | null): never {
  const found = offending ?? parser.getCurrentToken();
  const tokens = stream.getTokens();
  return explain({
    context: parser.context as ParserRuleContext,
    found,
    before: tokens.slice(0, found.tokenIndex).reverse(),
    next: tokens[found.tokenIndex + 1] ?? found,
  });
}

/** The parse tree of a text under one start rule. Throws a `Refusal`. */
export function recognise<Tree>(text: string, start: (parser: PolicyParser) => Tree): Tree {
  if (text.length > MAX_STATEMENT_LENGTH) {
    refuse(
      { offset: MAX_STATEMENT_LENGTH, length: text.length - MAX_STATEMENT_LENGTH },
      `The text has ${text.length.toLocaleString('en')} characters, and the limit is ${MAX_STATEMENT_LENGTH.toLocaleString('en')}.`,
      'Split it into several shorter ones.',
    );
  }
  const tokens = lexQuickly(text) ?? lexByGrammar(text);
  checkTokens(text, tokens);
  stream.setTokenSource(new ListTokenSource(tokens));
  stream.fill();
  parser.tokenStream = stream;
  return start(parser);
}
