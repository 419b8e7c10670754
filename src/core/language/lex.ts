import { CommonToken, Token } from 'antlr4ng';
import { PolicyLexer } from './generated/PolicyLexer.js';
import { TextStream } from './text-stream.js';
import { LITERALS } from './words.js';

// The usual tokens of Policy.g4 once more, since ANTLR's lexer takes longer to warm up than a whole
// tenancy takes to parse. A property test holds the two together.
const LETTER = String.raw`[\w.@+&#-]`;
const BARE = `${LETTER}+(?::${LETTER}+)*`;
const QUOTED = "'[^']*'";
const SIDE = `(?:${BARE}|${QUOTED})`;
const BLANKS = '[ \t\r\n]*';
const PATTERN = `/[^/\r\n]+/(?:(?:${LETTER}|[*:])+/)*`;
const USUAL_TOKEN = new RegExp(
  `${BLANKS}((${SIDE}${BLANKS}/${BLANKS}${SIDE})|(${QUOTED})|(${PATTERN})|${BARE}|!=|[,:{}()=!]|$)`,
  'y',
);
const UNUSUAL = /[$\P{ASCII}]/u;

// Reused, since it keeps what it has learnt of the grammar.
const lexer = new PolicyLexer(new TextStream(''));
lexer.removeErrorListeners();

/** Every token, the end included. */
export function lexByGrammar(text: string): Token[] {
  lexer.inputStream = new TextStream(text);
  return [...lexer.getAllTokens(), lexer.nextToken()];
}

/** The same, or nothing for a text with a symbol, a comment or an unusual character. */
export function lexQuickly(text: string): Token[] | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const source: [PolicyLexer, TextStream] = [lexer, new TextStream(text)];
  const tokens: Token[] = [];
  USUAL_TOKEN.lastIndex = 0;
  while (tokens.at(-1)?.type !== Token.EOF) {
    const match = USUAL_TOKEN.exec(text);
    if (!match) return undefined;
    const end = USUAL_TOKEN.lastIndex;
    const start = end - (match[1] ?? '').length;
    tokens.push(
      CommonToken.fromSource(source, typeOf(match), Token.DEFAULT_CHANNEL, start, end - 1),
    );
  }
  return tokens;
}

function typeOf([, text = '', qualified, quoted, pattern]: RegExpExecArray): number {
  if (text === '') return Token.EOF;
  if (qualified) return PolicyLexer.QUALIFIED;
  if (quoted) return PolicyLexer.STRING;
  if (pattern) return PolicyLexer.PATTERN;
  return LITERALS.get(text.toLowerCase()) ?? PolicyLexer.WORD;
}
