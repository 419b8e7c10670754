import type { Tags } from './declarations.js';
import type { DefinedTags } from './snapshot.js';

export function flattenTags(tags: DefinedTags = {}): Tags {
  return Object.fromEntries(
    Object.entries(tags).flatMap(([namespace, keys]) =>
      Object.entries(keys).map(([key, value]) => [`${namespace}.${key}`, value]),
    ),
  );
}

/** The captured tags, less those that the repository used to set, with those that it sets now. */
export function replaceTags(captured: Tags, former: Tags = {}, current: Tags = {}): Tags {
  const managed = new Set(Object.keys({ ...former, ...current }).map((key) => key.toLowerCase()));
  const kept = Object.entries(captured).filter(([key]) => !managed.has(key.toLowerCase()));
  return { ...Object.fromEntries(kept), ...current };
}

/** The values of one tag, given as `namespace.key` in lower case, on any of the holders. */
export function tagValues(holders: readonly { tags: Tags }[], tag: string): string[] {
  return holders.flatMap(({ tags }) =>
    Object.entries(tags).flatMap(([key, value]) => (key.toLowerCase() === tag ? value : [])),
  );
}

export function sameTags(a: Tags, b: Tags): boolean {
  const text = (tags: Tags): string => JSON.stringify(Object.entries(tags).sort()).toLowerCase();
  return a === b || text(a) === text(b);
}
