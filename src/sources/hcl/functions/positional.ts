// Functions that depend on how many items there are, or on where each stands.
import { access } from '../access.js';
import { spend } from '../limits.js';
import { withOmissions } from '../template.js';
import {
  apply,
  entriesIn,
  fail,
  given,
  notKnown,
  numberIn,
  piecesIn,
  textIn,
  valuesIn,
} from '../values/apply.js';
import { areEqual } from '../values/equality.js';
import { mapOf } from '../values/items.js';
import { nameOf, shorten } from '../values/names.js';
import { knownText, stringOf } from '../values/text.js';
import { isUnset, list, map, NULL, number, unknown, type Value } from '../values/value.js';
import { characters } from './strings.js';
import type { Functions } from './types.js';

/** Terraform's own limit. */
const LONGEST_RANGE = 1024;

export const POSITIONAL: Functions = {
  length: ([value]) => lengthOf(given(value)),
  element: ([value, index]) => {
    if (value?.kind !== 'list' || knownText(given(index)) === undefined)
      return access(given(value), given(index));
    if (value.items.some(({ many }) => many)) return access(value, given(index));
    const { length } = value.items;
    return (
      value.items[((numberIn(index) % length) + length) % length]?.value ??
      fail('the list is empty')
    );
  },
  one: ([value]) => {
    if (value?.kind === 'list' && value.items.length === 1) return given(value.items[0]?.value);
    return valuesIn(value).length === 0 ? NULL : fail('there is more than one element');
  },
  slice: ([value, start, end]) => {
    const [values, from, to] = [valuesIn(value), numberIn(start), numberIn(end)];
    return from < 0 || from > to || to > values.length
      ? fail('an index is out of range')
      : list(values.slice(from, to));
  },
  index: ([value, wanted]) => {
    const at = valuesIn(value).findIndex((it) => areEqual(it, given(wanted)) ?? notKnown());
    return at < 0 ? fail('the item is not in the list') : number(at);
  },
  zipmap: ([keys, values]) => {
    const [names, items] = [entriesIn(keys), entriesIn(values)];
    if (names.length !== items.length) {
      return [...names, ...items].some(({ many }) => many)
        ? notKnown()
        : fail('the lists differ in length');
    }
    return mapOf(names.map((it, at) => ({ ...it, key: it.value, value: given(items[at]?.value) })));
  },
  matchkeys: ([values, keys, wanted]) => {
    const [names, set] = [valuesIn(keys), valuesIn(wanted)];
    const isWanted = (key: Value): boolean => set.some((it) => areEqual(it, key) ?? notKnown());
    return list(valuesIn(values).filter((_, at) => isWanted(given(names[at]))));
  },
  range: (args) => {
    const [first = 0, second, third] = args.map(numberIn);
    const [start, end] = second === undefined ? [0, first] : [first, second];
    const step = third ?? (end < start ? -1 : 1);
    const length = Math.ceil((end - start) / step);
    if (!(length >= 0 && length <= LONGEST_RANGE))
      fail(`a range has at most ${LONGEST_RANGE} numbers`);
    spend(length);
    return list(Array.from({ length }, (_, at) => number(start + at * step)));
  },
  join: ([separator, ...lists]) => {
    if (lists.some(({ kind }) => kind === 'unknown')) notKnown();
    const values = lists
      .flatMap((it) => (isUnset(it) ? [] : entriesIn(it)))
      .map(({ value }) => withOmissions(value));
    spend(values.length * piecesIn(separator).length);
    return apply(
      (names) => `join(${nameOf(given(separator))}, [${names.join(', ')}])`,
      values,
      (plain) =>
        stringOf(
          plain.flatMap((it, at) => [...(at > 0 ? piecesIn(separator) : []), ...piecesIn(it)]),
        ),
    );
  },
  // Terraform before 0.15 built collections with these.
  list,
  map: (args) =>
    map(args.flatMap((key, at) => (at % 2 ? [] : [[textIn(key), given(args[at + 1])] as const]))),
};

function lengthOf(value: Value): Value {
  const open = (atLeast: number): Value => ({
    ...unknown(shorten(`length(${nameOf(value)})`)),
    atLeast,
  });
  if (value.kind === 'unknown') return open(0);
  if (value.kind === 'string') {
    const text = knownText(value);
    return text === undefined ? open(1) : number(characters(text).length);
  }
  if (value.kind === 'list' || value.kind === 'map') {
    const items = value.kind === 'list' ? value.items : [...value.entries.values()];
    return items.some(({ many }) => many) ? open(1) : number(items.length);
  }
  return fail('only a string or a collection has a length');
}
