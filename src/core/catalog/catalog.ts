import { LRUCache } from 'lru-cache';
import { compareText, groupBy, remember } from '../collections.js';
import type { Verb } from '../language/ast.js';
import { catalogData, splitOperationName, type CatalogData } from './data.js';
import { expandType, indexTypes, keepLowest, ownPermissions, type TypeIndex } from './expand.js';
import type { Catalog, CatalogExtension, ResourceType } from './types.js';

/** A server sees one extension for each repository, so only the latest are kept. */
const catalogs = new LRUCache<string, Catalog>({ max: 32 });

/** Extensions with the same content give the same catalog. */
export function loadCatalog(extension: CatalogExtension = {}): Catalog {
  const { resource_types = {}, families = {}, operations = {} } = extension;
  const key = JSON.stringify([resource_types, families, operations]);
  return remember<string, Catalog>(catalogs, key, () =>
    createCatalog(catalogData(structuredClone(extension))),
  );
}

function createCatalog(data: CatalogData): Catalog {
  const index = indexTypes(data.types);
  const expanded = new Map<string, ResourceType | undefined>();
  const operationsByName = once(() => groupBy(data.operations, ({ name }) => name.toLowerCase()));

  function type(text: string): ResourceType | undefined {
    const name = text.toLowerCase();
    return index.has(name) ? remember(expanded, name, () => expandType(name, index)) : undefined;
  }

  return {
    date: data.date,
    type,
    types: once(() => [...index.keys()].sort(compareText).flatMap((name) => type(name) ?? [])),
    permissions: once(() => lowestVerbs(index)),
    findOperations(text) {
      const { name, service } = splitOperationName(text);
      const named = operationsByName().get(name.toLowerCase()) ?? [];
      return service ? named.filter((operation) => operation.service === service) : named;
    },
    operations: () => data.operations,
  };
}

function lowestVerbs(index: TypeIndex): Map<string, Verb> {
  const verbs = new Map<string, Verb>();
  for (const entry of [...index.values()].flat()) {
    for (const [permission, verb] of ownPermissions(entry, index)) {
      keepLowest(verbs, permission, verb);
    }
  }
  return verbs;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
