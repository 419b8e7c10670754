import type { Token } from 'antlr4ng';
import { PolicyLexer as T } from './generated/PolicyLexer.js';
import { MAX_NESTING } from './limits.js';
import { cite, refuse, textOf } from './refusal.js';
import { mapKnownText, NON_LETTER } from './words.js';

const CURLY_QUOTE = /[‘’‚‛“”„‟′″´«»]/;
const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
const DASH = /[\p{Pd}−]/u;

/** Refuses stray characters and deep nesting, before the parser recurses into anything. */
export function checkTokens(text: string, tokens: Token[]): void {
  const ascii = !/\P{ASCII}/u.test(text);
  let depth = 0;
  for (const token of tokens) {
    if (token.type === T.STRAY) refuseCharacter(text, token.start);
    if (token.type === T.RBRACE) depth--;
    if (token.type === T.LBRACE && ++depth > MAX_NESTING) {
      refuse(
        token,
        `Conditions nest more than ${MAX_NESTING} deep.`,
        'Flatten the condition, or split it over several statements.',
      );
    }
    if (!ascii && token.type !== T.STRING && token.type !== T.PATTERN) checkLetters(text, token);
  }
}

function checkLetters(text: string, token: Token): void {
  const word = textOf(token);
  const known = mapKnownText(word, (part) => '\0'.repeat(part.length));
  let quoted = false;
  let at = 0;
  for (const character of word) {
    if (known[at] === '\0') {
      if (character === "'") quoted = !quoted;
      if (!quoted && NON_LETTER.test(character)) refuseCharacter(text, token.start + at);
    }
    at += character.length;
  }
}

function refuseCharacter(text: string, offset: number): never {
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const [message, hint] = describeCharacter(character, text.slice(0, offset), text.slice(offset));
  return refuse({ offset, length: character.length }, message, hint);
}

function describeCharacter(character: string, before: string, rest: string): [string, string] {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (INVISIBLE.test(character)) {
    const word = before.slice(-40).trim().split(/\s/).at(-1);
    return [
      `There is an invisible character (${code}) ${word ? `after ${cite(word)}` : 'at the start'}.`,
      'Delete it, or type the words again. Such characters often come with pasted text.',
    ];
  }
  if (CURLY_QUOTE.test(character)) {
    return [`${cite(character)} is a curly quote.`, "Use straight single quotes: `'`."];
  }
  if (DASH.test(character)) {
    return [`${cite(character)} (${code}) is a dash, not a hyphen.`, 'Type `-` in its place.'];
  }
  if (rest.startsWith('${')) {
    return [`${cite(rest)} has no closing brace.`, 'Close it with `}`, with no braces inside.'];
  }
  if (/^<[\w\s.:/-]+>/.test(rest)) {
    const placeholder = rest.slice(0, rest.indexOf('>') + 1);
    return [`${cite(placeholder)} is a placeholder.`, 'Replace it with the real name or value.'];
  }
  switch (character) {
    case "'":
      return [`The quote that opens ${cite(rest)} is never closed.`, "Add the closing `'`."];
    case '"':
      return ['Double quotes are not part of the policy language.', "Use single quotes: `'`."];
    case '/':
      return [
        `The slash in ${cite(rest)} neither follows a domain nor opens a whole pattern.`,
        'Write a group as `Domain/Name`, a compartment path as `A:B`, and a pattern as `/name*/`.',
      ];
    case '*':
      return [
        '`*` is a wildcard only in a pattern or a quoted value.',
        'Write a pattern between slashes, as in `/name*/`. For every type, write `all-resources`.',
      ];
    case '<':
    case '>':
      return [
        `${cite(character)} is not an operator.`,
        'Compare with `=`, `!=`, `in`, `not in`, `before`, `after` or `between`.',
      ];
    case '[':
    case ']':
      return [
        'Square brackets are not part of the policy language.',
        "Put permissions and conditions in braces, and values in parentheses: `('a', 'b')`.",
      ];
    default:
      return [
        `${cite(character)} cannot stand outside quotes.`,
        'Remove it, or put the name or value that holds it in single quotes.',
      ];
  }
}
