import { spendOnText } from '../limits.js';
import { fail, notKnown, numberIn, piecesIn, textIn } from '../values/apply.js';
import { shorten } from '../values/names.js';
import { cut, flatText, mapPieces, stringOf } from '../values/text.js';
import { bool, HOLE, isHole, list, string, type Piece, type Value } from '../values/value.js';
import type { Functions } from './types.js';

const SPACE = ' \t\n\r\v\f\u0085\u00a0';

export const STRINGS: Functions = {
  lower: ([value]) => recase(value, 'lower', (text) => text.toLowerCase()),
  upper: ([value]) => recase(value, 'upper', (text) => text.toUpperCase()),
  title: ([value]) => {
    const change = (text: string): string =>
      text.replaceAll(/(?<![\p{L}\d_])\p{L}/gu, (it) => it.toUpperCase());
    const isOpen = piecesIn(value).some(isHole);
    return isOpen ? recase(value, 'title', change) : rewritten(value, change(textIn(value)));
  },
  strrev: ([value]) => rewritten(value, characters(textIn(value)).reverse().join('')),
  trimspace: ([value]) => trim(value, SPACE, SPACE),
  trim: ([value, set]) => trim(value, textIn(set), textIn(set)),
  chomp: ([value]) => trim(value, '', '\r\n'),
  trimprefix: ([value, prefix]) => {
    const has = hasAffix(value, textIn(prefix), 'start');
    return within(piecesIn(value), has ? textIn(prefix).length : 0, Infinity);
  },
  trimsuffix: ([value, suffix]) => {
    const has = hasAffix(value, textIn(suffix), 'end');
    const pieces = piecesIn(value);
    return within(pieces, 0, flatText(pieces).length - (has ? textIn(suffix).length : 0));
  },
  startswith: ([value, prefix]) => bool(hasAffix(value, textIn(prefix), 'start')),
  endswith: ([value, suffix]) => bool(hasAffix(value, textIn(suffix), 'end')),
  strcontains: ([value, part]) =>
    bool(flatText(piecesIn(value)).includes(textIn(part)) || textIn(value).includes(textIn(part))),
  substr: ([value, offset, length]) => {
    const [start = ''] = flatText(piecesIn(value)).split(HOLE, 1);
    const end =
      Math.min(numberIn(offset), numberIn(length)) < 0
        ? Infinity
        : numberIn(offset) + numberIn(length);
    const all = characters(end <= characters(start).length ? start : textIn(value));
    const rest = all.slice(numberIn(offset));
    return rewritten(
      value,
      (numberIn(length) < 0 ? rest : rest.slice(0, numberIn(length))).join(''),
    );
  },
  split: ([separator, value]) => split(textIn(separator), value),
  indent: ([count, value]) => {
    const pieces = piecesIn(value);
    if (numberIn(count) < 0) fail('the count is negative');
    spendOnText(numberIn(count) * flatText(pieces).split('\n').length);
    const margin = `\n${' '.repeat(numberIn(count))}`;
    return stringOf(
      mapPieces(
        pieces,
        (text) => text.replaceAll('\n', margin),
        (name) => name,
      ),
    );
  },
};

/** Terraform counts what a reader sees as one character. */
export function characters(text: string): string[] {
  spendOnText(text.length * 4);
  if (/^[ -~\n\t]*$/.test(text)) return text.split('');
  // The segmenter's time grows with the square of the length.
  spendOnText(text.length ** 2 / 256);
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** New text that points at where the old was written. */
export function rewritten(source: Value | undefined, text: string): Value {
  spendOnText(text.length);
  const origin = source?.origin;
  return string(text, origin && { file: origin.file, line: origin.line });
}

function recase(value: Value | undefined, name: string, change: (text: string) => string): Value {
  if (value?.kind === 'unknown') notKnown();
  return stringOf(mapPieces(piecesIn(value), change, (symbol) => `${name}(${symbol})`));
}

function within(pieces: readonly Piece[], from: number, to: number): Value {
  return stringOf(cut(pieces, [[from, to]])[0] ?? []);
}

/** A hole is taken to have no space at its ends. It may well have other characters there. */
function trim(value: Value | undefined, atStart: string, atEnd: string): Value {
  const pieces = piecesIn(value);
  const text = flatText(pieces);
  const [starts, ends] = [new Set(atStart.split('')), new Set(atEnd.split(''))];
  let [from, to] = [0, text.length];
  while (from < to && starts.has(text.charAt(from))) from++;
  while (from < to && ends.has(text.charAt(to - 1))) to--;
  const mayTrimHole = /[^\s\u0085]/.test(atEnd);
  if (value?.kind === 'unknown') return mayTrimHole ? notKnown() : value;
  const kept = cut(pieces, [[from, to]])[0] ?? [];
  const renamed = (piece: Piece, at: number): Piece =>
    mayTrimHole && isHole(piece) && (at === 0 || at === kept.length - 1)
      ? { ...piece, symbol: shorten(`trim(${piece.symbol}, ${JSON.stringify(atEnd)})`) }
      : piece;
  return stringOf(kept.map(renamed));
}

function hasAffix(value: Value | undefined, affix: string, side: 'start' | 'end'): boolean {
  const pieces = piecesIn(value);
  const text = flatText(pieces);
  const fits = (long: string, short: string): boolean =>
    side === 'start' ? long.startsWith(short) : long.endsWith(short);
  if (fits(text, affix) || !pieces.some(isHole)) return fits(text, affix);
  const known = text.split(HOLE).at(side === 'start' ? 0 : -1) ?? '';
  return fits(affix, known) ? notKnown() : false;
}

/** A hole is taken to hold no separator, unless it is all there is. */
function split(separator: string, value: Value | undefined): Value {
  if (separator === '') return list([...textIn(value)].map((it) => rewritten(value, it)));
  const pieces = piecesIn(value);
  if (pieces.some(isHole) && flatText(pieces) === HOLE) notKnown();
  let start = 0;
  const ranges = flatText(pieces)
    .split(separator)
    .map(({ length }): [number, number] => {
      const from = start;
      start += length + separator.length;
      return [from, from + length];
    });
  return list(cut(pieces, ranges).map(stringOf));
}
