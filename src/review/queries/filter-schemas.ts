// Every field that is given must match. Where a field is a list, any one of its items may.
import { z } from 'zod';
import { VERBS } from '../../core/language/ast.js';

const text = z.string().trim().min(1);

function oneOrMore<Item extends z.ZodType>(
  item: Item,
  description: string,
): z.ZodOptional<z.ZodUnion<readonly [Item, z.ZodArray<Item>]>> {
  return z
    .union([item, z.array(item)])
    .optional()
    .describe(description);
}

const domain_name = oneOrMore(text, 'The identity domain, in full.');

export const userFilterSchema = z.strictObject({
  domain_name,
  search: oneOrMore(text, 'Part of the name, or a whole e-mail address.'),
  user_ocid: oneOrMore(text, 'Part of the OCID.'),
  group: oneOrMore(text, 'A group that the user is in: `Admins`, `Partners/Ops` or a key.'),
});

export const groupFilterSchema = z.strictObject({
  domain_name,
  group_name: oneOrMore(text, 'Part of the name.'),
  group_ocid: oneOrMore(text, 'Part of the OCID.'),
  user: oneOrMore(text, 'A member: `anita`, `Partners/ben` or a key.'),
});

export const dynamicGroupFilterSchema = z.strictObject({
  domain_name,
  dynamic_group_name: oneOrMore(text, 'Part of the name.'),
  dynamic_group_ocid: oneOrMore(text, 'Part of the OCID.'),
  matching_rule: oneOrMore(text, 'Part of the matching rule.'),
  in_use: z.boolean().optional().describe('Whether a statement names it.'),
});

export const tagFilterSchema = z.strictObject({
  tag_access_type: oneOrMore(
    text,
    'Whose tag, in part: `target.resource`, `request.principal.group`.',
  ),
  tag_namespace: oneOrMore(text, 'Part of the tag namespace.'),
  tag_key: oneOrMore(text, 'Part of the tag key.'),
  tag_value: oneOrMore(text, 'Part of a value that the tag is compared with.'),
  tag_operator: oneOrMore(text, 'Such as `=`, `!=`, `in`, `not in` or `sets-intersect`.'),
});

export const crossTenancyFilterSchema = z.strictObject({
  alias: oneOrMore(text, 'Part of an alias, or of the OCID that it stands for.'),
  direction: oneOrMore(
    z.enum(['admit', 'endorse']),
    '`admit` lets others in; `endorse` lets ours out.',
  ),
});

const domain = { domain_name: text.nullish() };
const principal = z.strictObject({
  principal_key: text.optional(),
  principal_type: text.optional(),
  ...domain,
  name: text.optional(),
  ocid: text.optional(),
});
const APPLIES = 'Statements that apply to this principal, through its groups and `any-user` too.';

export const statementFilterSchema = z.strictObject({
  action: oneOrMore(
    z.enum(['allow', 'deny', 'define', 'endorse', 'admit', 'unknown']),
    'The first word.',
  ),
  verb: oneOrMore(z.enum(VERBS), 'The verb as written.'),
  resource: oneOrMore(text, 'Part of the resource type as written.'),
  permission: oneOrMore(text, 'A permission that the statement covers, by its verb or by name.'),
  statement_text: oneOrMore(text, 'Part of the text.'),
  policy_name: oneOrMore(text, "Part of the policy's name."),
  file: oneOrMore(text, "Part of the file's path."),
  compartment_path: oneOrMore(
    text,
    'Attached at or below this path. `ROOTONLY` is the root alone.',
  ),
  location: oneOrMore(text, 'Part of the location as written, or `tenancy`.'),
  effective_path: oneOrMore(text, 'Applies in this compartment, by inheritance too.'),
  subject_type: oneOrMore(text, 'Such as `group`, `dynamic-group`, `service` or `any-user`.'),
  subject: oneOrMore(text, 'Part of the subject.'),
  principal_key: oneOrMore(text, APPLIES),
  principal_keys: oneOrMore(text, 'More of `principal_key`.'),
  principal: oneOrMore(principal, '`principal_key`, in parts.'),
  principals: oneOrMore(principal, 'More of `principal`.'),
  exact_groups: oneOrMore(
    z.union([text, z.strictObject({ ...domain, group_name: text })]),
    'Names this group, by name or OCID.',
  ),
  exact_dynamic_groups: oneOrMore(
    z.union([text, z.strictObject({ ...domain, dynamic_group_name: text })]),
    'Names this dynamic group.',
  ),
  exact_users: oneOrMore(
    z.union([text, z.strictObject({ ...domain, user_name: text })]),
    'Names a group of this user.',
  ),
  search_groups: groupFilterSchema.optional().describe('Names a group that this finds.'),
  search_dynamic_groups: dynamicGroupFilterSchema
    .optional()
    .describe('Names a dynamic group that this finds.'),
  search_users: userFilterSchema.optional().describe('Names a group of a user that this finds.'),
  conditions: oneOrMore(text, 'Part of the `where` clause.'),
  valid: z.boolean().optional(),
  ...tagFilterSchema.shape,
});

export type UserFilter = z.output<typeof userFilterSchema>;
export type GroupFilter = z.output<typeof groupFilterSchema>;
export type DynamicGroupFilter = z.output<typeof dynamicGroupFilterSchema>;
export type TagFilter = z.output<typeof tagFilterSchema>;
export type CrossTenancyFilter = z.output<typeof crossTenancyFilterSchema>;
export type StatementFilter = z.output<typeof statementFilterSchema>;
