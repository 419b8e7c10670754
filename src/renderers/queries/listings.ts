import type { Listing } from '../../review/queries/basis.js';
import type { AliasRow, CrossTenancyRow } from '../../review/queries/cross-tenancy.js';
import type { DynamicGroupRow, GroupRow, UserRow } from '../../review/queries/identities.js';
import type { TagRow } from '../../review/queries/tags.js';
import type { StatementRow } from '../../review/types.js';
import { BREAK, code, join, prose, some, styled, type Document, type Inline } from '../document.js';
import { namesTenancy } from '../parts/context.js';
import { compartment, principal, source } from '../parts/names.js';
import { count, number } from '../words.js';
import { answerDocument } from './answer.js';

/** How one kind of row is shown. */
export interface Layout<Row> {
  noun: string;
  columns: Record<string, (row: Row) => Inline>;
  /** The fields that CSV holds. */
  fields: (keyof Row & string)[];
}

const MOST_NAMES = 8;

export function listingDocument<Row>(
  listing: Listing<Row>,
  { noun, columns }: Layout<Row>,
): Document {
  const several = namesTenancy(listing);
  const items = listing.rows.map((row) => [
    ...(several ? [code(row.tenancy)] : []),
    ...Object.values(columns).map((cell) => cell(row)),
  ]);
  const heads = [...(several ? ['Tenancy'] : []), ...Object.keys(columns)];
  return answerDocument(listing, {
    title: count(items.length, noun),
    sections: [{ title: '', display: 'bare', noun, columns: heads, items }],
  });
}

const STATEMENT_FIELDS = ['statement_text', 'policy_name', 'file', 'line'] as const;

export const STATEMENTS: Layout<StatementRow> = {
  noun: 'statement',
  columns: {
    Where: source,
    'Applies in': ({ effective_path }) => effective_path !== null && compartment(effective_path),
    Statement: statement,
  },
  fields: [
    ...STATEMENT_FIELDS,
    'internal_id',
    'compartment_path',
    'effective_path',
    'parsed',
    'valid',
    'invalid_reasons',
    'action',
    'subject_type',
    'principal_keys',
    'verb',
    'resource',
    'permissions',
    'conditions',
    'exists_when',
  ],
};

export const USERS: Layout<UserRow> = {
  noun: 'user',
  columns: {
    User: ({ user_name }) => code(user_name),
    Domain: ({ domain_name }) => domain_name ?? '',
    Groups: ({ groups }) => join(groups.map(principal), ', '),
  },
  fields: ['principal_key', 'domain_name', 'user_name', 'user_ocid', 'groups'],
};

export const GROUPS: Layout<GroupRow> = {
  noun: 'group',
  columns: {
    Group: ({ group_name }) => code(group_name),
    Domain: ({ domain_name }) => domain_name ?? '',
    Users: ({ user_count }) => (user_count === null ? 'unknown' : number(user_count)),
    Statements: ({ statement_count }) => number(statement_count),
  },
  fields: [
    'principal_key',
    'domain_name',
    'group_name',
    'group_ocid',
    'user_count',
    'statement_count',
  ],
};

export const DYNAMIC_GROUPS: Layout<DynamicGroupRow> = {
  noun: 'dynamic group',
  columns: {
    'Dynamic group': ({ dynamic_group_name }) => code(dynamic_group_name),
    Domain: ({ domain_name }) => domain_name ?? '',
    'In use': ({ in_use }) => (in_use === null ? 'unknown' : in_use ? 'yes' : 'no'),
    'Matching rule': ({ matching_rule }) => (matching_rule ? code(matching_rule) : 'unknown'),
  },
  fields: [
    'principal_key',
    'domain_name',
    'dynamic_group_name',
    'dynamic_group_ocid',
    'matching_rule',
    'in_use',
    'statement_count',
  ],
};

export const TAGS: Layout<TagRow> = {
  noun: 'tag test',
  columns: {
    Tag: ({ tag_namespace, tag_key }) => code(`${tag_namespace}.${tag_key}`),
    Of: ({ tag_access_type }) => tag_access_type,
    'Carried by': ({ tagged }) => some(tagged.map(code), MOST_NAMES, BREAK),
    Where: source,
    Statement: statement,
  },
  fields: [
    'tag_access_type',
    'tag_namespace',
    'tag_key',
    'tag_operator',
    'tag_values',
    'tagged',
    ...STATEMENT_FIELDS,
  ],
};

export const CROSS_TENANCY: Layout<CrossTenancyRow> = {
  noun: 'cross-tenancy statement',
  columns: {
    'Other tenancy': ({ other_tenancy, other_tenancy_ocid }) =>
      join(
        [other_tenancy, other_tenancy_ocid].map((name) => name !== null && code(name)),
        BREAK,
      ),
    Where: source,
    Statement: statement,
  },
  fields: ['direction', 'other_tenancy', 'other_tenancy_ocid', 'valid', ...STATEMENT_FIELDS],
};

export const ALIASES: Layout<AliasRow> = {
  noun: 'alias definition',
  columns: {
    Alias: ({ alias }) => code(alias),
    Type: ({ type }) => type,
    OCID: ({ ocid }) => code(ocid),
    Uses: ({ statement_count }) => number(statement_count),
    Where: source,
  },
  fields: ['alias', 'type', 'ocid', 'statement_count', 'policy_name', 'file', 'line'],
};

function statement({ statement_text, invalid_reasons, exists_when }: StatementRow): Inline {
  return join(
    [
      code(statement_text),
      ...invalid_reasons.map((reason) => [styled('bad', 'Invalid:'), ' ', prose(reason)]),
      exists_when.length > 0 && [
        styled('muted', 'Only if'),
        ' ',
        join(exists_when.map(code), ' and '),
      ],
    ],
    BREAK,
  );
}
