import { compareText, groupBy } from '../../../core/collections.js';
import { either } from './guards.js';
import { nameOf } from './names.js';
import { knownText } from './text.js';
import type { Item, Kind } from './value.js';

/** The first of each value, there whenever any of its copies is. */
export function distinctItems(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ value }) => nameOf(value)).values()].map((same) => ({
    ...(same[0] as Item),
    when: either(same.map(({ when }) => when)),
  }));
}

export function toSet(items: readonly Item[]): Kind<'list'> {
  return { kind: 'list', items: sortItems(distinctItems(items), true), isSet: true };
}

export function sortItems(items: readonly Item[], numerically: boolean): Item[] {
  return items
    .map((item) => ({ item, text: knownText(item.value) ?? `\uffff${nameOf(item.value)}` }))
    .sort(({ item: { value: a }, text }, { item: { value: b }, text: other }) =>
      numerically && a.kind === 'number' && b.kind === 'number'
        ? a.value - b.value
        : compareText(text, other),
    )
    .map(({ item }) => item);
}
