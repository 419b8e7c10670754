import type { Catalog, Operation } from '../catalog/types.js';
import { uniqueBy } from '../collections.js';
import { nearest } from '../nearest.js';
import { permissionName } from './coverage.js';
import type { Scenario } from './types.js';

/**
 * What a request needs: one entry, or several when services share the operation's name. Text
 * says why there is none.
 */
export function findNeeds(
  { api_operation, permissions }: Pick<Scenario, 'api_operation' | 'permissions'>,
  catalog: Catalog,
): readonly Operation[] | string {
  const name = api_operation?.slice(api_operation.indexOf(':') + 1) ?? '';
  if (permissions?.length) {
    return [{ name, service: '', alternatives: [permissions.map(permissionName)] }];
  }
  if (!api_operation) return 'A request needs an `api_operation` or `permissions`.';
  const operations = catalog.findOperations(api_operation);
  if (operations.length > 0) return uniqueBy(operations, (it) => JSON.stringify(it.alternatives));
  const close = nearest(
    name,
    catalog.operations().map((operation) => operation.name),
  );
  const hint = close ? `Did you mean \`${close}\`?` : 'List what it needs in `permissions`.';
  return `The catalog has no operation \`${api_operation}\`. ${hint}`;
}

/** Says so if neither the catalog nor its stand-ins hold a permission. */
export function unlistedPermission(permission: string, catalog: Catalog): string | undefined {
  if (catalog.permissions().has(permission) || permission !== permission.toUpperCase())
    return undefined;
  const close = nearest(permission, catalog.permissions().keys());
  return `The catalog has no permission \`${permission}\`.${close ? ` Did you mean \`${close}\`?` : ''}`;
}
