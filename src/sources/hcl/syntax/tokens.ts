import { CommonToken, Token } from 'antlr4ng';
import { TextStream } from '../../../core/language/text-stream.js';
import { InputError, type Origin } from '../../../core/problem.js';
import { HclLexer as T } from '../generated/HclLexer.js';
import { MAX_SYNTAX_DEPTH, tooDeep } from '../limits.js';

const CLOSERS = new Map([
  [T.LBRACE, T.RBRACE],
  [T.INTERPOLATION, T.RBRACE],
  [T.DIRECTIVE, T.RBRACE],
  [T.LBRACKET, T.RBRACKET],
  [T.LPAREN, T.RPAREN],
  [T.QUOTE, T.END_QUOTE],
  [T.HEREDOC, T.HEREDOC_END],
]);
const CLOSING = new Set(CLOSERS.values());
const ABSORBS_NEWLINE = new Set([T.LBRACE, T.COMMA, T.NEWLINE]);
const MISTAKES = new Map([
  [T.OPEN_STRING, 'a closing quote is missing'],
  [T.OPEN_COMMENT, 'a comment is never closed'],
  [T.STRAY, 'a character here has no meaning outside quotes'],
]);

interface Opening {
  token: Token;
  /** Line breaks separate only the members of a block or an object. */
  hasLines: boolean;
}

/** A message never quotes the text, which may be the value of a sensitive variable. */
export function notHcl(mistake: string, { file, line }: Origin): InputError {
  const hint = 'Run `terraform validate` to see more.';
  return new InputError({ message: `This is not valid HCL: ${mistake}.`, hint, file, line });
}

export function opens(token: Token): boolean {
  return CLOSERS.has(token.type);
}

export function closes(token: Token): boolean {
  return CLOSING.has(token.type);
}

/** The tokens that count, with every bracket paired, up to the end. Throws an InputError. */
export function* tokenize(text: string, start: Origin, isTemplate = false): Generator<Token> {
  const lexer = new T(new TextStream(text));
  lexer.line = start.line;
  if (isTemplate) lexer.pushMode(T.LINES);
  const at = ({ line }: Token): Origin => ({ file: start.file, line });
  const open: Opening[] = [];
  let previous = T.NEWLINE;
  let beforePrevious = T.NEWLINE;

  for (;;) {
    const token = lexer.nextToken();
    const inner = open.at(-1);
    if (token.type === T.NEWLINE && (inner?.hasLines === false || ABSORBS_NEWLINE.has(previous))) {
      continue;
    }
    const mistake = MISTAKES.get(token.type);
    if (mistake) throw notHcl(mistake, at(token));
    if (token.type === Token.EOF) {
      if (inner) throw notHcl(`${describeOpening(inner.token)} is never closed`, at(inner.token));
      return yield token;
    }
    if (inner && endsHeredoc(token, inner.token)) token.type = T.HEREDOC_END;
    if (inner && beforePrevious === T.LBRACE && previous === T.FOR && token.type === T.NAME) {
      inner.hasLines = false;
    }
    if (
      opens(token) &&
      open.push({ token, hasLines: token.type === T.LBRACE }) > MAX_SYNTAX_DEPTH
    ) {
      throw tooDeep(at(token), MAX_SYNTAX_DEPTH);
    }
    if (closes(token)) {
      if (inner === undefined || CLOSERS.get(inner.token.type) !== token.type) {
        const expected = inner && `${describeOpening(inner.token)} on line ${inner.token.line}`;
        throw notHcl(`this bracket does not close ${expected ?? 'anything'}`, at(token));
      }
      open.pop();
      if (token.type === T.RBRACE || token.type === T.HEREDOC_END) lexer.popMode();
    }
    beforePrevious = previous;
    previous = token.type;
    yield token;
    if (token.type === T.HEREDOC_END && token.text?.endsWith('\n')) {
      if (open.at(-1)?.hasLines === false) continue;
      const newline = CommonToken.fromToken(token);
      previous = newline.type = T.NEWLINE;
      yield newline;
    }
  }
}

function endsHeredoc(token: Token, opening: Token): boolean {
  if (opening.type !== T.HEREDOC || token.type !== T.LINE_TEXT || token.column > 0) return false;
  return token.text?.trim() === opening.text?.replace(/^<<-?/, '').trim();
}

function describeOpening({ type, text }: Token): string {
  if (type === T.HEREDOC) return 'the heredoc';
  return type === T.QUOTE ? 'the string' : `the \`${text}\``;
}
