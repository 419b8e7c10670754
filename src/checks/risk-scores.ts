import { groupBy } from '../core/collections.js';
import type { Statement } from '../core/tenancy/types.js';
import { conditionFactor, conditionShares, exposureFactors } from './risk/access-factors.js';
import { reachFactors, subjectFactors } from './risk/breadth-factors.js';
import { statementRef } from './statement-ref.js';
import type { CheckContext, Strategy } from './strategy.js';
import type { RiskScore } from './types.js';

/**
 * Scores each statement that grants. A score depends on the statement and the tenancy, never on
 * which others are judged with it, so totals can be compared across a change.
 */
export const riskScores: Strategy = {
  id: 'risk-scores',
  run(context) {
    const { statements, overlay } = context;
    const scoreOf = scorer(context);
    for (const [policy, own] of groupBy(statements, (statement) => statement.policy)) {
      const risks = own.flatMap((statement) => scoreOf(statement) ?? []);
      for (const risk of risks) overlay.risk_scores.push(risk);
      overlay.policy_risk.push({
        policy_name: policy.name,
        compartment_path: policy.compartment.path,
        statements: policy.statements.length,
        max_score: highest(risks),
        total_score: risks.reduce((total, { score }) => total + score, 0),
      });
    }
    const scale = 100 / Math.log(Math.max(2, highest(overlay.risk_scores)));
    for (const risk of overlay.risk_scores) {
      risk.relative_risk = Math.max(1, Math.round(Math.log(risk.score) * scale));
    }
    return [];
  },
};

function scorer({ tenancy, now }: CheckContext): (statement: Statement) => RiskScore | undefined {
  const [exposure, reach] = [exposureFactors(tenancy), reachFactors(tenancy)];
  const [subject, share] = [subjectFactors(tenancy), conditionShares(tenancy, now)];
  return (statement) => {
    const { grants, syntax } = statement;
    const [grant] = grants;
    if (grant?.effect !== 'allow') return undefined;
    const written = syntax?.kind !== 'define' && syntax?.condition !== undefined;
    const condition = conditionFactor(written ? Math.max(...grants.map(share)) : 1, written);
    const factors = [exposure(grant), reach(grant.scope), subject(grants), condition];
    return Object.assign(statementRef(statement), {
      score: Math.round(factors.reduce((product, { value }) => product * value, 1)),
      factors,
      effective_path: grant.scope.path,
      relative_risk: 1,
    });
  };
}

function highest(risks: readonly RiskScore[]): number {
  return risks.reduce((most, { score }) => Math.max(most, score), 0);
}
