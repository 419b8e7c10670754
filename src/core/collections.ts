/** Items by key, in first-seen order. `Map.groupBy` needs Node 21. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const first = new Map<unknown, T>();
  for (const item of items) remember(first, keyOf(item), () => item);
  return [...first.values()];
}

/** For long lists: `flat` and `flatMap` copy item by item, and take many times as long. */
export function concat<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The stored value for a key, made on first use. */
export function remember<K, V>(store: Store<K, V>, key: K, make: () => NoInfer<V>): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

/** A value with all that it was worked out from. */
export interface Derived<V> {
  basis: readonly unknown[];
  value: V;
}

/** Like `remember`, but the value is made again when any part of its basis is another. */
export function recall<K, V>(
  store: Store<K, Derived<V>>,
  key: K,
  basis: readonly unknown[],
  make: () => NoInfer<V>,
): V {
  let last = store.get(key);
  if (!last || !sameItems(last.basis, basis)) store.set(key, (last = { basis, value: make() }));
  return last.value;
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Orders by code unit, so that output is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
