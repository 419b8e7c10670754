// A field that is absent or empty lets everything through. Letter case never counts.

export type Wanted<T> = T | readonly T[] | undefined;
type Texts = string | null | undefined | readonly (string | null | undefined)[];

export function listOf<T>(wanted: Wanted<T>): readonly T[] {
  if (wanted === undefined) return [];
  return Array.isArray(wanted) ? wanted : [wanted as T];
}

export function anyOf<T>(wanted: Wanted<T>, test: (one: T) => boolean): boolean {
  const list = listOf(wanted);
  return list.length === 0 || list.some(test);
}

export function hasPart(texts: Texts, wanted: Wanted<string>): boolean {
  return anyOf(wanted, (part) => evened(texts).some((text) => text.includes(even(part))));
}

export function isOneOf(texts: Texts, wanted: Wanted<string>): boolean {
  return anyOf(wanted, (whole) => evened(texts).includes(even(whole)));
}

function evened(texts: Texts): string[] {
  return [texts].flat().flatMap((text) => (text ? even(text) : []));
}

function even(text: string): string {
  return text.toLowerCase().replaceAll(/\s+/g, ' ');
}
