import type { Access, Cause } from '../../core/access/types.js';
import type { CanAnswer } from '../../review/queries/can.js';
import type { WhoCanAnswer } from '../../review/queries/who-can.js';
import { renderCsv } from './csv.js';

type Row = Partial<Access> & { tenancy: string; causes: Cause[]; through?: string[] };

/** A row for each principal, and then for each user. */
export function accessCsv(answer: CanAnswer | WhoCanAnswer): string {
  const { compartment_path } = answer.question;
  const rows: Row[] = [...answer.access, ...('users' in answer ? answer.users : [])];
  return renderCsv(
    rows.map((row) => ({ compartment_path, ...row, statements: row.causes.map(cited) })),
    [
      'tenancy',
      'principal_key',
      ...('users' in answer ? (['through'] as const) : []),
      'compartment_path',
      'except_paths',
      'permissions',
      'condition',
      'certain',
      'doubts',
      'statements',
    ],
  );
}

function cited({ text, file, line, policy_name }: Cause): string {
  return `${text} (${file ? `${file}:${line}` : policy_name})`;
}
