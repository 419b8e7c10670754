type Data = Record<string, unknown>;

/**
 * Whether two values would give the same JSON, the order of keys aside. Parts that they share are
 * not looked into, which makes it many times as quick as `isDeepStrictEqual` on two commits.
 *
 * @param ignored a key that does not count, at any depth
 */
export function sameData(a: unknown, b: unknown, ignored?: string): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => sameData(item, b[at], ignored));
  }
  for (const key in a) {
    if (key !== ignored && !sameData((a as Data)[key], (b as Data)[key], ignored)) return false;
  }
  for (const key in b) {
    if (key !== ignored && !Object.hasOwn(a, key) && (b as Data)[key] !== undefined) return false;
  }
  return Array.isArray(a) === Array.isArray(b);
}
