import type { Unknown } from './ast.js';
import { textOf, type Piece } from './refusal.js';
import { startsWithSymbol } from './words.js';

const KEYWORD_THEN_SYMBOL =
  /^(tenancy|compartment|group|dynamic-group|service|inspect|read|use|manage|where)\$\{/i;

export function unknown(from: Piece, to: Piece = from): Unknown {
  return { kind: 'unknown', text: textOf(from, to) };
}

/** `${scope}:Apps` and `compartment${rest}` may be whole parts. `Apps-${stage}` is only a name. */
export function mayBeWholePart(piece: Piece): boolean {
  const text = textOf(piece);
  return startsWithSymbol(text) || KEYWORD_THEN_SYMBOL.test(text);
}
