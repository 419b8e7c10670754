import { compareText, groupBy, remember } from '../collections.js';
import type { Verb } from '../language/ast.js';
import { memoize, once } from '../memoize.js';
import { allOperations, splitOperationName, typeEntries } from './data.js';
import { expandType, indexTypes, keepLowest, ownPermissions, type TypeIndex } from './expand.js';
import { CATALOG_DATE } from './generated/data.js';
import { knownSpelling } from './spelling.js';
import type { Catalog, CatalogExtension, ResourceType } from './types.js';

/** In characters of extensions. A server sees one for each repository, and keeps a few dozen. */
const CACHE_SIZE = 4000;

const catalogOf = memoize(CACHE_SIZE, (json) =>
  createCatalog(JSON.parse(json) as CatalogExtension),
);

/** Extensions with the same content give the same catalog. */
export function loadCatalog(extension: CatalogExtension = {}): Catalog {
  const { resource_types = {}, families = {}, operations = {} } = extension;
  return catalogOf(JSON.stringify({ resource_types, families, operations }));
}

function createCatalog(extension: CatalogExtension): Catalog {
  const index = indexTypes(typeEntries(extension));
  const expanded = new Map<string, ResourceType | undefined>();
  const operations = once(() => allOperations(extension));
  const operationsByName = once(() => groupBy(operations(), ({ name }) => name.toLowerCase()));

  function type(text: string): ResourceType | undefined {
    const name = knownSpelling(text.toLowerCase(), (spelling) => index.has(spelling));
    return name === undefined ? undefined : remember(expanded, name, () => expandType(name, index));
  }

  return {
    date: CATALOG_DATE,
    type,
    types: once(() => [...index.keys()].sort(compareText).flatMap((name) => type(name) ?? [])),
    permissions: once(() => lowestVerbs(index)),
    findOperations(text) {
      const { name, service } = splitOperationName(text);
      const named = operationsByName().get(name.toLowerCase()) ?? [];
      return service ? named.filter((operation) => operation.service === service) : named;
    },
    operations,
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
