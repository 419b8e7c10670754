import { z } from 'zod';
import { loadCatalog } from '../../core/catalog/catalog.js';
import type { Catalog } from '../../core/catalog/types.js';
import { VERBS } from '../../core/language/ast.js';
import { searchOperations, searchPermissions, searchTypes } from '../../review/queries/catalog.js';
import { pageArguments, pageFields, pageOf } from '../paging.js';
import { texts } from '../rows.js';
import { defineTool, type Tool } from '../tool.js';

const verb = z.enum(VERBS);

export const CATALOG_TOOLS = [
  lookup('lookup_resource_type', 'a resource type or family: what each verb adds', searchTypes, {
    members: texts,
    permissions: z.record(verb, texts),
  }),
  lookup(
    'lookup_permission',
    'a permission: the verbs and types that grant it',
    searchPermissions,
    {
      granted_by: z.array(z.object({ resource_type: z.string(), verb })),
      operations: texts,
    },
  ),
  lookup('lookup_operation', 'an API operation: the permissions that it needs', searchOperations, {
    service: z.string(),
    alternatives: z.array(texts).describe('All the permissions of any one are enough.'),
  }),
];

function lookup(
  name: string,
  what: string,
  find: (catalog: Catalog, name: string) => readonly { name: string }[],
  fields: z.ZodRawShape,
): Tool {
  return defineTool({
    name,
    description: `Looks up ${what}. Part of a name finds every name that holds it.`,
    input: z.strictObject({ name: z.string().trim().min(1), ...pageArguments }),
    output: z.object({
      catalog_date: z.string(),
      ...pageFields,
      matches: z.array(z.object({ ...fields, name: z.string() })),
    }),
    run(args, { workspace }) {
      const catalog = workspace.sites[0]?.catalog ?? loadCatalog();
      return { catalog_date: catalog.date, ...pageOf({ matches: find(catalog, args.name) }, args) };
    },
  });
}
