import type { AccessRow, Cause } from '../../core/access/types.js';
import { uniqueBy } from '../../core/collections.js';
import type { StatementChange } from '../types.js';

type Edit = Omit<StatementChange, 'tenancy'>;

/** To the prover an edit is a removal and an addition. The reviewer sees one changed line. */
export function withEdits(rows: readonly AccessRow[], statements: readonly Edit[]): AccessRow[] {
  const edits = new Map<string, Edit['after']>();
  for (const { change, before, after } of statements) {
    if (change !== 'changed' || !before || !after) continue;
    edits.set(['removed', before.file, before.line, before.statement_text].join(), after);
    edits.set(['added', after.file, after.line, after.statement_text].join(), after);
  }
  const edited = (cause: Cause): Cause => {
    const now = edits.get([cause.change, cause.file, cause.line, cause.text].join());
    // An allow that became a deny is better told as the two things that happened.
    if (!now || /^\s*deny\b/i.test(now.statement_text) !== (cause.kind === 'deny')) return cause;
    const { file, line, statement_text: text } = now;
    return { ...cause, change: 'changed', file, line, text };
  };
  return rows.map((row) => ({
    ...row,
    causes: uniqueBy(row.causes.map(edited), (it) => JSON.stringify(it)),
  }));
}
