import type { Analysis, StatementRow } from '../../review/types.js';
import {
  BREAK,
  code,
  detail,
  join,
  place,
  prose,
  styled,
  verbatim,
  type Inline,
} from '../document.js';
import { namesTenancy } from '../parts/context.js';
import { compartment, principal } from '../parts/names.js';
import { stackName } from '../parts/stacks.js';
import { plainText } from '../text/inline.js';
import { capitalise, number } from '../words.js';
import type { FilteredTable } from './section.js';

const FILTERS: Record<string, (row: StatementRow) => (string | null)[]> = {
  Action: (row) => [row.action],
  Who: (row) => row.principal_keys.map((key) => plainText(principal(key))),
  Verb: (row) => [row.verb],
  Resource: (row) => [row.resource],
  Compartment: (row) => [row.effective_path],
  Policy: (row) => [row.policy_name],
  Stack: (row) => [plainText(stackName(row.tenancy))],
  State: (row) => [row.valid ? 'valid' : 'invalid', row.conditions && 'conditional'],
};

export function statementTable(analysis: Analysis): FilteredTable {
  const { statements } = analysis;
  const scores = riskScores(analysis);
  return {
    title: 'Statements',
    note: number(statements.length),
    noun: 'statement',
    columns: ['Statement', 'Applies in', 'Policy', 'Risk'],
    items: statements.map((row, index) => [
      statement(row),
      join(
        [
          row.effective_path !== null && compartment(row.effective_path),
          namesTenancy(analysis) && styled('muted', 'stack ', stackName(row.tenancy)),
        ],
        BREAK,
      ),
      join([code(row.policy_name), place(row)], BREAK),
      number(scores[index] ?? 0),
    ]),
    filters: Object.entries(FILTERS).map(([name, valuesOf]) => ({
      name,
      values: statements.map((row) => valuesOf(row).flatMap((value) => value || [])),
    })),
  };
}

/** An id is unique only in its stack. */
function riskScores({ statements, overlay }: Analysis): number[] {
  const scores = new Map(
    overlay.risk_scores.map((it) => [`${it.tenancy}\n${it.statement_internal_id}`, it.score]),
  );
  return statements.map((row) => scores.get(`${row.tenancy}\n${row.internal_id}`) ?? 0);
}

function statement({ statement_text, valid, invalid_reasons, exists_when }: StatementRow): Inline {
  const reasons = invalid_reasons.map((reason) => prose(capitalise(reason)));
  return join(
    [
      verbatim(statement_text),
      !valid && [styled('bad', 'Invalid'), reasons.length > 0 && ': ', join(reasons, ' ')],
      exists_when.length > 0 && detail('Exists only if', join(exists_when.map(code), BREAK)),
    ],
    BREAK,
  );
}
