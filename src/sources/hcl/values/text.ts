import { spend, spendOnText } from '../limits.js';
import { nameOf, shorten } from './names.js';
import { HOLE, isHole, type Piece, type Value } from './value.js';

/** How a value reads inside a string. Undefined for what Terraform will not convert. */
export function piecesOf(value: Value): readonly Piece[] | undefined {
  switch (value.kind) {
    case 'string':
      return value.pieces;
    case 'bool':
    case 'number':
      return [{ text: String(value.value) }];
    case 'unknown':
    case 'choice':
      return [{ text: HOLE, symbol: nameOf(value) }];
    default:
      return value.kind === 'null' && value.setting
        ? [{ text: '', symbol: value.setting.name }]
        : undefined;
  }
}

export function stringOf(pieces: readonly Piece[]): Value {
  spend(pieces.length);
  spendOnText(pieces.reduce((sum, { text }) => sum + text.length, 0));
  return { kind: 'string', pieces, origin: pieces.find(({ origin }) => origin)?.origin };
}

/** The text, with one stand-in character for each hole. */
export function flatText(pieces: readonly Piece[]): string {
  const text = pieces.map((piece) => piece.text).join('');
  spend(pieces.length);
  spendOnText(text.length);
  return text;
}

/** The text of a scalar that has no hole. */
export function knownText(value: Value): string | undefined {
  const pieces = value.kind === 'null' ? undefined : piecesOf(value);
  return pieces === undefined || pieces.some(isHole) ? undefined : flatText(pieces);
}

/** The pieces within ascending ranges of the flat text. Each keeps its origin. */
export function cut(pieces: readonly Piece[], ranges: readonly [number, number][]): Piece[][] {
  spend(ranges.length);
  let index = 0;
  let start = 0;
  return ranges.map(([from, to]) => {
    const inside: Piece[] = [];
    for (let piece = pieces[index]; piece && start <= to; piece = pieces[++index]) {
      const end = start + piece.text.length;
      const text = piece.text.slice(Math.max(from - start, 0), to - start);
      if (text !== '' || (piece.text === '' && start >= from)) inside.push(part(piece, text));
      if (end > to) break;
      start = end;
    }
    return inside;
  });
}

/** Changes the known text. A hole becomes the call that would change it. */
export function mapPieces(
  pieces: readonly Piece[],
  change: (text: string) => string,
  call: (symbol: string) => string,
): Piece[] {
  return pieces.map((piece) => {
    if (piece.symbol === undefined) return part(piece, change(piece.text));
    return isHole(piece) ? { ...piece, symbol: shorten(call(piece.symbol)) } : piece;
  });
}

function part(piece: Piece, text: string): Piece {
  const { origin } = piece;
  if (!origin?.literal || text.trim() === piece.text.trim()) return { ...piece, text };
  return { ...piece, text, origin: { file: origin.file, line: origin.line } };
}
