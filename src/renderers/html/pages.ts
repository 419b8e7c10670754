import type { Analysis, Review } from '../../review/types.js';
import { analysisOutline } from '../analysis-document.js';
import type { Document, Section } from '../document.js';
import type { Links } from '../links.js';
import { mapSection } from '../map-spans.js';
import { namesTenancy } from '../parts/context.js';
import { findingTable } from '../parts/findings.js';
import { compartmentPaths } from '../parts/names.js';
import {
  cleanupTable,
  consolidationTable,
  overlapTable,
  recommendationTable,
} from '../parts/overlay.js';
import { limitTable, policyRiskTable, statementRiskTable } from '../parts/risk.js';
import { simulationTable } from '../parts/scenarios.js';
import { reviewOutline } from '../review-document.js';
import { nameShortener } from '../shorten-names.js';
import { compartmentTree } from './compartment-tree.js';
import { element, type Content } from './markup.js';
import { FEW_ROWS, htmlSection } from './section.js';
import { statementTable } from './statement-table.js';

export interface Page {
  name: string;
  content: Content[];
}

interface Plan {
  name: string;
  sections: Section[];
  /** Follows the sections. */
  more?: Content;
}

/** The document gives the verdict and the footer; the pages that have anything give the rest. */
export function reportPages(report: Review | Analysis, links?: Links): [Document, Page[]] {
  const [document, plans] =
    'verdict' in report ? reviewPlans(report, links) : analysisPlans(report);
  const all = { ...document, sections: plans.flatMap((plan) => plan.sections) };
  const shorten = nameShortener(all, compartmentPaths(report));
  const pages = plans.map(({ name, sections, more }, index) => {
    const content = [...sections.map((it) => htmlSection(mapSection(it, shorten), links)), more];
    const nothing = index === 0 && element('p', { class: 'muted' }, 'There is nothing to report.');
    return { name, content: content.some(Boolean) ? content : [nothing] };
  });
  return [document, pages.filter((page) => page.content.some(Boolean))];
}

function analysisPlans(analysis: Analysis): [Document, Plan[]] {
  const document = analysisOutline(analysis, []);
  const blocking = analysis.findings.filter((finding) => finding.blocking);
  const searchable = (section: Section): Section =>
    section.noun === 'blocking finding' && blocking.length > FEW_ROWS
      ? findingTable(section.title, blocking, namesTenancy(analysis))
      : section;
  const findings = open('Findings', ...document.sections.map(searchable));
  const scenarios = open('Scenarios', simulationTable(analysis.scenarios));
  return [document, [findings, ...tenancyPlans(analysis), scenarios]];
}

function reviewPlans(review: Review, links?: Links): [Document, Plan[]] {
  const { details, access } = review;
  const document = reviewOutline(review, {
    links: links && { ...links, report_url: undefined },
    wholeAccess: true,
  });
  const change = { name: 'Change', sections: document.sections };
  if (details === undefined) return [document, [change]];
  const all = findingTable('Findings after the change', details.findings, namesTenancy(details));
  return [document, [change, open('Findings', all), ...tenancyPlans(details, access)]];
}

function tenancyPlans(analysis: Analysis, access?: Review['access']): Plan[] {
  const { overlay } = analysis;
  const cleanup = [recommendationTable, overlapTable, consolidationTable, cleanupTable];
  return [
    { ...open('Compartments', limitTable(analysis)), more: compartmentTree(analysis, access) },
    open('Risk', policyRiskTable(overlay), statementRiskTable(overlay)),
    open('Cleanup', ...cleanup.map((table) => table(overlay))),
    open('Statements', statementTable(analysis)),
  ];
}

function open(name: string, ...sections: Section[]): Plan {
  return { name, sections: sections.map((section) => ({ ...section, display: undefined })) };
}
