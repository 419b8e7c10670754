import type { Analysis, Review } from '../../review/types.js';
import { analysisOutline } from '../analysis-document.js';
import type { Document, Section } from '../document.js';
import type { Links } from '../links.js';
import { namesTenancy } from '../parts/context.js';
import { findingTable } from '../parts/findings.js';
import {
  cleanupTable,
  consolidationTable,
  overlapTable,
  recommendationTable,
} from '../parts/overlay.js';
import { limitTable, policyRiskTable, statementRiskTable } from '../parts/risk.js';
import { simulationTable } from '../parts/scenarios.js';
import { reviewDocument } from '../review-document.js';
import { compartmentTree } from './compartment-tree.js';
import { element, type Content } from './markup.js';
import { htmlSection } from './section.js';
import { statementTable } from './statement-table.js';

export interface Page {
  name: string;
  content: Content[];
}

/** The document gives the verdict and the footer; the pages that have anything give the rest. */
export function reportPages(report: Review | Analysis, links?: Links): [Document, Page[]] {
  const open = (...sections: Section[]): Content[] =>
    sections.map((section) => htmlSection({ ...section, display: undefined }, links));
  const first = (name: string, { sections }: Document, ...others: Page[]): Page[] => {
    const content = sections.map((section) => htmlSection(section, links));
    const nothing = element('p', { class: 'muted' }, 'There is nothing to report.');
    const pages = [{ name, content: content.some(Boolean) ? content : [nothing] }, ...others];
    return pages.filter((page) => page.content.some(Boolean));
  };
  const tenancyPages = (analysis: Analysis, access?: Review['access']): Page[] => {
    const { overlay } = analysis;
    const cleanup = [overlapTable, consolidationTable, cleanupTable].map((table) => table(overlay));
    return [
      {
        name: 'Compartments',
        content: [...open(limitTable(overlay)), compartmentTree(analysis, access)],
      },
      { name: 'Risk', content: open(policyRiskTable(overlay), statementRiskTable(overlay)) },
      { name: 'Cleanup', content: open(recommendationTable(overlay), ...cleanup) },
      { name: 'Statements', content: open(statementTable(analysis)) },
    ];
  };

  if (!('verdict' in report)) {
    const document = analysisOutline(report, []);
    const sections = document.sections.map((section) => ({ ...section, display: undefined }));
    const scenarios = { name: 'Scenarios', content: open(simulationTable(report.scenarios)) };
    return [
      document,
      first('Findings', { ...document, sections }, ...tenancyPages(report), scenarios),
    ];
  }
  const { details, access } = report;
  const document = reviewDocument(report, {
    links: links && { ...links, report_url: undefined },
    wholeAccess: true,
  });
  if (details === undefined) return [document, first('Change', document)];
  const findings = findingTable(
    'Findings after the change',
    details.findings,
    namesTenancy(details),
  );
  const all = { name: 'Findings', content: open(findings) };
  return [document, first('Change', document, all, ...tenancyPages(details, access))];
}
