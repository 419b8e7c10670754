// The config is stored by users: add optional keys, never change one.
import { z } from 'zod';
import { DEFAULT_LIMITS, SEVERITIES } from '../checks/types.js';

const text = z.string().min(1);
const texts = z.array(text);
const limit = (fallback: number): z.ZodDefault<z.ZodInt> => z.int().positive().default(fallback);

const snapshotLocation = z
  .union([
    text,
    z.strictObject({ repository: text, path: text, ref: text.optional() }),
    z.strictObject({ region: text, namespace: text, bucket: text, object: text }),
  ])
  .describe('A file in this repository, a file in another one, or an Object Storage object.');

const gate = z.strictObject({
  fail_on: z
    .enum([...SEVERITIES, 'never'])
    .default('high')
    .describe('The lowest severity of a new finding that fails the check.'),
  new_access: z
    .enum(['pass', 'approve'])
    .default('pass')
    .describe('Whether any gained access needs approval.'),
  unread_modules: z
    .enum(['known', 'all', 'none'])
    .default('known')
    .describe('Which changed remote OCI modules block: by default, those known to write policies.'),
});

const ignore = z
  .strictObject({
    id: text.optional().describe("A finding's id."),
    rule: text.optional(),
    file: text.optional().describe('A glob.'),
    policy: text.optional().describe("A policy's name."),
    statement: text.optional().describe('A statement; case and spacing do not matter.'),
    reason: text,
    expires: z.iso.date().optional().describe('The last day on which it applies, in UTC.'),
  })
  .refine((entry) => entry.id !== undefined || entry.rule !== undefined, {
    error: 'An ignore needs an `id` or a `rule`.',
  });

const permissionsByVerb = z.strictObject({
  inspect: texts.optional(),
  read: texts.optional(),
  use: texts.optional(),
  manage: texts.optional(),
});

export const configSchema = z.strictObject({
  version: z.literal(1).default(1),
  paths: texts.default([]).describe('Folders or globs to review; all of them if empty.'),
  exclude: texts.default([]).describe('Folders or globs to leave out.'),
  snapshot: snapshotLocation.optional(),
  snapshot_max_age_days: z.number().positive().default(7),
  tenancies: z
    .array(
      z.strictObject({ name: text, paths: texts.min(1), snapshot: snapshotLocation.optional() }),
    )
    .default([])
    .describe('Stacks under the paths of one entry share a tenancy.'),
  gate: gate.prefault({}),
  rules: z
    .record(text, z.enum([...SEVERITIES, 'off']))
    .default({})
    .describe('A severity, or `off`, for a rule.'),
  limits: z
    .strictObject({
      statements_per_policy: limit(DEFAULT_LIMITS.statements_per_policy),
      statements_per_path: limit(DEFAULT_LIMITS.statements_per_path),
      policies: limit(DEFAULT_LIMITS.policies),
      compartment_depth: limit(DEFAULT_LIMITS.compartment_depth),
    })
    .prefault({}),
  ignore: z.array(ignore).default([]),
  approval: z
    .strictObject({ users: texts.default([]), teams: texts.default([]) })
    .prefault({})
    .describe('Who may approve. With neither users nor teams, repository admins may.'),
  suggestions: z.boolean().default(false).describe('Post fixes as GitHub suggestions.'),
  terraform: z
    .array(
      z.strictObject({
        path: text.describe("A root module's folder, or a glob."),
        variables: z.record(text, z.unknown()).optional(),
        var_files: texts.optional().describe("Relative to the repository's root."),
      }),
    )
    .default([]),
  catalog: z
    .strictObject({
      resource_types: z.record(text, permissionsByVerb).optional(),
      families: z.record(text, texts).optional(),
      operations: z.record(text, texts).optional(),
    })
    .optional()
    .describe('Resource types, families and operations that the built-in catalog lacks.'),
});

export type Config = z.output<typeof configSchema>;
