import type { Origin } from '../../../core/problem.js';
import { symbol } from '../../../core/symbol.js';
import { usualArm, viableArms } from '../../hcl/values/choice.js';
import { isUsual } from '../../hcl/values/guards.js';
import { mentions, nameOf, spellPieces } from '../../hcl/values/names.js';
import { piecesOf } from '../../hcl/values/text.js';
import { HOLE, type Piece, type Value, type When } from '../../hcl/values/value.js';

const NAME_CHARACTER = /[\p{L}\d_.\uFFFC-]/u;

/** Of a choice, the only arm that is viable or the one that the defaults take. */
export function likeliest(value: Value): Value | undefined {
  const arms = viableArms(value);
  return (arms.length === 1 ? arms[0] : usualArm(arms))?.value;
}

/** A name or an id as one text, with symbols for what is unknown. */
export function textOf(given: Value, when: When = []): string {
  const value = likeliest(given) ?? given;
  const pieces = piecesOf(value);
  return pieces ? spellPieces(fillBlanks(pieces, when, true)).trim() : symbol(nameOf(value));
}

/**
 * Makes a hole of each blank that the guards take to be set, and with `lone` of each that stands
 * where a whole word should, or would leave a name with a dash at one end. Any other is an optional prefix or suffix, and stays empty.
 */
export function fillBlanks(pieces: readonly Piece[], when: When, lone: boolean): readonly Piece[] {
  if (!pieces.some(isBlank)) return pieces;
  const text = pieces.map((piece) => piece.text).join('');
  let offset = 0;
  return pieces.map((piece) => {
    const at = offset;
    offset += piece.text.length;
    if (!isBlank(piece)) return piece;
    const isSet = isSetBlank(piece, when);
    const isLone = !NAME_CHARACTER.test(text.charAt(at - 1) + text.charAt(at));
    // These would parse without it, and mean something else.
    const isNeeded = /(?:\bid\s+|['/])$/i.test(text.slice(Math.max(at - 8, 0), at));
    const leavesDash = /^(?:[\s:'/]?-|-[\s:'/]?)$/.test(text.charAt(at - 1) + text.charAt(at));
    return isSet || leavesDash || (isLone && (lone || isNeeded)) ? { ...piece, text: HOLE } : piece;
  });
}

export function isBlank({ text, symbol: name }: Piece): boolean {
  return text === '' && Boolean(name);
}

export function isSetBlank(piece: Piece, when: When): boolean {
  const name = piece.symbol ?? '';
  return isBlank(piece) && when.some((it) => it.usual === false && mentions(it.name, name));
}

/** As in `any {}`: whoever switches this on is to supply the list as well. */
export function awaitsItems(text: string, when: When): boolean {
  return isUsual(when) === false && /\b(?:any|all)\s*\{\s*\}/i.test(text);
}

/** Where the heart of a statement was written: its `to`, or else its start. */
export function originOf(pieces: readonly Piece[]): Origin | undefined {
  const written = pieces.filter(({ text }) => text.trim() !== '');
  const heart = written.find(({ text, origin }) => origin && /(?:^|\s)to(?:\s|$)/i.test(text));
  const origin = (heart ?? written.find((piece) => piece.origin))?.origin;
  const isWhole = written.length === 1 && pieces.every((piece) => piece.symbol === undefined);
  return origin && (isWhole ? origin : { file: origin.file, line: origin.line });
}
