// A name says what a value is in terms of what is unknown. It never holds a line or a local's
// name, so moving and reformatting leave it alone, and any change of meaning changes it.
import { hash } from 'node:crypto';
import { compareText, remember } from '../../../core/collections.js';
import { memoize } from '../../../core/memoize.js';
import { symbol } from '../../../core/symbol.js';
import { spend, spendOnText } from '../limits.js';
import { isHole, isUnset, type Item, type Piece, type Value, type When } from './value.js';

const LONGEST_NAME = 120;
const KEPT_AT_AN_END = 40;
const DIGEST_LENGTH = 14;

const names = new WeakMap<Value | When, string>();

/** In characters. A stack has few unknowns, and spells each of them many times. */
const CACHE_SIZE = 1_000_000;
const symbolOf = memoize(CACHE_SIZE, symbol);

export function nameOf(value: Value): string {
  if (value.kind === 'unknown') return value.name;
  if (value.setting && isUnset(value)) return value.setting.name;
  return remember(names, value, () => shorten(spell(value)));
}

/** The name of a value with its defaults left open: `var.env` rather than `"dev"`. */
export function openNameOf(value: Value): string {
  return value.setting?.name ?? nameOf(value);
}

/** Keeps names short however often they are combined. The digest stands for what is cut. */
export function shorten(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  return `${name.slice(0, KEPT_AT_AN_END)}…#${shortDigest(name)}…${name.slice(-KEPT_AT_AN_END)}`;
}

export function shortDigest(text: string): string {
  spendOnText(text.length);
  return hash('sha256', text).slice(0, DIGEST_LENGTH);
}

export function describeWhen(when: When): string {
  return remember(names, when, () => {
    const terms = when.map(({ name, holds }) => (holds ? grouped(name) : `!${grouped(name)}`));
    return shorten(terms.sort(compareText).join(' && '));
  });
}

/** In parentheses, unless it is one term. */
export function grouped(name: string): string {
  if (!name.includes(' ')) return name;
  let depth = 0;
  for (const [mark] of name.matchAll(/"(?:[^"\\]|\\.)*"|[ ()[\]{}]/g)) {
    if (mark === ' ' && depth === 0) return `(${name})`;
    depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
  }
  return name;
}

/** The text, with a symbol for each hole. */
export function spellPieces(pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) {
    text += isHole(piece) ? symbolOf(piece.symbol ?? '') : piece.text;
  }
  return text;
}

function spell(value: Value): string {
  switch (value.kind) {
    case 'string': {
      const [only, ...others] = value.pieces.filter(({ text }) => text !== '');
      const isOpaque = only?.symbol !== undefined && others.length === 0;
      return isOpaque ? (only.symbol ?? '') : JSON.stringify(spellPieces(value.pieces));
    }
    case 'list':
      return `[${value.items.map(spellItem).join(', ')}]`;
    case 'map': {
      const entries = [...value.entries].sort(([a], [b]) => compareText(a, b));
      const spelt = entries.map(([key, entry]) => `${JSON.stringify(key)} = ${spellItem(entry)}`);
      return `{${spelt.join(', ')}}`;
    }
    case 'choice':
      return value.arms.map(spellItem).sort(compareText).join(' or ');
    default:
      return 'value' in value ? String(value.value) : 'null';
  }
}

function spellItem({ value, when, many }: Item): string {
  spend(1);
  const defaults = when.some(({ usual }) => usual === false) ? ' (not by default)' : '';
  const guard = when.length === 0 ? '' : ` if ${describeWhen(when)}${defaults}`;
  return `${nameOf(value)}${many ? '...' : ''}${guard}`;
}

/** Whether a name is built on another. `var.admin_group` does not mention `var.admin`. */
export function mentions(name: string, part: string): boolean {
  return (
    name.includes(part) && name.split(part).some((after, at) => at > 0 && !/^[\w-]/.test(after))
  );
}
