import { verdictOf } from '../../core/access/diff.js';
import { byDanger } from '../../core/access/rows.js';
import type { Verdict } from '../../core/access/types.js';
import { uniqueBy } from '../../core/collections.js';
import type { Located } from '../../sources/types.js';
import { findDrift, snapshotInfo } from '../drift.js';
import { changedGaps } from '../gaps.js';
import { applyGate } from '../gate.js';
import { compareGuardrails } from '../guardrails.js';
import { weakenedGuardrails, weakenedScenarios } from '../judge/declared.js';
import { accessOnce, findingsOnce, statementsOnce } from '../repeats.js';
import { applyRules } from '../rules.js';
import { compareScenarios } from '../scenarios.js';
import type { Delta, Review, ReviewFinding } from '../types.js';
import type { Change } from '../workspace/change.js';
import { hasChanged } from '../workspace/site.js';
import { newFinding, type ChangedFinding } from './findings.js';
import { compareSite } from './site.js';

/** Judges a change that has been read. */
export function compare(change: Change): Review {
  const { config, base, sources, now } = change;
  const sites = change.sites.filter(hasChanged);
  const parts = sites.map((site) => compareSite(site, change));
  const { fingerprints, ...unread } = changedGaps(base, sources, config);
  const scenarios = compareScenarios(change);
  const guardrails = compareGuardrails(change);
  const reports = [
    ...change.settings,
    ...weakenedScenarios(change),
    ...weakenedGuardrails(change),
    ...guardrails.flatMap((it) => it.reports),
  ];
  const all = [...parts.flatMap((it) => it.findings), ...reports.map(newFinding)];
  const having = (status: ChangedFinding['status']): ChangedFinding[] =>
    findingsOnce(all.filter((it) => it.status === status));
  const introduced = applyRules(having('new'), change);
  const resolved = applyRules(having('resolved'), change).shown.map((it): ReviewFinding => ({
    ...it,
    blocking: false,
  }));
  const existing = applyRules(findingsOnce(parts.flatMap((it) => it.existing)), change);
  const access = accessOnce(parts.flatMap((it) => it.access)).sort(
    (a, b) => Number(a.change === 'lost') - Number(b.change === 'lost') || byDanger(a, b),
  );
  const judged = {
    access,
    findings: [...introduced.shown, ...resolved],
    scenarios: scenarios.rows,
    gaps: unread.gaps,
    not_analysed: uniqueBy(
      [unread, ...parts].flatMap((it) => it.not_analysed),
      (it) => JSON.stringify(it),
    ),
  };
  const { conclusion, ...gate } = applyGate(
    judged,
    [...fingerprints, ...scenarios.bindings],
    config,
  );
  const total = (side: 'before' | 'after'): number =>
    parts.reduce((sum, { risk }) => sum + risk[side], 0);
  const declared = (list: readonly Located<unknown>[]): string =>
    JSON.stringify(list.map(({ value }) => value));
  return {
    version: 1,
    conclusion,
    verdict: overallVerdict(judged, all),
    changed:
      sites.length + reports.length + unread.gaps.length + unread.not_analysed.length > 0 ||
      declared([...base.scenarios, ...base.guardrails]) !==
        declared([...sources.scenarios, ...sources.guardrails]),
    ...gate,
    ...judged,
    guardrails: {
      checked: guardrails.length,
      violated: guardrails.filter((it) => it.reports.some(({ rule }) => rule === 'guardrail'))
        .length,
    },
    risk: {
      before: total('before'),
      after: total('after'),
      change: total('after') - total('before'),
    },
    overlaps: joinDeltas(parts.map((it) => it.overlaps)),
    cleanup: joinDeltas(parts.map((it) => it.cleanup)),
    statements: statementsOnce(parts.flatMap((it) => it.statements)),
    existing_findings: existing.shown.length,
    ignored: [...introduced.ignored, ...existing.ignored],
    skipped: uniqueBy(
      [...parts, ...guardrails].flatMap((it) => it.skipped),
      (it) => it.rule + it.reason,
    ),
    tenancies: sites.map(({ name }) => name),
    snapshots: change.sites.flatMap((site) => snapshotInfo(site, config, now)),
    drift: sites.flatMap(({ previous }) => (previous ? findDrift(previous) : [])),
    catalog_date: change.sites[0]?.catalog.date ?? '',
  };
}

function overallVerdict(
  { access, gaps, not_analysed }: Pick<Review, 'access' | 'gaps' | 'not_analysed'>,
  findings: readonly ChangedFinding[],
): Verdict {
  const broken = findings.some(({ rule, status }) => rule === 'syntax-error' && status === 'new');
  if (broken || gaps.length > 0) return 'undetermined';
  const verdict = verdictOf(access);
  const reassuring = verdict === 'unchanged' || verdict === 'narrower';
  return reassuring && not_analysed.length > 0 ? 'undetermined' : verdict;
}

function joinDeltas<T>(deltas: readonly Delta<T>[]): Delta<T> {
  const join = (side: keyof Delta<T>): T[] =>
    uniqueBy(
      deltas.flatMap((it) => it[side]),
      (it) => JSON.stringify(it),
    );
  return { new: join('new'), resolved: join('resolved') };
}
