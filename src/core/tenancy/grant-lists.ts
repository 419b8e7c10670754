// A grantee whose grants stay the same keeps the same list, across a change and from one review to
// the next. So what follows from a list is worked out once, and a survey costs little.
import type { Catalog } from '../catalog/types.js';
import { groupBy, remember, sameItems } from '../collections.js';
import { hasSymbol } from '../symbol.js';
import type { Grant, Tenancy } from './types.js';

export type GrantIndex = Pick<Tenancy, 'grants' | 'symbolicGrantees'>;

/** @param earlier lists to keep where they hold the same grants */
export function indexGrants(all: readonly Grant[], earlier?: Tenancy['grants']): GrantIndex {
  const grants: Map<string, readonly Grant[]> = groupBy(all, ({ grantee }) => grantee.id);
  earlier?.forEach((list, id) => {
    if (sameItems(list, grants.get(id) ?? [])) grants.set(id, list);
  });
  return { grants, symbolicGrantees: [...grants.keys()].filter(hasSymbol) };
}

/** Keeps a function's result with the list that it was given. */
export function byList<T>(
  derive: (grants: readonly Grant[], catalog: Catalog) => T,
): (grants: readonly Grant[], catalog: Catalog) => T {
  const results = new WeakMap<Catalog, WeakMap<readonly Grant[], T>>();
  return (grants, catalog) =>
    remember(
      remember(results, catalog, () => new WeakMap()),
      grants,
      () => derive(grants, catalog),
    );
}
