import { canonicalText, invalidReasons, isUnknown } from '../core/tenancy/statement.js';
import type { StatementProblem } from '../core/tenancy/types.js';
import { statementRef } from './statement-ref.js';
import type { Strategy } from './strategy.js';
import type { Severity } from './types.js';

const SEVERITY: Record<StatementProblem['rule'], Severity> = {
  'syntax-error': 'critical',
  'unknown-compartment': 'high',
  'unknown-principal': 'high',
  'invalid-location': 'high',
  'undefined-alias': 'high',
  'ambiguous-compartment': 'low',
};

/** Reports the statements that OCI would refuse, each under the rule that it breaks. */
export const invalidStatements: Strategy = {
  id: 'invalid-statements',
  run({ statements, overlay }) {
    const faulty = statements.filter((it) => it.problems.length > 0 && !isUnknown(it));
    for (const statement of faulty) {
      const reason = invalidReasons(statement).join(' ');
      const item = { ...statementRef(statement), name: statement.text, reason };
      if (reason) overlay.cleanup_items.invalid_statements.push(item);
    }
    return faulty.flatMap((statement) =>
      statement.problems.map((problem) => ({
        ...problem,
        severity: SEVERITY[problem.rule],
        statement,
        identity: statement.syntax ? problem.message.toLowerCase() : canonicalText(statement),
      })),
    );
  },
};
