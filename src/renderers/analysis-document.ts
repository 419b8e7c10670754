import { unique } from '../core/collections.js';
import type { Analysis } from '../review/types.js';
import { join, type Document, type Inline, type Section } from './document.js';
import {
  contextTables,
  ignoredNote,
  namesTenancy,
  snapshotNote,
  staleWarning,
} from './parts/context.js';
import { findingTable, severityTally } from './parts/findings.js';
import { compartmentPaths } from './parts/names.js';
import { consolidationTable, recommendationTable } from './parts/overlay.js';
import { limitTable, statementRiskTable } from './parts/risk.js';
import { missesExpectation, simulationTable } from './parts/scenarios.js';
import { urgentSections } from './parts/urgent.js';
import { shortenNames } from './shorten-names.js';
import { count } from './words.js';

export interface AnalysisDocumentOptions {
  /** Lists ignored findings rather than counting them. They are listed unless this is false. */
  showIgnored?: boolean;
}

const RISKIEST = 5;

/** For text and Markdown. Overlap and cleanup are not listed again: each is also a finding. */
export function analysisDocument(analysis: Analysis, options?: AnalysisDocumentOptions): Document {
  const { overlay } = analysis;
  const outline = analysisOutline(
    analysis,
    [
      simulationTable(analysis.scenarios),
      recommendationTable(overlay),
      { ...statementRiskTable(overlay, RISKIEST), note: undefined },
      limitTable(analysis),
      consolidationTable(overlay),
    ],
    options,
  );
  return shortenNames(outline, compartmentPaths(analysis));
}

/** The verdict and the findings, then `sections`, then what the analysis rests on. */
export function analysisOutline(
  analysis: Analysis,
  sections: Section[],
  { showIgnored = true }: AnalysisDocumentOptions = {},
): Document {
  const { findings, conclusion, statements, not_analysed } = analysis;
  const named = namesTenancy(analysis);
  const others = findings.filter((finding) => !finding.blocking);
  const calm = statements.length > 0 && findings.length + not_analysed.length === 0;
  return {
    tone: conclusion === 'failure' ? 'bad' : calm ? 'good' : 'warn',
    title: headline(analysis),
    lead: [keyFigures(analysis), staleWarning(analysis)],
    sections: [
      ...urgentSections(analysis, named),
      findingTable('Non-blocking findings', others, named),
      ...sections,
      ...contextTables(analysis, showIgnored),
    ],
    footer: [
      snapshotNote(analysis),
      `catalog of ${analysis.catalog_date}`,
      !showIgnored && ignoredNote(analysis),
    ],
  };
}

function headline({ conclusion, findings, gaps, scenarios, statements }: Analysis): string {
  const blocking = findings.filter((finding) => finding.blocking).length;
  const failed = scenarios.filter(missesExpectation).length;
  if (conclusion === 'failure') {
    const reasons = [
      gaps.length > 0 && `${count(gaps.length, 'source')} could not be read`,
      blocking > 0 && count(blocking, 'blocking finding'),
      failed > 0 && count(failed, 'failed scenario'),
    ];
    return reasons.filter(Boolean).join(', ') || 'The gate fails';
  }
  if (findings.length > 0) return `${count(findings.length, 'finding')}, none blocking`;
  return statements.length > 0 ? 'No findings' : 'No policy statements found';
}

function keyFigures({ statements, findings, tenancies }: Analysis): Inline {
  const policies = unique(
    statements.map((row) => JSON.stringify([row.tenancy, row.compartment_path, row.policy_name])),
  );
  return join(
    [
      statements.length > 0 &&
        `${count(statements.length, 'statement')} in ${count(policies.length, 'policy')}`,
      tenancies.length > 1 && count(tenancies.length, 'stack'),
      severityTally(findings),
    ],
    ' · ',
  );
}
