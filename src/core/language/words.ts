import { knownParts, splitOutsideSymbols, symbolsIn } from '../symbol.js';
import { PolicyLexer } from './generated/PolicyLexer.js';
import { firstToken, textOf, type Piece } from './refusal.js';

/** A character beyond ASCII that an unquoted word cannot hold. */
export const NON_LETTER = /[^\p{ASCII}\p{L}\p{M}\p{N}]|\p{Default_Ignorable_Code_Point}/u;

/** The token type of each keyword and mark. The lexer lists no word that has two spellings. */
export const LITERALS: ReadonlyMap<string, number> = new Map([
  ...PolicyLexer.literalNames.flatMap((name, type) =>
    name ? [[name.slice(1, -1), type] as const] : [],
  ),
  ['dynamic-group', PolicyLexer.DYNAMIC_GROUP],
  ['dynamicgroup', PolicyLexer.DYNAMIC_GROUP],
]);

export const KEYWORDS = [...LITERALS.keys()].filter((literal) => /^[a-z]/.test(literal));

export function isSymbolic(piece: Piece): boolean {
  return firstToken(piece).type === PolicyLexer.SYMBOLIC;
}

export function isQuoted(piece: Piece): boolean {
  return firstToken(piece).type === PolicyLexer.STRING;
}

export function isKeyword(text: string): boolean {
  return KEYWORDS.includes(text.toLowerCase());
}

export function startsWithSymbol(text: string): boolean {
  return /^\$\{[^{}]*\}/.test(text);
}

export function isOcid(text: string): boolean {
  return /^ocid(1\.|v1:)/i.test(text);
}

/** After `id X,` a bare word that may be an OCID is one too. */
export function continuesIds(text: string): boolean {
  return isOcid(text) || (startsWithSymbol(text) && knownParts(text).join('') === '');
}

function unquote(text: string): string {
  return text.startsWith("'") ? text.slice(1, -1) : text;
}

export function nameOf(piece: Piece): string {
  return unquote(textOf(piece));
}

/** Changes the known text and leaves the symbols, whose case is part of their name. */
export function mapKnownText(text: string, change: (known: string) => string): string {
  if (!text.includes('${')) return change(text);
  const symbols = symbolsIn(text);
  return knownParts(text)
    .map((part, index) => change(part) + (symbols[index] ?? ''))
    .join('');
}

/** The two sides of `Domain/Name`, each bare or in quotes. */
export function splitQualified(text: string): [domain: string, name: string] {
  const quoted = text.startsWith("'");
  const [before = '', inside = ''] = splitOutsideSymbols(text, quoted ? "'" : '/');
  const slash = text.indexOf('/', quoted ? inside.length + 2 : before.length);
  return [unquote(text.slice(0, slash).trim()), unquote(text.slice(slash + 1).trim())];
}
