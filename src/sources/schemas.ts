// These files are stored by users: add optional keys, never change one.
import { z } from 'zod';
import type { Guardrail } from '../core/access/types.js';
import { VERBS } from '../core/language/ast.js';
import type { Scenario } from '../core/simulation/types.js';
import { parsePrincipalKey } from '../core/tenancy/principal-key.js';
import { WRITTEN_COMPARTMENT } from './readers/roots.js';

const text = z.string().trim().min(1);
const texts = z.array(text).min(1);
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const label = z.union([text, z.number().transform(String)]);

export const compartmentSchema = text.regex(WRITTEN_COMPARTMENT.pattern, WRITTEN_COMPARTMENT.hint);

const principalKey = text
  .refine((key) => parsePrincipalKey(key) !== undefined, {
    error: ({ input }) => `\`${String(input)}\` is not a principal key.`,
    params: {
      hint: 'Write it as `group:Default/Admins`, `user:Default/anita` or `service:None/faas`.',
    },
  })
  .describe('Such as `group:Default/Admins`.');

const whereContext = z
  .record(text, z.union([scalar, z.array(scalar)]))
  .describe('Values of variables, such as `request.region`.');

const definedTags = z.record(text, z.record(text, scalar)).describe('Namespace, key and value.');
const description = z.string().optional();

const policySchema = z.strictObject({
  name: label,
  description,
  compartment: compartmentSchema.default('ROOT').describe('Where the policy is attached.'),
  statements: z.array(z.string()),
});

const declaredCompartment = z.strictObject({
  path: text.regex(/^ROOT(?:\/[^/]+)+$/, { error: 'Write a path such as `ROOT/Apps/Prod`.' }),
  id: text.optional().describe('Its OCID. With one, a changed path is a move or a renaming.'),
  description,
  defined_tags: definedTags.optional(),
});

const identity = {
  name: label,
  domain: text.default('Default'),
  id: text.optional().describe('Its OCID.'),
  description,
  defined_tags: definedTags.optional(),
};

export const scenarioSchema = z
  .strictObject({
    name: label,
    principal_key: principalKey,
    member_of: z.array(principalKey).optional().describe('Further memberships.'),
    compartment_path: text,
    api_operation: text.optional().describe('Such as `ListBuckets`.'),
    permissions: z.array(text).optional().describe('Overrides what the operation needs.'),
    where_context: whereContext.optional(),
    checked_statements: z.array(text).optional().describe('Only these `internal_id`s count.'),
    expect: z.enum(['allow', 'deny']).optional(),
  })
  .refine(({ api_operation, permissions }) => Boolean(api_operation ?? permissions?.length), {
    error: 'A scenario needs an `api_operation` or `permissions`.',
    params: { hint: 'Add one, such as `api_operation: ListBuckets`.' },
  }) satisfies z.ZodType<Scenario>;

const accessSelectorSchema = z
  .strictObject({
    permissions: texts.optional(),
    operations: texts.optional(),
    verb: z.enum(VERBS).optional(),
    resource_type: text.optional(),
    compartment_path: compartmentSchema.optional().describe('This compartment and all below it.'),
    where_context: whereContext.optional(),
  })
  .refine(
    ({ permissions, operations, verb, resource_type }) =>
      Boolean(verb) === Boolean(resource_type) && Boolean(permissions ?? operations ?? verb),
    {
      error: 'A guardrail must say which access it is about.',
      params: { hint: 'Give `permissions`, `operations`, or both `verb` and `resource_type`.' },
    },
  );

const guardrailSchema = z
  .strictObject({
    name: label,
    never: accessSelectorSchema.optional().describe('Access that nobody may have.'),
    always: accessSelectorSchema.optional().describe('Access that `principals` must keep.'),
    principals: z.array(principalKey).min(1).optional().describe('Whom the rule is about.'),
    except: z.array(principalKey).optional().describe('Whom `never` leaves out.'),
  })
  .transform(({ name, never, always, ...who }, context): Guardrail => {
    if (never && !always) return { name, never, ...who };
    const { principals, except } = who;
    if (always && !never && principals && !except) return { name, always, principals };
    const [message, hint] =
      Boolean(never) === Boolean(always)
        ? ['A guardrail needs either `never` or `always`.', 'Give exactly one of them.']
        : [
            'An `always` guardrail has `principals` and no `except`.',
            'List who must keep the access.',
          ];
    context.addIssue({ code: 'custom', message, params: { hint } });
    return z.NEVER;
  });

/** A file of policies, scenarios and guardrails, in any mix. */
export const sourceFileSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1).optional(),
  tenancy: text.optional().describe('The configured tenancy of its scenarios and guardrails.'),
  policies: z.array(policySchema).nullish(),
  compartments: z.array(declaredCompartment).nullish(),
  groups: z
    .array(
      z.strictObject({ ...identity, members: z.array(label).nullish().describe('User names.') }),
    )
    .nullish(),
  dynamic_groups: z.array(z.strictObject({ ...identity, matching_rule: text })).nullish(),
  scenarios: z.array(scenarioSchema).nullish(),
  guardrails: z.array(guardrailSchema).nullish(),
});

export type SourceFile = z.output<typeof sourceFileSchema>;
