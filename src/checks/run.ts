import { digest } from '../core/digest.js';
import { placeOf } from '../core/problem.js';
import { statementIdentity } from '../core/tenancy/statement.js';
import { fixCommands } from './fixes/commands.js';
import { rankOf } from './severity.js';
import type { CheckContext, Report, Strategy } from './strategy.js';
import { type Finding, type Limits, type Overlay, type Skipped } from './types.js';

export interface Checked {
  finding: Finding;
  report: Report;
}

export interface CheckResults {
  checked: Checked[];
  overlay: Overlay;
  skipped: Skipped[];
}

/** Each command spells a whole policy out, twice. For more than these there is `consolidate`. */
const MOST_WITH_COMMANDS = 200;

export function runChecks(
  strategies: readonly Strategy[],
  input: Omit<CheckContext, 'overlay'>,
): CheckResults {
  const results: CheckResults = { checked: [], overlay: emptyOverlay(), skipped: [] };
  const context = { ...input, overlay: results.overlay };
  for (const strategy of strategies) {
    const lacking = strategy.needs?.filter((list) => !input.tenancy.captured[list]) ?? [];
    if (lacking.length > 0) {
      const lists = lacking.join(' and ').replaceAll('_', ' ');
      results.skipped.push({ rule: strategy.id, reason: `It needs a snapshot with ${lists}.` });
      continue;
    }
    for (const report of strategy.run(context)) {
      results.checked.push({ finding: findingOf(report, strategy.id), report });
    }
  }
  attachCommands(results.checked, input.limits);
  return results;
}

function attachCommands(checked: readonly Checked[], limits: Limits): void {
  const rank = ({ finding }: Checked): number => rankOf(finding.severity);
  const fixable = checked.filter(
    ({ report: { fix, statement } }) =>
      fix &&
      statement &&
      !statement.origin &&
      statement.policy.statements.length <= limits.statements_per_policy,
  );
  fixable.sort((a, b) => rank(b) - rank(a));
  for (const { finding, report } of fixable.slice(0, MOST_WITH_COMMANDS)) {
    const { fix } = finding;
    const commands = fix && report.statement && fixCommands(report.statement, fix.replacement);
    if (commands) fix.commands = commands;
  }
}

export function findingOf(report: Report, defaultRule: string): Finding {
  const { rule = defaultRule, severity, message, hint, statement, fix } = report;
  const origin = report.origin ?? statement?.origin;
  const identity = report.identity ?? (statement ? statementIdentity(statement) : message);
  return {
    id: digest([rule, identity]).slice(0, 10),
    rule,
    severity,
    message,
    ...(hint && { hint }),
    ...placeOf(origin),
    ...(statement && { statement_text: statement.text, policy_name: statement.policy.name }),
    ...(fix && { fix: { ...fix, literal: origin?.literal === true } }),
  };
}

function emptyOverlay(): Overlay {
  return {
    risk_scores: [],
    policy_risk: [],
    overlaps: [],
    consolidations: [],
    cleanup_items: {
      invalid_statements: [],
      unused_groups: [],
      unused_dynamic_groups: [],
      statements_too_open: [],
      anyuser_no_where: [],
    },
    recommendations: [],
    limits: [],
  };
}
