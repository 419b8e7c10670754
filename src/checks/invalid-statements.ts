import { hasSymbol } from '../core/symbol.js';
import { canonicalText, invalidReasons, isUnknown, ruleOf } from '../core/tenancy/statement.js';
import type { Statement, StatementProblem, Tenancy } from '../core/tenancy/types.js';
import { repairName } from './fixes/names.js';
import { repairSyntax } from './fixes/syntax.js';
import { draftPolicy } from './rewrite.js';
import { cleanupItem } from './statement-ref.js';
import type { Report, Strategy } from './strategy.js';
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
  run({ tenancy, statements, overlay }) {
    const faulty = statements.filter((it) => it.problems.length > 0 && !isUnknown(it));
    for (const statement of faulty) {
      const reason = invalidReasons(statement).join(' ');
      if (reason) overlay.cleanup_items.invalid_statements.push(cleanupItem(statement, reason));
    }
    return faulty.flatMap((statement) =>
      statement.problems.map((problem) => ({
        ...problem,
        severity: isDoubtful(statement, problem) ? 'medium' : SEVERITY[problem.rule],
        statement,
        identity: statement.syntax ? problem.message.toLowerCase() : canonicalText(statement),
        fix: fixFor(statement, problem, tenancy),
      })),
    );
  },
};

/** The unknowns that decide whether it exists may be those that decide where: then it never errs. */
function isDoubtful({ when, scope, policy }: Statement, { rule }: StatementProblem): boolean {
  const misplaced = rule === 'unknown-compartment' || rule === 'invalid-location';
  const alternative = when.length > policy.when.length;
  return misplaced && alternative && hasSymbol((scope ?? policy.compartment).path);
}

/** Offered only when the repaired statement has no problem left. */
function fixFor(statement: Statement, problem: StatementProblem, tenancy: Tenancy): Report['fix'] {
  const rule = ruleOf(statement);
  const text = rule ? repairName(statement, rule, problem, tenancy) : repairSyntax(statement.text);
  if (text === undefined || text === statement.text) return undefined;
  const { policy } = statement;
  const defines = policy.statements.filter(({ syntax }) => syntax?.kind === 'define');
  const [repaired] = draftPolicy(tenancy, policy, [
    text,
    ...defines.map((it) => it.text),
  ]).statements;
  if (repaired?.problems.length !== 0) return undefined;
  return { description: 'If this is what was meant, write:', replacement: [text] };
}
