// The flag for each field of each filter. `--help` loads this file, so it imports nothing heavy.
import type { Command } from 'commander';
import type {
  CrossTenancyFilter,
  DynamicGroupFilter,
  GroupFilter,
  StatementFilter,
  TagFilter,
  UserFilter,
} from '../review/queries/filter-schemas.js';
import { repeatable } from './query-options.js';

export type FilterFlags<Filter = Record<string, unknown>> = {
  [Field in keyof Filter]?: [flag: string, description: string];
};

const DOMAIN: FilterFlags<UserFilter> = { domain_name: ['--domain <name>', 'the identity domain'] };

export const USER_FILTERS: FilterFlags<UserFilter> = {
  search: ['--name <text>', 'part of the name, or a whole e-mail address'],
  ...DOMAIN,
  user_ocid: ['--ocid <text>', 'part of the OCID'],
  group: ['--group <name>', 'is in this group'],
};

export const GROUP_FILTERS: FilterFlags<GroupFilter> = {
  group_name: ['--name <text>', 'part of the name'],
  ...DOMAIN,
  group_ocid: ['--ocid <text>', 'part of the OCID'],
  user: ['--user <name>', 'has this member'],
};

export const DYNAMIC_GROUP_FILTERS: FilterFlags<DynamicGroupFilter> = {
  dynamic_group_name: ['--name <text>', 'part of the name'],
  ...DOMAIN,
  dynamic_group_ocid: ['--ocid <text>', 'part of the OCID'],
  matching_rule: ['--rule <text>', 'part of the matching rule'],
};

export const TAG_FILTERS: FilterFlags<TagFilter> = {
  tag_namespace: ['--tag-namespace <text>', 'tests a tag of this namespace'],
  tag_key: ['--tag-key <text>', 'tests a tag with this key'],
  tag_value: ['--tag-value <text>', 'compares a tag with this value'],
  tag_operator: ['--tag-operator <operator>', 'such as =, != or in'],
  tag_access_type: ['--tag-of <text>', 'whose tag, such as request.principal.group'],
};

export const CROSS_TENANCY_FILTERS: FilterFlags<CrossTenancyFilter> = {
  alias: ['--alias <text>', 'part of an alias, or of the OCID that it stands for'],
  direction: ['--direction <word>', 'admit or endorse'],
};

export const STATEMENT_FILTERS: FilterFlags<StatementFilter> = {
  action: [
    '--action <word>',
    'allow, deny, define, endorse, admit, or unknown if it does not parse',
  ],
  verb: ['--verb <verb>', 'inspect, read, use or manage, as written'],
  resource: ['--resource <text>', 'part of the resource type as written'],
  permission: ['--permission <name>', 'covers this permission, by its verb or by name'],
  statement_text: ['--text <text>', 'part of the statement'],
  policy_name: ['--policy <text>', "part of the policy's name"],
  file: ['--file <text>', "part of the file's path"],
  effective_path: ['--compartment <path>', 'applies in this compartment, by inheritance too'],
  compartment_path: ['--attached-to <path>', 'its policy is at or below this path; or ROOTONLY'],
  location: ['--location <text>', 'part of the location as written, or `tenancy`'],
  principal_key: ['--principal <key>', 'applies to this principal, through any-user too'],
  exact_groups: ['--group <name>', 'names this group, by name or OCID'],
  exact_dynamic_groups: ['--dynamic-group <name>', 'names this dynamic group'],
  exact_users: ['--user <name>', 'names a group of this user'],
  subject_type: ['--subject-type <type>', 'group, dynamic-group, service, any-user or any-group'],
  subject: ['--subject <text>', 'part of the subject'],
  conditions: ['--condition <text>', 'part of the where clause'],
  ...TAG_FILTERS,
};

export function withFilters(command: Command, filters: FilterFlags): Command {
  for (const flag of Object.values(filters)) if (flag) command.addOption(repeatable(...flag));
  return command.addHelpText(
    'after',
    '\nEvery filter must match. Repeat one for any of several values.',
  );
}

/** What was typed, by the filter's own field names. */
export function filterOf(filters: FilterFlags, flags: object): Record<string, unknown> {
  const typed = new Map<string, unknown>(Object.entries(flags));
  return Object.fromEntries(
    Object.entries(filters).map(([field, flag]) => [
      field,
      flag && typed.get(repeatable(...flag).attributeName()),
    ]),
  );
}
