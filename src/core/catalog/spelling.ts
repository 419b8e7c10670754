/**
 * The known name that a type's name stands for. Oracle's pages and stacks write `bucket` beside
 * `buckets` and `key-delegates` beside `key-delegate`, so either number means the same type.
 */
export function knownSpelling(
  name: string,
  isKnown: (name: string) => boolean,
): string | undefined {
  if (isKnown(name)) return name;
  return otherNumbers(name).find((other) => isKnown(other) && !other.endsWith('-family'));
}

function otherNumbers(name: string): string[] {
  if (name.endsWith('ss')) return [`${name}es`];
  if (name.endsWith('s')) return [name.slice(0, -1), name.replace(/ies$/, 'y')];
  return [`${name}s`, name.replace(/y$/, 'ies')];
}
