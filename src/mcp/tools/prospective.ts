import { z } from 'zod';
import { InputError, type Problem } from '../../core/problem.js';
import { accessBasis } from '../../review/queries/basis.js';
import { prospectiveRows, reviewProspective } from '../../review/queries/prospective.js';
import type { StatementRow } from '../../review/types.js';
import { compartmentSchema } from '../../sources/schemas.js';
import { pageArguments, pageFields, pageOf, warned, warningFields } from '../paging.js';
import { changeRow, findingRow, shortened, statementRow, texts, verdict } from '../rows.js';
import { defineTool } from '../tool.js';

const text = z.string().trim().min(1);
const outcome = z.enum(['allow', 'deny', 'unknown']);

const draft = z.strictObject({
  statement_text: text.describe('One whole statement.'),
  compartment_path: compartmentSchema
    .optional()
    .describe('Where its policy is attached; `ROOT` if left out.'),
  description: z.string().optional(),
  policy_name: text.optional().describe('Give a `define` and the statements that use it one name.'),
  tenancy: text.optional().describe('The stack or configured tenancy that it joins.'),
});

const listed = z.object({ ...pageFields, statements: z.array(statementRow) });

const list = defineTool({
  name: 'list_prospective_statements',
  description: "Lists this client's prospective (what-if) statements.",
  input: z.strictObject(pageArguments),
  output: listed,
  run: (page, { workspace, statements }) =>
    pageOf({ statements: prospectiveRows(workspace, statements) }, page),
});

const set = defineTool({
  name: 'set_prospective_statements',
  description: 'Replaces all prospective statements. If any is invalid, nothing changes.',
  input: z.strictObject({ statements: z.array(draft), ...pageArguments }),
  list: 'statements',
  output: listed,
  changes: 'session',
  run(args, session) {
    const statements = session.propose(args.statements);
    refuseInvalid(statements);
    return pageOf({ statements }, args);
  },
});

const add = defineTool({
  name: 'add_prospective_statement',
  description:
    'Adds a what-if statement, which every other tool then counts, for this client alone. An invalid one is not added. Nothing is written to OCI or to a file.',
  input: draft,
  output: z.object({
    parsed: z.boolean(),
    valid: z.boolean(),
    invalid_reasons: texts,
    internal_id: z.string().optional(),
    normalized: statementRow.optional(),
    message: z.string(),
  }),
  changes: 'session',
  run(args, session) {
    const rows = session.propose([...session.statements, args]);
    const row = rows.at(-1);
    if (!row?.valid) {
      const { parsed = false, invalid_reasons = [] } = row ?? {};
      return {
        parsed,
        valid: false,
        invalid_reasons,
        message: 'It is invalid, and was not added.',
      };
    }
    refuseInvalid(rows);
    const { parsed, valid, invalid_reasons, internal_id } = row;
    return {
      parsed,
      valid,
      invalid_reasons,
      internal_id,
      normalized: row,
      message: 'It was added.',
    };
  },
});

const clear = defineTool({
  name: 'clear_prospective_statements',
  description: 'Removes all prospective statements.',
  input: z.strictObject({}),
  output: z.object({ status: z.literal('success'), message: z.string() }),
  changes: 'session',
  run(_, session) {
    session.propose([]);
    return { status: 'success' as const, message: 'All prospective statements have been cleared.' };
  },
});

const review = defineTool({
  name: 'review_prospective_statements',
  description:
    "Reviews the prospective statements as a pull request would be: who gains or loses which access, new findings, and the repository's guardrails and scenarios.",
  input: z.strictObject(pageArguments),
  output: z.object({
    conclusion: z.enum(['success', 'failure']),
    verdict,
    blockers: z.array(z.object({ kind: z.string(), count: z.int() })),
    risk: z.object({ before: z.number(), after: z.number(), change: z.number() }),
    ...warningFields,
    ...pageFields,
    findings: z.array(findingRow),
    scenarios: z
      .array(z.object({ name: z.string(), before: outcome, after: outcome, status: z.string() }))
      .describe('Those that fail, or whose outcome changes.'),
    access: z.array(changeRow),
  }),
  run(page, { workspace, statements }) {
    if (statements.length === 0) {
      const hint = 'Call `add_prospective_statement` first.';
      throw new InputError({ message: 'There is no prospective statement to review.', hint });
    }
    const { conclusion, verdict, blockers, risk, findings, ...rest } = reviewProspective(workspace);
    const scenarios = rest.scenarios.filter(
      (it) => it.status === 'failed' || it.before !== it.after,
    );
    return {
      ...{ conclusion, verdict, blockers, risk },
      ...warned(accessBasis(workspace, workspace.sites)),
      ...pageOf({ findings, scenarios, access: shortened(rest.access) }, page),
    };
  },
});

export const PROSPECTIVE_TOOLS = [list, set, add, clear, review];

function refuseInvalid(rows: readonly StatementRow[]): void {
  const problems: Problem[] = rows.flatMap(({ statement_text, invalid_reasons }) =>
    invalid_reasons.map((hint) => ({ message: `\`${statement_text}\` is invalid.`, hint })),
  );
  if (problems.length > 0) throw new InputError([...problems, { message: 'Nothing was changed.' }]);
}
