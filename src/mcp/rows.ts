// The fields of each row that clients can rely on. A row may hold more.
import { z } from 'zod';
import { SEVERITIES } from '../checks/types.js';
import type { Access } from '../core/access/types.js';
import { VERBS } from '../core/language/ast.js';

/** A row's `summary` says the same as its permissions, of which there can be thousands. */
const MOST_PERMISSIONS = 50;

export const texts = z.array(z.string());
export const maybeText = z.string().nullable();
export const place = { file: z.string().nullish(), line: z.int().nullish() };

export const statementRow = z.object({
  tenancy: z.string(),
  internal_id: z.string(),
  statement_text: z.string(),
  parsed: z.boolean(),
  valid: z.boolean(),
  invalid_reasons: texts,
  policy_name: z.string(),
  compartment_path: z.string().describe('Where its policy is attached.'),
  effective_path: maybeText.describe('Where it applies.'),
  is_prospective: z.boolean().describe('From a file or a what-if, rather than the snapshot.'),
  action: z.string(),
  principal_keys: texts,
  conditions: maybeText,
  ...place,
});

export const holdingRow = z.object({
  principal_key: z.string(),
  certain: z.boolean(),
  doubts: texts,
  summary: z
    .array(
      z.union([
        z.object({ verb: z.enum(VERBS), type: z.string(), except: texts.optional() }),
        z.object({ permissions: texts }),
      ]),
    )
    .describe('The access, in verbs and resource types.'),
  permissions: texts.describe(`The first ${MOST_PERMISSIONS}.`),
  permission_count: z.int(),
  condition: z.string().optional(),
  causes: z.array(z.object({ kind: z.string(), text: z.string().optional(), ...place })),
});

export const accessRow = holdingRow.extend({ compartment_path: z.string(), except_paths: texts });
export const changeRow = accessRow.extend({ change: z.enum(['gained', 'lost']) });
export const verdict = z.enum(['unchanged', 'wider', 'narrower', 'mixed', 'undetermined']);

export const findingRow = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  hint: z.string().optional(),
  blocking: z.boolean(),
  ...place,
});

export function shortened<Row extends Pick<Access, 'permissions'>>(
  rows: readonly Row[],
): (Row & { permission_count: number })[] {
  return rows.map((row) => ({
    ...row,
    permissions: row.permissions.slice(0, MOST_PERMISSIONS),
    permission_count: row.permissions.length,
  }));
}
