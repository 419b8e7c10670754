// Functions that treat each item by itself, and so keep its guards and take choices whole.
import { spend } from '../limits.js';
import { group } from '../loops.js';
import { entriesIn, fail, given, numberIn } from '../values/apply.js';
import { armsOf, lift, under, viableArms } from '../values/choice.js';
import { and, not, or, testOf, testOfGuard, valueOfTest, type Test } from '../values/conditions.js';
import { testEqual } from '../values/equality.js';
import { either, negation } from '../values/guards.js';
import { mapOf } from '../values/items.js';
import { nameOf, openNameOf, shorten } from '../values/names.js';
import { distinctItems, sortItems, toSet } from '../values/sets.js';
import { ALWAYS, isEmpty, isUnset, list, string, type Item, type Value } from '../values/value.js';
import type { Functions } from './types.js';

export const ITEMWISE: Functions = {
  concat: (lists) => listOf(lists.flatMap(entriesIn)),
  flatten: ([value]) => listOf(flatten(entriesIn(value))),
  compact: ([value]) => listOf(entriesIn(value).flatMap(unlessEmpty)),
  distinct: ([value]) => listOf(distinctItems(entriesIn(value))),
  reverse: ([value]) => listOf(entriesIn(value).toReversed()),
  sort: ([value]) => listOf(sortItems(entriesIn(value), false)),
  values: ([value]) => listOf(entriesIn(value)),
  keys: ([value]) => listOf(entriesIn(value).map((it) => ({ ...it, value: it.key }))),
  merge: (maps) =>
    mapOf(maps.flatMap((it) => (it.kind === 'null' && !it.setting ? [] : entriesIn(it)))),
  setunion: (sets) => toSet(sets.flatMap(entriesIn)),
  setintersection: ([first, ...others]) =>
    toSet(
      keep(first, (value) => others.map((it) => contains(it, value)).reduce(and, { ifTrue: [] })),
    ),
  setsubtract: ([first, second]) =>
    toSet(keep(first, (value) => not(contains(given(second), value)))),
  setproduct: (lists) => listOf(product(lists.map(entriesIn))),
  contains: ([collection, value]) => valueOfTest(contains(given(collection), given(value))),
  anytrue: ([value]) => valueOfTest(some(entriesIn(value), testOf)),
  alltrue: ([value]) => valueOfTest(not(some(entriesIn(value), (it) => not(testOf(it))))),
  transpose: ([value]) => {
    const pairs = entriesIn(value).flatMap(({ key, value: inner, when }) =>
      under(when, entriesIn(inner)).map((it) => ({ ...it, key: it.value, value: key })),
    );
    return mapOf(group(pairs));
  },
  // Which chunk a guarded item falls in matters little; that it is in one matters.
  chunklist: ([value, size]) => {
    const items = entriesIn(value);
    const length = numberIn(size) || items.length || 1;
    if (length < 1) fail('the size is negative');
    const chunks = Array.from({ length: Math.ceil(items.length / length) }, (_, index) =>
      items.slice(index * length, (index + 1) * length),
    );
    return listOf(
      chunks.map((it) => ({
        value: listOf(it),
        when: it.some(({ when }) => when.length === 0)
          ? ALWAYS
          : either(it.map(({ when }) => when)),
      })),
    );
  },
};

function listOf(items: readonly Item[]): Value {
  return { kind: 'list', items };
}

/** An unknown element may be a list or not: either way it stands for many. */
function flatten(items: readonly Item[]): Item[] {
  const flat: Item[] = [];
  const add = (item: Item): void => {
    spend(4);
    const { value } = item;
    const isOpen =
      value.kind === 'unknown' &&
      !value.isScalar &&
      (!value.member || value.member('*') !== undefined);
    if (isOpen && !value.member) return void flat.push({ ...item, many: true });
    if (!isOpen && !armsOf(value).some((arm) => arm.value.kind === 'list'))
      return void flat.push(item);
    const lists = value.kind === 'choice' ? lift([value], ([it]) => asList(given(it))) : value;
    for (const inner of under(item.when, entriesIn(lists))) {
      add(item.many ? { ...inner, many: true } : inner);
    }
  };
  items.forEach(add);
  return flat;
}

function asList(value: Value): Value {
  return value.kind === 'list' || value.failure?.certain ? value : list([value]);
}

function unlessEmpty(item: Item): readonly Item[] {
  return under(item.when, viableArms(item.value)).flatMap(({ value, when }) => {
    if (!isEmpty(value)) return { ...item, value, when };
    if (!isUnset(value)) return [];
    const name = `${openNameOf(value)} == ${nameOf(value.kind === 'null' ? { kind: 'null' } : string(''))}`;
    return under([{ name, holds: false, usual: false }], [{ ...item, value, when }]);
  });
}

function some(items: readonly Item[], test: (value: Value) => Test): Test {
  return items.reduce<Test>(
    (found, { value, when }) => {
      const present: Test =
        when.length === 0 ? { ifTrue: [] } : { ifTrue: when, ifFalse: [negation(when)] };
      return or(found, and(present, test(value)));
    },
    { ifFalse: [] },
  );
}

function contains(collection: Value, wanted: Value): Test {
  const equals = (value: Value): Test =>
    testOf(lift([value, wanted], ([a, b]) => valueOfTest(testEqual(given(a), given(b)))));
  const test = some(entriesIn(collection), equals);
  const isSettled = !test.ifTrue || !test.ifFalse;
  if (collection.kind !== 'unknown' && !(collection.setting && (isSettled || isUnset(collection))))
    return test;
  const usual =
    collection.setting && !isUnset(collection)
      ? Boolean(test.ifTrue)
      : collection.setting
        ? false
        : undefined;
  const name = shorten(`contains(${openNameOf(collection)}, ${nameOf(wanted)})`);
  return testOfGuard({ name, holds: true, usual });
}

function keep(collection: Value | undefined, test: (value: Value) => Test): Item[] {
  return entriesIn(collection).flatMap((item) => {
    const { ifTrue } = test(item.value);
    return ifTrue ? under(ifTrue, [item]) : [];
  });
}

function product(factors: (readonly Item[])[]): Item[] {
  spend(factors.reduce((size, { length }) => size * length, factors.length));
  const rows = factors.reduce<{ values: Value[]; item: Omit<Item, 'value'> }[]>(
    (partial, factor) =>
      partial.flatMap(({ values, item }) =>
        under(item.when, factor).map(({ value, when, many }) => ({
          values: [...values, value],
          item: { when, many: item.many || many },
        })),
      ),
    [{ values: [], item: { when: ALWAYS } }],
  );
  return rows.map(({ values, item }) => ({ ...item, value: list(values) }));
}
