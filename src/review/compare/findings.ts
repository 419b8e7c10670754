// Which findings a change introduces, and which it resolves.
import { findingOf, type Checked } from '../../checks/run.js';
import type { Report } from '../../checks/strategy.js';
import { twinOf } from '../../core/access/comparison.js';
import type { AccessRow } from '../../core/access/types.js';
import { groupBy } from '../../core/collections.js';
import type { Grant, Statement, Tenancy } from '../../core/tenancy/types.js';
import { rank } from '../rules.js';
import type { ReviewFinding } from '../types.js';

/** A report that the review makes itself, and not a strategy. */
export type PlacedReport = Report & Pick<ReviewFinding, 'removed' | 'example' | 'tenancy'>;

export type ChangedFinding = Omit<ReviewFinding, 'blocking'>;

export interface CheckedSide {
  tenancy: Tenancy;
  checked: readonly Checked[];
}

export function newFinding(report: PlacedReport): ChangedFinding {
  const { removed, example, tenancy } = report;
  const extras = {
    ...(removed && { removed }),
    ...(example && { example }),
    ...(tenancy && { tenancy }),
  };
  return { ...findingOf(report, ''), status: 'new', ...extras };
}

export function compareFindings(
  before: CheckedSide,
  after: CheckedSide,
  access: readonly AccessRow[],
): { changed: ChangedFinding[]; kept: Checked[] } {
  const waiting = groupBy(before.checked, ({ finding }) => finding.id);
  const gone = new Set(before.checked);
  const kept = new Set<Checked>();
  // Of several with one id, those on the statements that stayed are the old ones.
  const stayed = (a: Checked, b: Checked): boolean =>
    a.finding.statement_text === b.finding.statement_text &&
    a.finding.policy_name === b.finding.policy_name;
  for (const fits of [stayed, () => true]) {
    for (const now of after.checked) {
      const old = kept.has(now)
        ? undefined
        : waiting.get(now.finding.id)?.find((it) => gone.has(it) && fits(it, now));
      if (!old) continue;
      gone.delete(old);
      if (!isWorse(now, old)) kept.add(now);
    }
  }

  // A statement that was split, merged or narrowed still has its finding, and has done no harm.
  const unmatched = groupBy(gone, ({ finding }) => finding.rule);
  const gainers = new Set(
    access.flatMap((row) => (row.change === 'gained' ? [row.principal_key, ...row.member_of] : [])),
  );
  for (const now of after.checked.filter((it) => !kept.has(it))) {
    const own = grantsOf(now.report);
    const harmless =
      gainers.size === 0 ||
      !own.some(({ grantee }) => gainers.has(grantee.key) || grantee.kind.startsWith('any-'));
    const userGains = [...gainers].some((key) => key.startsWith('user'));
    if (!harmless || userGains || now.report.statement?.problems.length) continue;
    const forerunners = (unmatched.get(now.finding.rule) ?? []).filter(
      (old) =>
        !isWorse(now, old) &&
        grantsOf(old.report).some((grant) =>
          own.some(
            (it) => it.grantee.id === grant.grantee.id || grant.grantee.kind.startsWith('any-'),
          ),
        ),
    );
    if (forerunners.length > 0) kept.add(now);
    for (const old of forerunners)
      if (old.finding.severity === now.finding.severity) gone.delete(old);
  }
  const changed = [
    ...after.checked
      .filter((it) => !kept.has(it))
      .map((it) => changedFinding(it, 'new', before.tenancy)),
    ...[...gone].map((it) => changedFinding(it, 'resolved', after.tenancy)),
  ];
  return { changed, kept: [...kept] };
}

function isWorse(now: Checked, old: Checked): boolean {
  return (
    rank(now.finding.severity) > rank(old.finding.severity) ||
    (now.report.magnitude ?? 0) > (old.report.magnitude ?? 0)
  );
}

function statementsOf({ statement, related = [] }: Report): Statement[] {
  return [...(statement ? [statement] : []), ...related];
}

function grantsOf(report: Report): Grant[] {
  return statementsOf(report).flatMap(({ grants }) => grants);
}

/** Shown at a statement that changed, where it has several. */
function changedFinding(
  { finding, report }: Checked,
  status: ChangedFinding['status'],
  other: Tenancy,
): ChangedFinding {
  const changed = statementsOf(report).find(
    ({ origin, grants }) => origin && grants.some((grant) => !twinOf(grant, other)),
  );
  const moves = changed && changed !== report.statement && !report.fix && !report.origin;
  const placed = moves
    ? { ...findingOf({ ...report, statement: changed }, finding.rule), id: finding.id }
    : finding;
  const { magnitude } = report;
  return { ...placed, status, ...(magnitude !== undefined && { magnitude }) };
}
