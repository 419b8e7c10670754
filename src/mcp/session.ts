import { InputError } from '../core/problem.js';
import {
  prospectiveRows,
  withProspective,
  type Prospective,
} from '../review/queries/prospective.js';
import type { StatementRow } from '../review/types.js';
import type { Workspace } from '../review/workspace/workspace.js';
import type { Host } from './host.js';

/** As many as OCI allows along one path of compartments. */
const MOST_PROSPECTIVE = 500;

/** One client's view: the shared workspace, with its own prospective statements added. */
export class Session {
  #statements: readonly Prospective[] = [];
  #whatIf?: { base: Workspace; workspace: Workspace };

  constructor(readonly host: Host) {}

  get statements(): readonly Prospective[] {
    return this.#statements;
  }

  /** A snapshot ages while the server runs, so the time is that of the question. */
  get workspace(): Workspace {
    const { workspace: base } = this.host;
    if (this.#statements.length === 0) return { ...base, now: new Date() };
    if (this.#whatIf?.base !== base) {
      this.#whatIf = { base, workspace: withProspective(base, this.#statements) };
    }
    return { ...this.#whatIf.workspace, now: new Date() };
  }

  /** Takes these in place of the present ones if all are valid, and says how each was read. */
  propose(drafts: readonly Omit<Prospective, 'internal_id'>[]): StatementRow[] {
    if (drafts.length > MOST_PROSPECTIVE) {
      const message = `There can be at most ${MOST_PROSPECTIVE} prospective statements.`;
      throw new InputError({ message, hint: 'Put the others in a policy file, and reload.' });
    }
    const statements = drafts.map((draft, index) => ({
      ...draft,
      internal_id: `prospective-${index + 1}`,
    }));
    const { workspace: base } = this.host;
    const workspace = withProspective(base, statements);
    const rows = prospectiveRows(workspace, statements);
    if (rows.every(({ valid }) => valid)) {
      this.#statements = statements;
      this.#whatIf = { base, workspace };
    }
    return rows;
  }
}
