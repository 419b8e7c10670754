import { InputError, type Origin } from '../../../core/problem.js';
import { HclParser as T } from '../generated/HclParser.js';
import { MAX_SYNTAX_DEPTH, tooDeep } from '../limits.js';
import { endOfPlainCode, startOfToken, tokenAt, typeOfToken, type Mode } from './scan.js';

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
const MODES = new Map<number, Mode>([
  [T.QUOTE, 'quoted'],
  [T.HEREDOC, 'lines'],
]);
const ABSORBS_NEWLINE = new Set([T.LBRACE, T.COMMA, T.NEWLINE]);
const MISTAKES = new Map([
  [T.OPEN_STRING, 'a closing quote is missing'],
  [T.OPEN_COMMENT, 'a comment is never closed'],
  [T.STRAY, 'a character here has no meaning outside quotes'],
]);

export interface Token {
  type: number;
  text: string;
  line: number;
  /** Its offset in the text. */
  start: number;
}

interface Opening {
  token: Token;
  mode: Mode;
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

export function closes(token: Pick<Token, 'type'>): boolean {
  return CLOSING.has(token.type);
}

/** Each throws an InputError. */
export interface TokenReader {
  /** The next token that counts. Every bracket is paired. */
  next(): Token;
  /** Passes over what the last token opened, and gives the token that closes it. */
  skipInside(): Token;
}

export function tokenReader(text: string, origin: Origin, outer: Mode = 'code'): TokenReader {
  const at = ({ line }: Token): Origin => ({ file: origin.file, line });
  const open: Opening[] = [];
  let inner: Opening | undefined;
  let [offset, line, lineEnd] = [0, origin.line, text.indexOf('\n')];
  let [previous, beforePrevious] = [T.NEWLINE, T.NEWLINE];

  function moveTo(end: number): void {
    for (; lineEnd >= 0 && lineEnd < end; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    offset = end;
  }

  function scan(): Token {
    const mode = inner?.mode ?? outer;
    const start = startOfToken(text, offset, mode);
    const written = tokenAt(text, start, mode);
    const token = { type: typeOfToken(written, mode), text: written, line, start };
    const isLast = mode === 'lines' && text[start - 1] === '\n' && endsHeredoc(token, inner?.token);
    // The line break after a heredoc's last word also ends the argument.
    if (isLast) Object.assign(token, { type: T.HEREDOC_END, text: written.replace(/\n$/, '') });
    moveTo(start + token.text.length);
    return token;
  }

  function counts({ type }: Token): boolean {
    if (type !== T.NEWLINE) return type !== T.COMMENT;
    return inner?.hasLines !== false && !ABSORBS_NEWLINE.has(previous);
  }

  function pair(token: Token): void {
    const { type } = token;
    if (opens(token)) {
      inner = { token, mode: MODES.get(type) ?? 'code', hasLines: type === T.LBRACE };
      if (open.push(inner) > MAX_SYNTAX_DEPTH) throw tooDeep(at(token), MAX_SYNTAX_DEPTH);
    } else if (closes(token)) {
      if (inner === undefined || CLOSERS.get(inner.token.type) !== type) {
        const expected = inner && `${describeOpening(inner.token)} on line ${inner.token.line}`;
        throw notHcl(`this bracket does not close ${expected ?? 'anything'}`, at(token));
      }
      open.pop();
      inner = open.at(-1);
    } else if (inner && type === T.EOF) {
      throw notHcl(`${describeOpening(inner.token)} is never closed`, at(inner.token));
    } else if (inner && beforePrevious === T.LBRACE && previous === T.FOR && type === T.NAME) {
      inner.hasLines = false;
    }
  }

  function next(): Token {
    let token = scan();
    while (!counts(token)) token = scan();
    const mistake = MISTAKES.get(token.type);
    if (mistake) throw notHcl(mistake, at(token));
    pair(token);
    beforePrevious = previous;
    previous = token.type;
    return token;
  }

  function skipInside(): Token {
    const depth = open.length;
    for (;;) {
      if (inner?.mode === 'code') moveTo(endOfPlainCode(text, offset));
      const token = next();
      if (open.length < depth) return token;
    }
  }

  return { next, skipInside };
}

/** All the tokens that count, the end included. Throws an InputError. */
export function* tokenize(text: string, origin: Origin, mode?: Mode): Generator<Token> {
  const { next } = tokenReader(text, origin, mode);
  for (let token = next(); ; token = next()) {
    yield token;
    if (token.type === T.EOF) return;
  }
}

function endsHeredoc({ type, text }: Token, opening: Token | undefined): boolean {
  return type === T.LINE_TEXT && text.trim() === opening?.text.replace(/^<<-?/, '').trim();
}

function describeOpening({ type, text }: Token): string {
  if (type === T.HEREDOC) return 'the heredoc';
  return type === T.QUOTE ? 'the string' : `the \`${text}\``;
}
