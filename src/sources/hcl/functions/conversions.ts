import { entriesIn, fail, given, numberIn, piecesIn, textIn } from '../values/apply.js';
import { nameOf, shortDigest } from '../values/names.js';
import { toSet } from '../values/sets.js';
import { flatText, stringOf } from '../values/text.js';
import { bool, HOLE, isEmpty, number, unknown, type Value } from '../values/value.js';
import type { Functions } from './types.js';

export const CONVERSIONS: Functions = {
  tostring: unlessOpen((value) => stringOf(piecesIn(value))),
  tonumber: unlessOpen((value) => number(numberIn(value))),
  tobool: unlessOpen((value) => {
    const text = textIn(value);
    return text === 'true' || text === 'false' ? bool(text === 'true') : fail('a bool is expected');
  }),
  tolist: unlessOpen((value) =>
    value.kind === 'list' ? { ...value, isSet: false } : fail('a list is expected'),
  ),
  tomap: unlessOpen((value) => (value.kind === 'map' ? value : fail('a map is expected'))),
  toset: ([value]) => {
    if (value?.kind === 'null' && !value.setting) return value;
    return { ...toSet(entriesIn(value)), failure: value?.failure };
  },
  sensitive: ([value]) => conceal(given(value), 'sensitive'),
  nonsensitive: ([value]) => given(value),
  ephemeralasnull: ([value]) => given(value),
};

/** Hides a value behind a name that changes when the value does. */
export function conceal(value: Value, name: string): Value {
  if (isEmpty(value)) return value;
  // What is wholly unknown has nothing to show, unless its name quotes something.
  const isOpaque =
    value.kind === 'unknown' || (value.kind === 'string' && flatText(value.pieces) === HOLE);
  if (isOpaque && !/[" ]/.test(nameOf(value)))
    return value.kind === 'unknown' ? { ...value, member: undefined } : value;
  return unknown(`${name}#${shortDigest(nameOf(value))}`);
}

function unlessOpen(change: (value: Value) => Value): Functions[string] {
  return ([value]) =>
    value?.kind === 'null' || value?.kind === 'unknown' ? value : change(given(value));
}
