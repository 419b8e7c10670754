import type { z } from 'zod';
import { renderCsv } from '../renderers/queries/csv.js';
import * as layouts from '../renderers/queries/listings.js';
import { parseArguments } from '../review/queries/arguments.js';
import type { Listing, Scope } from '../review/queries/basis.js';
import { searchAliases, searchCrossTenancy } from '../review/queries/cross-tenancy.js';
import * as schemas from '../review/queries/filter-schemas.js';
import { searchDynamicGroups, searchGroups, searchUsers } from '../review/queries/identities.js';
import { filterStatements } from '../review/queries/statements.js';
import { searchTags } from '../review/queries/tags.js';
import type { Workspace } from '../review/workspace/workspace.js';
import type { QueryFlags } from './query-options.js';
import { runQuery } from './query.js';

type Lookup = (
  path: string | undefined,
  flags: QueryFlags,
  typed: Record<string, unknown>,
) => Promise<void>;

export const LOOKUPS = {
  statements: lookup(schemas.statementFilterSchema, filterStatements, layouts.STATEMENTS),
  users: lookup(schemas.userFilterSchema, searchUsers, layouts.USERS),
  groups: lookup(schemas.groupFilterSchema, searchGroups, layouts.GROUPS),
  'dynamic-groups': lookup(
    schemas.dynamicGroupFilterSchema,
    searchDynamicGroups,
    layouts.DYNAMIC_GROUPS,
  ),
  tags: lookup(schemas.tagFilterSchema, searchTags, layouts.TAGS),
  'cross-tenancy': lookup(
    schemas.crossTenancyFilterSchema,
    searchCrossTenancy,
    layouts.CROSS_TENANCY,
  ),
  aliases: lookup(schemas.crossTenancyFilterSchema, searchAliases, layouts.ALIASES),
};

function lookup<Filter, Row>(
  schema: z.ZodType<Filter>,
  search: (workspace: Workspace, filter: Filter & Scope) => Listing<Row>,
  layout: layouts.Layout<Row>,
): Lookup {
  return async (path, flags, typed) => {
    // A value that was typed once is named in an error without an index.
    const given = Object.entries(typed)
      .filter(([, value]) => value !== undefined)
      .map(([field, value]) => [
        field,
        Array.isArray(value) && value.length === 1 ? value[0] : value,
      ]);
    const filter = parseArguments(schema, Object.fromEntries(given));
    await runQuery(path, flags, (workspace) => {
      const listing = search(workspace, { ...filter, tenancy: flags.tenancy });
      return {
        data: listing.rows,
        basis: listing,
        document: () => layouts.listingDocument(listing, layout),
        csv: () => renderCsv(listing.rows, ['tenancy', ...layout.fields]),
      };
    });
  };
}
