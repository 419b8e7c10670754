/** Stands for an entry's value, so that very short keys cannot pile up. */
const ENTRY_SIZE = 50;

/**
 * Remembers results until the keys add up to `capacity` characters, then starts afresh. On paths
 * taken once a statement, keeping an LRU's order would cost more than it saves.
 */
export function memoize<T>(capacity: number, make: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  let size = 0;
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = make(key);
    if (size >= capacity) {
      results.clear();
      size = 0;
    }
    size += key.length + ENTRY_SIZE;
    results.set(key, result);
    return result;
  };
}

/** Makes the value on first use. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
