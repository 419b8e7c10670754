// Functions and operators are written for known values. The accessors here leave them early for
// an unknown or a wrong one, and `apply` gives the result its name and its marks.
import { lift } from './choice.js';
import { entriesOf } from './items.js';
import { nameOf, openNameOf, shorten } from './names.js';
import { knownText, piecesOf } from './text.js';
import { isUnset, unknown, withSetting, type Entry, type Piece, type Value } from './value.js';

/** Not an Error, whose stack trace would cost more than the evaluation. */
class Exit {
  constructor(readonly mistake?: string) {}
}

export function notKnown(): never {
  throw new Exit();
}

export function fail(mistake: string): never {
  throw new Exit(mistake);
}

/** `spell` writes the call, given the names of its arguments. */
export function apply(
  spell: (names: string[]) => string,
  args: readonly Value[],
  compute: (args: Value[]) => Value,
  sparing = false,
): Value {
  return lift(args, (plain) => applyToPlain(spell, plain, compute), sparing);
}

/** Like `apply`, for a computation that takes choices as they are. */
export function applyToPlain(
  spell: (names: string[]) => string,
  args: Value[],
  compute: (args: Value[]) => Value,
): Value {
  const settings = args.filter(({ setting }) => setting);
  let failure = (args.find((arg) => arg.failure?.certain) ?? args.find((arg) => arg.failure))
    ?.failure;
  let result: Value;
  try {
    result = compute(args);
  } catch (exit) {
    if (!(exit instanceof Exit)) throw exit;
    result = unknown(shorten(spell(args.map(nameOf))));
    if (exit.mistake) failure ??= { message: exit.mistake, certain: settings.length === 0 };
  }
  if (result.kind === 'list' || result.kind === 'map' || result.kind === 'choice') return result;
  if (failure) result = { ...result, failure };
  if (settings.length === 0 || result.setting) return result;
  const inherited = settings.every(({ setting }) => setting?.inherited);
  return withSetting(result, () => shorten(spell(args.map(openNameOf))), inherited);
}

export function given(value: Value | undefined): Value {
  return value ?? fail('an argument is missing');
}

export function piecesIn(value: Value | undefined): readonly Piece[] {
  const { kind } = given(value);
  if (kind === 'null') fail('a string is expected, and the value is null');
  return piecesOf(given(value)) ?? fail('a string is expected');
}

export function textIn(value: Value | undefined): string {
  piecesIn(value);
  return knownText(given(value)) ?? notKnown();
}

export function numberIn(value: Value | undefined): number {
  if (value?.kind === 'number') return value.value;
  const text = textIn(value);
  const isNumber = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
  return isNumber ? Number(text) : fail('a number is expected');
}

/** Guards, and elements that stand for many, are left to the caller. */
export function entriesIn(value: Value | undefined): readonly Entry[] {
  return entriesOf(given(value)) ?? fail('a collection is expected');
}

/** The entries of a collection whose size is known. */
export function exactEntriesIn(value: Value | undefined): readonly Entry[] {
  if (value && value.kind !== 'null' && isUnset(value)) return [];
  if (value?.kind === 'null') fail('a collection is expected, and the value is null');
  const entries = entriesIn(value);
  return entries.some(({ when, many }) => many || when.length > 0) ? notKnown() : entries;
}

export function valuesIn(value: Value | undefined): Value[] {
  return exactEntriesIn(value).map((entry) => entry.value);
}
