// Which findings a change introduces, and which it resolves.
import { findingOf, type Checked } from '../../checks/run.js';
import { rankOf } from '../../checks/severity.js';
import type { Report } from '../../checks/strategy.js';
import { twinOf } from '../../core/access/comparison.js';
import type { AccessRow } from '../../core/access/types.js';
import { groupBy } from '../../core/collections.js';
import { includes, isShared } from '../../core/simulation/actor.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import type { Grant, Statement, Tenancy } from '../../core/tenancy/types.js';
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
  const { kept, gone } = pairById(before.checked, after.checked);
  const unmatched = groupBy(gone, ({ finding }) => finding.rule);
  const isHarmless = harmlessGiven(access);
  for (const now of after.checked.filter((it) => !kept.has(it))) {
    const forerunners = (unmatched.get(now.finding.rule) ?? []).filter((old) =>
      sharePrincipal(old.report, now.report),
    );
    // A statement that was split, merged or narrowed still has its finding, and has done no harm.
    const isOld = forerunners.some((old) => !isWorse(now, old)) && isHarmless(now.report);
    if (isOld) kept.add(now);
    for (const old of forerunners) {
      const eased = rankOf(now.finding.severity) < rankOf(old.finding.severity);
      if (!eased && (isOld || sharePlace(old.report, now.report))) gone.delete(old);
    }
  }
  const changed = [
    ...after.checked
      .filter((it) => !kept.has(it))
      .map((it) => changedFinding(it, 'new', before.tenancy)),
    ...[...gone].map((it) => changedFinding(it, 'resolved', after.tenancy)),
  ];
  return { changed, kept: [...kept] };
}

/** The later findings that were there before and are no worse, and the earlier ones that are gone. */
function pairById(
  before: readonly Checked[],
  after: readonly Checked[],
): Record<'kept' | 'gone', Set<Checked>> {
  const waiting = groupBy(before, ({ finding }) => finding.id);
  const gone = new Set(before);
  const kept = new Set<Checked>();
  const paired = new Set<Checked>();
  // Of several with one id, those on the statements that stayed are the old ones.
  const stayed = ({ finding: a }: Checked, { finding: b }: Checked): boolean =>
    a.statement_text === b.statement_text && a.policy_name === b.policy_name;
  for (const fits of [stayed, () => true]) {
    for (const now of after.filter((it) => !paired.has(it))) {
      const old = waiting.get(now.finding.id)?.find((it) => gone.has(it) && fits(it, now));
      if (!old) continue;
      gone.delete(old);
      paired.add(now);
      if (!isWorse(now, old)) kept.add(now);
    }
  }
  return { kept, gone };
}

/** Whether a report's statements are valid, and nobody that they name gains anything. */
function harmlessGiven(access: readonly AccessRow[]): (report: Report) => boolean {
  const gained = access.filter(({ change }) => change === 'gained');
  const gainers = new Set(gained.flatMap((row) => [row.principal_key, ...row.member_of]));
  // Any group's members may be among these.
  const broad = [...gainers].some((key) => /^(?:user|any-)/.test(key));
  const gains = ({ grantee }: Grant): boolean =>
    gainers.has(grantee.key) || (gainers.size > 0 && isShared(grantee));
  return (report) => !broad && !report.statement?.problems.length && !grantsOf(report).some(gains);
}

function sharePrincipal(old: Report, now: Report): boolean {
  return grantsOf(old).some((outer) =>
    grantsOf(now).some((inner) => includes(outer.grantee, inner.grantee)),
  );
}

/** Whether the later statements reach all the compartments of one of the earlier, as after a widening. */
function sharePlace(old: Report, now: Report): boolean {
  return grantsOf(old).some((inner) =>
    grantsOf(now).some((outer) => contains(outer.scope, inner.scope)),
  );
}

function isWorse(now: Checked, old: Checked): boolean {
  return (
    rankOf(now.finding.severity) > rankOf(old.finding.severity) ||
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
