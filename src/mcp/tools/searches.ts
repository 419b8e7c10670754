import { z } from 'zod';
import type { Listing, Scope } from '../../review/queries/basis.js';
import { searchAliases, searchCrossTenancy } from '../../review/queries/cross-tenancy.js';
import * as filters from '../../review/queries/filter-schemas.js';
import { searchDynamicGroups, searchGroups, searchUsers } from '../../review/queries/identities.js';
import { filterStatements } from '../../review/queries/statements.js';
import { searchTags } from '../../review/queries/tags.js';
import type { Workspace } from '../../review/workspace/workspace.js';
import { pageArguments, pageFields, pageOf, warned, warningFields, type Page } from '../paging.js';
import { maybeText, statementRow, texts } from '../rows.js';
import { defineTool, tenancyArgument, type Tool } from '../tool.js';

interface Search<Filter extends z.ZodObject, Row extends z.ZodObject> extends Pick<
  Tool,
  'name' | 'description'
> {
  filter: Filter;
  /** The name of the list in the answer, and its items. */
  rows: [string, Row];
  find: (workspace: Workspace, filter: z.output<Filter> & Scope) => Listing<z.input<Row>>;
}

const identity = z.object({ principal_key: z.string(), domain_name: maybeText });

export const SEARCH_TOOLS: Tool[] = [
  search({
    name: 'filter_policy_statements',
    description: 'Finds policy statements, prospective ones included.',
    filter: filters.statementFilterSchema,
    rows: ['statements', statementRow],
    find: filterStatements,
  }),
  search({
    name: 'search_users',
    description: 'Finds users, with their groups. `group` gives the members of a group.',
    filter: filters.userFilterSchema,
    rows: [
      'users',
      identity.extend({ user_name: z.string(), user_ocid: maybeText, groups: texts }),
    ],
    find: searchUsers,
  }),
  search({
    name: 'search_groups',
    description: 'Finds groups. `user` gives the groups of a user.',
    filter: filters.groupFilterSchema,
    rows: [
      'groups',
      identity.extend({
        group_name: z.string(),
        group_ocid: maybeText,
        user_count: z.int().nullable(),
        statement_count: z.int(),
      }),
    ],
    find: searchGroups,
  }),
  search({
    name: 'search_dynamic_groups',
    description: 'Finds dynamic groups, with their matching rules.',
    filter: filters.dynamicGroupFilterSchema,
    rows: [
      'dynamic_groups',
      identity.extend({
        dynamic_group_name: z.string(),
        dynamic_group_ocid: maybeText,
        matching_rule: maybeText,
        in_use: z.boolean().nullable(),
      }),
    ],
    find: searchDynamicGroups,
  }),
  search({
    name: 'search_tag_based_statements',
    description:
      'Finds each test of a tag in a statement, and the groups or compartments that carry the tag.',
    filter: filters.tagFilterSchema,
    rows: [
      'statements',
      statementRow.extend({
        tag_namespace: z.string(),
        tag_key: z.string(),
        tag_condition: z.string(),
        tagged: texts,
      }),
    ],
    find: searchTags,
  }),
  search({
    name: 'list_cross_tenancy_aliases',
    description:
      'Finds the aliases that `define` statements give to tenancies, groups and compartments.',
    filter: filters.crossTenancyFilterSchema.pick({ alias: true }),
    rows: [
      'aliases',
      z.object({ alias: z.string(), type: z.string(), ocid: z.string(), statement_count: z.int() }),
    ],
    find: searchAliases,
  }),
  search({
    name: 'filter_cross_tenancy_statements',
    description: 'Finds `admit` and `endorse` statements, with the other tenancy of each.',
    filter: filters.crossTenancyFilterSchema,
    rows: [
      'statements',
      statementRow.extend({ other_tenancy: maybeText, other_tenancy_ocid: maybeText }),
    ],
    find: searchCrossTenancy,
  }),
];

function search<Filter extends z.ZodObject, Row extends z.ZodObject>(
  definition: Search<Filter, Row>,
): Tool {
  const {
    name,
    description,
    filter,
    rows: [list, row],
    find,
  } = definition;
  return defineTool({
    name,
    description: `${description} Every field must match; of a list, any item may. Case does not count.`,
    input: filter.extend({ ...tenancyArgument, ...pageArguments }),
    output: z
      .object({ ...warningFields, ...pageFields })
      .extend<z.ZodRawShape>({ [list]: z.array(row) }),
    run(args, { workspace }) {
      const question = args as z.output<Filter> & Scope & Page;
      const listing = find(workspace, question);
      return { ...warned(listing), ...pageOf({ [list]: listing.rows }, question) };
    },
  });
}
