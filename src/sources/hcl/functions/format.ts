import { spendOnText } from '../limits.js';
import { asText, OMISSION, withOmissions } from '../template.js';
import {
  apply,
  entriesIn,
  fail,
  given,
  notKnown,
  numberIn,
  piecesIn,
  textIn,
} from '../values/apply.js';
import { armsOf } from '../values/choice.js';
import { nameOf, shorten } from '../values/names.js';
import { toJson } from '../values/plain.js';
import { cut, flatText, knownText, piecesOf, stringOf } from '../values/text.js';
import { HOLE, isUnset, type Item, type Piece, type Value } from '../values/value.js';
import { characters } from './strings.js';
import type { Functions } from './types.js';

const VERB = /%([-+# 0]{0,5})([1-9]\d*)?(?:\.(\d+))?(?:\[(\d+)\])?([a-zA-Z%])/g;
const BASES: Record<string, number> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

interface Verb {
  flags: string;
  width: number;
  precision?: number;
  letter: string;
}

/** These take choices whole, to mark the alternatives that are empty. */
export const FORMATS: Functions = {
  format: (args) => format(args),
  formatlist: ([template, ...args]) => {
    const isList = (it: Value): boolean => armsOf(it).some((arm) => arm.value.kind === 'list');
    // With no list in sight, an unknown must be the list: by its type, its plural, or its place.
    const open = args.filter((it) =>
      it.kind === 'unknown' ? !it.isScalar : isUnset(it) && it.kind === 'null',
    );
    const likely =
      open.find((it) => it.kind === 'unknown' && it.member?.('*')) ??
      open.find((it) => nameOf(it).endsWith('s'));
    const lists = args.some(isList) ? args.filter(isList) : likely ? [likely] : open.slice(0, 1);
    const columns = new Map(lists.map((it) => [it, entriesIn(it)]));
    const [leading = [{ when: [] }], ...others] = [...columns.values()];
    if (others.some(({ length }) => length !== leading.length)) notKnown();
    const items = leading.map(({ when, many }: Omit<Item, 'value'>, row) => ({
      value: format([given(template), ...args.map((it) => columns.get(it)?.[row]?.value ?? it)]),
      when,
      many,
    }));
    return { kind: 'list', items };
  },
};

function format(args: Value[]): Value {
  const printsNull = /%[^a-z]{0,20}v/.test(flatText(piecesOf(given(args[0])) ?? []));
  return apply(
    (names) => `format(${names.join(', ')})`,
    args.map(withOmissions).map(printsNull ? (it) => it : nullAsHole),
    ([template, ...values]) => {
      if (template?.kind === 'unknown') notKnown();
      const pieces = piecesIn(template);
      const text = flatText(pieces);
      const verbs = [...text.matchAll(VERB)];
      const between = [...verbs, { index: text.length }].map(({ index }, at): [number, number] => {
        const before = verbs[at - 1];
        return [before ? before.index + before[0].length : 0, index];
      });
      let next = 0;
      const filled = verbs.map(([written, flags = '', width, precision, position, letter = '']) => {
        if (letter === '%') return [{ text: '%' }];
        if (position) next = Number(position) - 1;
        const verb = {
          flags,
          width: Number(width ?? 0),
          precision: precision ? Number(precision) : undefined,
          letter,
        };
        return fill(verb, written, values[next++] ?? fail('there are too few arguments'));
      });
      return stringOf(cut(pieces, between).flatMap((part, at) => [...part, ...(filled[at] ?? [])]));
    },
  );
}

function nullAsHole(value: Value): Value {
  return armsOf(value).some((arm) => arm.value.kind === 'null') ? asText(value) : value;
}

function fill(verb: Verb, written: string, value: Value): readonly Piece[] {
  const isPlain = /^%(?:\[\d+\])?[sv]$/.test(written);
  const pieces = isPlain ? piecesOf(value) : undefined;
  if (pieces) return pieces;
  if (value.kind === 'null' && written === '%v') return [{ text: 'null' }, OMISSION];
  if ((value.kind === 'unknown' || value.kind === 'string') && knownText(value) === undefined) {
    return [{ text: HOLE, symbol: shorten(`format("${written}", ${nameOf(value)})`) }];
  }
  const { flags, width } = verb;
  spendOnText(width);
  const text = spell(verb, value);
  const padding = Math.max(width - characters(text).length, 0);
  if (flags.includes('-')) return [{ text: text + ' '.repeat(padding) }];
  if (!flags.includes('0')) return [{ text: ' '.repeat(padding) + text }];
  return [{ text: text.replace(/^[+-]?/, (sign) => sign + '0'.repeat(padding)) }];
}

function spell({ flags, precision, letter }: Verb, value: Value): string {
  const signed = (digits: string): string =>
    flags.includes('+') && !digits.startsWith('-') ? `+${digits}` : digits;
  const base = BASES[letter];
  if (base) {
    if (!Number.isInteger(numberIn(value))) fail('a whole number is expected');
    const digits = numberIn(value).toString(base);
    return signed(letter === 'X' ? digits.toUpperCase() : digits);
  }
  if (letter === 'f' && (precision ?? 0) <= 20)
    return signed(numberIn(value).toFixed(precision ?? 6));
  if (letter === 's' || letter === 't')
    return characters(textIn(value)).slice(0, precision).join('');
  if (letter === 'q') return JSON.stringify(textIn(value));
  if (letter !== 'v') notKnown();
  return (flags.includes('#') ? undefined : knownText(value)) ?? toJson(value);
}
