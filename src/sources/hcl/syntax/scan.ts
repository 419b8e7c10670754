// The tokens of grammar/HclParser.g4. Every file is scanned whole and little of it is parsed, and
// ANTLR's lexer would take longer over that than the evaluation does.
import { HclParser as T } from '../generated/HclParser.js';

/** Outside strings; in quotes; in a heredoc or a template file. */
export type Mode = 'code' | 'quoted' | 'lines';

const LETTERS = String.raw`a-zA-Z_\u00c0-\u1fff\u3040-\ud7ff`;
const WORD = String.raw`[${LETTERS}][${LETTERS}\d-]*`;
const SIGIL = String.raw`[$%]\{~?|\$\$\{|%%\{|[^]`;
const STARTS_WORD = new RegExp(`^[${LETTERS}]`);

/** Code in which nothing opens, closes or can be wrong. */
const PLAIN = /[\w \t\r\n.,:?=!>+*%-]*/y;

const PATTERNS: Record<Mode, RegExp> = {
  code: anyOf(
    String.raw`\.?${WORD}`,
    String.raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`,
    String.raw`(?:#|//)[^\n]*|/\*(?:[^]*?\*/)?`,
    String.raw`<<-?${WORD}[ \t]*\n`,
    String.raw`[=!<>]=|=>|\.\.\.|::|&&|\|\||~\}|[^]`,
  ),
  // Each repetition of a group takes room on a stack, so very long text comes in several tokens.
  quoted: anyOf(String.raw`(?:[^"\\$%\n]+|\\[^\n]){1,10000}`, SIGIL),
  lines: anyOf(String.raw`[^$%\n]+\n?`, SIGIL),
};

const OPENINGS = {
  '${': T.INTERPOLATION,
  '${~': T.INTERPOLATION,
  '%{': T.DIRECTIVE,
  '%{~': T.DIRECTIVE,
};

const LITERALS: Record<Mode, Map<string, number>> = {
  code: typesOf({
    ...{ for: T.FOR, in: T.IN, if: T.IF, else: T.ELSE, endif: T.ENDIF, endfor: T.ENDFOR },
    ...{ '{': T.LBRACE, '}': T.RBRACE, '~}': T.RBRACE, '"': T.QUOTE, '\n': T.NEWLINE },
    ...{ '[': T.LBRACKET, ']': T.RBRACKET, '(': T.LPAREN, ')': T.RPAREN, '/*': T.OPEN_COMMENT },
    ...{ '==': T.EQUALITY, '!=': T.EQUALITY, '&&': T.AND, '||': T.OR, '!': T.NOT },
    ...{ '<': T.ORDER, '<=': T.ORDER, '>': T.ORDER, '>=': T.ORDER },
    ...{ '+': T.PLUS, '-': T.MINUS, '*': T.STAR, '/': T.DIVIDE, '%': T.DIVIDE },
    ...{ '=': T.ASSIGN, '?': T.QUESTION, ':': T.COLON, ',': T.COMMA, '.': T.DOT },
    ...{ '=>': T.ARROW, '...': T.ELLIPSIS, '::': T.SCOPE },
  }),
  quoted: typesOf({ ...OPENINGS, '"': T.END_QUOTE, '\n': T.OPEN_STRING, '\\': T.OPEN_STRING }),
  lines: typesOf(OPENINGS),
};

/** Where the next token starts: in code, after any blanks. */
export function startOfToken(text: string, from: number, mode: Mode): number {
  let at = from;
  if (mode === 'code') while (text[at] === ' ' || text[at] === '\t' || text[at] === '\r') at++;
  return at;
}

export function endOfPlainCode(text: string, from: number): number {
  PLAIN.lastIndex = from;
  PLAIN.test(text);
  return PLAIN.lastIndex;
}

/** The text of the token that starts at a place; empty at the end. */
export function tokenAt(text: string, start: number, mode: Mode): string {
  const pattern = PATTERNS[mode];
  pattern.lastIndex = start;
  return pattern.test(text) ? text.slice(start, pattern.lastIndex) : '';
}

export function typeOfToken(token: string, mode: Mode): number {
  if (token === '') return T.EOF;
  const literal = LITERALS[mode].get(token);
  if (literal !== undefined) return literal;
  if (mode !== 'code') return mode === 'quoted' ? T.TEXT : T.LINE_TEXT;
  const first = token.charAt(0);
  if (first === '.') return T.ATTRIBUTE;
  if (first === '#' || first === '/') return T.COMMENT;
  if (first === '<') return T.HEREDOC;
  if (first >= '0' && first <= '9') return T.NUMBER;
  return STARTS_WORD.test(first) ? T.NAME : T.STRAY;
}

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join('|'), 'y');
}

function typesOf(literals: Record<string, number>): Map<string, number> {
  return new Map(Object.entries(literals));
}
