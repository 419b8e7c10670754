import type { Analysis, Overlay } from '../../review/types.js';
import { BREAK, code, detail, join, prose, styled, type Table } from '../document.js';
import { number } from '../words.js';
import { compartment, source } from './names.js';
import { listing, withoutRepeats } from './overlay.js';
import { stacksNote } from './stacks.js';

export function statementRiskTable({ risk_scores }: Overlay, limit = Infinity): Table {
  const top = risk_scores.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  const items = top.map((risk) => {
    const factors = risk.factors.map(({ name, value, note }) => [
      `× ${number(value)} ${name}: `,
      prose(note),
    ]);
    return [
      number(risk.score),
      [code(risk.statement_text), detail('Factors', join(factors, BREAK))],
      source(risk),
    ];
  });
  return listing(
    'Riskiest statements',
    'risk score',
    ['Score', 'Statement', 'Where'],
    withoutRepeats(items).slice(0, limit),
  );
}

export function policyRiskTable({ policy_risk }: Overlay): Table {
  const items = policy_risk
    .toSorted((a, b) => b.total_score - a.total_score)
    .map((risk) => [
      code(risk.policy_name),
      compartment(risk.compartment_path),
      number(risk.statements),
      number(risk.max_score),
      number(risk.total_score),
    ]);
  const columns = ['Policy', 'Attached to', 'Statements', 'Highest', 'Total'];
  return listing('Risk by policy', 'policy', columns, withoutRepeats(items));
}

/** The paths that are near their limit or over it, down to the last compartment that adds to one. */
export function limitTable({ overlay, tenancies }: Analysis): Table {
  const items = overlay.limits
    .filter(({ status, statement_count_direct }) => status !== 'ok' && statement_count_direct > 0)
    .map((row) => [
      row.status === 'over' ? styled('bad', 'Over') : styled('warn', 'Near'),
      join([compartment(row.compartment_path), stacksNote(row, [], tenancies.length > 1)], BREAK),
      `${number(row.statement_count_cumulative)} of ${number(row.limit)}`,
    ]);
  return listing('Statement limits', 'compartment', ['Limit', 'Compartment', 'On its path'], items);
}
