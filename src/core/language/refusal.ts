import { ParserRuleContext, Token } from 'antlr4ng';
import type { SyntaxProblem } from './ast.js';

export type Piece = Token | ParserRuleContext;
type Span = Pick<SyntaxProblem, 'offset' | 'length'>;

const MAX_CITED = 60;

/** Carries a problem out of the parser. It never leaves this folder. */
export class Refusal extends Error {
  readonly problem: SyntaxProblem;

  constructor(problem: SyntaxProblem) {
    super(problem.message);
    this.problem = problem;
  }
}

export function refuse(at: Piece | Span, message: string, hint: string): never {
  throw new Refusal({ message, hint, ...('offset' in at ? at : spanOf(at)) });
}

export function firstToken(piece: Piece): Token {
  return piece instanceof ParserRuleContext ? (piece.start as Token) : piece;
}

export function lastToken(piece: Piece): Token {
  return piece instanceof ParserRuleContext ? (piece.stop ?? firstToken(piece)) : piece;
}

export function spanOf(from: Piece, to: Piece = from): Span {
  const offset = firstToken(from).start;
  return { offset, length: lastToken(to).stop + 1 - offset };
}

/** The text as written, from the start of one piece to the end of another. */
export function textOf(from: Piece, to: Piece = from): string {
  const first = firstToken(from);
  return first.inputStream?.getTextFromRange(first.start, lastToken(to).stop) ?? '';
}

/** The user's words for a message: between backticks, short, on one line, and all visible. */
export function cite(words: string | Piece): string {
  const text = (typeof words === 'string' ? words : textOf(words)).replaceAll(/\s+/g, ' ');
  const short = text.length > MAX_CITED ? `${text.slice(0, MAX_CITED)}…` : text;
  return `\`${short.replaceAll('`', 'ˋ').replaceAll(/\p{C}/gu, '�')}\``;
}

export function isEnd(token: Token): boolean {
  return token.type === Token.EOF;
}
