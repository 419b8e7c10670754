import { findingOf, runChecks } from '../checks/run.js';
import type { Overlay } from '../checks/types.js';
import { groupBy, uniqueBy } from '../core/collections.js';
import { statementCounts } from '../core/tenancy/statement.js';
import { findDrift, snapshotInfo } from './drift.js';
import { allGaps } from './gaps.js';
import { enforceGuardrail } from './guardrails.js';
import type { WorkspaceOptions } from './options.js';
import { joinOverlays } from './overlay.js';
import { findingsOnce } from './repeats.js';
import { applyRules } from './rules.js';
import { meetsExpectation, runScenario } from './scenarios.js';
import { statementRow } from './statement-rows.js';
import type { Analysis, CompartmentRow } from './types.js';
import { tenancyOf, type Site } from './workspace/site.js';
import { loadWorkspace, type Workspace } from './workspace/workspace.js';

/** Checks whole tenancies, with no before and after. Throws an `InputError` when it cannot run. */
export async function analyze(options: WorkspaceOptions): Promise<Analysis> {
  return analyzeWorkspace(await loadWorkspace(options));
}

export function analyzeWorkspace(workspace: Workspace): Analysis {
  const { config, sources, sites, strategies, now } = workspace;
  const parts = sites.map((site) => {
    const tenancy = tenancyOf(site);
    const statements = tenancy.statements.filter(({ policy }) => !policy.builtIn);
    return { site, ...runChecks(strategies, { tenancy, statements, limits: config.limits, now }) };
  });
  const violations = sources.guardrails
    .flatMap((located) => enforceGuardrail(located, sites).reports)
    .map((report) => ({
      ...findingOf(report, ''),
      tenancy: report.tenancy ?? sites[0]?.name ?? '',
      ...(report.example && { example: report.example }),
    }));
  const found = parts.flatMap(({ site, checked }) =>
    checked.map(({ finding }) => ({ ...finding, tenancy: site.name })),
  );
  const { shown: findings, ignored } = applyRules(
    findingsOnce([...found, ...violations]),
    workspace,
  );
  const unread = allGaps(sources, config);
  const scenarios = sources.scenarios.flatMap((located) => runScenario(located, sites));
  const fails =
    unread.gaps.length > 0 ||
    findings.some(({ blocking }) => blocking) ||
    !scenarios.every(meetsExpectation);
  return {
    version: 1,
    conclusion: fails ? 'failure' : 'success',
    findings,
    ...unread,
    overlay: joinOverlays(parts),
    ignored,
    skipped: uniqueBy(
      parts.flatMap(({ skipped }) => skipped),
      ({ rule }) => rule,
    ),
    tenancies: sites.map(({ name }) => name),
    snapshots: sites.flatMap((site) => snapshotInfo(site, config, now)),
    drift: sites.flatMap(findDrift),
    compartments: parts.flatMap(({ site, overlay }) =>
      compartmentRows(site, overlay, config.limits.statements_per_path),
    ),
    statements: sites.flatMap((site) =>
      tenancyOf(site).statements.map((it) => statementRow(it, site.name)),
    ),
    scenarios,
    catalog_date: sites[0]?.catalog.date ?? '',
  };
}

function compartmentRows(site: Site, { risk_scores }: Overlay, limit: number): CompartmentRow[] {
  const scores = groupBy(risk_scores, ({ effective_path }) => effective_path);
  return [...statementCounts(tenancyOf(site))].map(([{ path, tags }, { direct, cumulative }]) => ({
    tenancy: site.name,
    path,
    tags,
    risk: (scores.get(path) ?? []).reduce((sum, { score }) => sum + score, 0),
    statement_count_direct: direct,
    statement_count_cumulative: cumulative,
    limit,
  }));
}
