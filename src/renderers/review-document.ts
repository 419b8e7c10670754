import type { Review } from '../review/types.js';
import { code, type Document, type Inline, type Section, type Table } from './document.js';
import { compareUrl, type Links } from './links.js';
import { accessTable } from './parts/access.js';
import {
  contextTables,
  ignoredNote,
  namesTenancy,
  snapshotNote,
  staleWarning,
} from './parts/context.js';
import { deltaTables } from './parts/deltas.js';
import { findingTable } from './parts/findings.js';
import { approvalNote, headline, keyFigures, tone } from './parts/headline.js';
import { compartmentPaths } from './parts/names.js';
import { failedScenarioNote, scenarioTable } from './parts/scenarios.js';
import { statementDiffTable } from './parts/statements.js';
import { urgentSections } from './parts/urgent.js';
import { shortenNames } from './shorten-names.js';
import { count, tally } from './words.js';

export interface ReviewDocumentOptions {
  links?: Links;
  /** Whether slash commands work where this is shown. */
  commands?: boolean;
  /** Lists ignored findings rather than counting them. They are listed unless this is false. */
  showIgnored?: boolean;
  /** Keeps every access row in one table, for a page that can search it. */
  wholeAccess?: boolean;
}

/** About one screen of access rows stays open. */
const OPEN_ROWS = { gained: 10, lost: 5 };

export function reviewDocument(review: Review, options: ReviewDocumentOptions = {}): Document {
  return shortenNames(reviewOutline(review, options), compartmentPaths(review));
}

/** With every name whole. */
export function reviewOutline(review: Review, options: ReviewDocumentOptions): Document {
  const { showIgnored = true } = options;
  const named = namesTenancy(review);
  const others = review.findings.filter(({ status, blocking }) => status === 'new' && !blocking);
  const resolved = review.findings.filter((finding) => finding.status === 'resolved');
  const failed = review.scenarios.filter((scenario) => scenario.status === 'failed');
  const [access, moreAccess] = accessTables(review, options.wholeAccess);
  const sections: Section[] = [
    ...urgentSections(review, named),
    {
      title: 'Failed scenarios',
      noun: 'failed scenario',
      display: 'bare',
      items: failed.map(failedScenarioNote),
    },
    access,
    moreAccess,
    findingTable('Non-blocking findings', others, named),
    scenarioTable(review.scenarios),
    findingTable('Resolved findings', resolved, named),
    ...deltaTables(review),
    statementDiffTable(review.statements, named),
    ...contextTables(review, showIgnored),
  ];
  return {
    tone: tone(review),
    title: headline(review),
    lead: [keyFigures(review), approvalNote(review), staleWarning(review)],
    sections,
    footer: footer(review, { ...options, showIgnored }),
  };
}

/** The rows to read first, and the rest. Gains that block the merge are never folded away. */
function accessTables(review: Review, whole = false): [Table, Table] {
  const table = (change: string): Table =>
    accessTable(
      review.access.filter((row) => row.change === change),
      namesTenancy(review),
    );
  const [gained, lost] = [table('gained'), table('lost')];
  const few = gained.items.length + lost.items.length <= OPEN_ROWS.gained + OPEN_ROWS.lost;
  const gainsBlock = review.blockers.some(({ kind }) => kind === 'new-access');
  const openGains = whole || few || gainsBlock ? Infinity : OPEN_ROWS.gained;
  const openLosses = whole || few ? Infinity : OPEN_ROWS.lost;
  const [moreGains, moreLosses] = [gained.items.slice(openGains), lost.items.slice(openLosses)];
  const shape = gained.items.length > 0 ? gained : lost;
  return [
    { ...shape, items: [...gained.items.slice(0, openGains), ...lost.items.slice(0, openLosses)] },
    {
      ...shape,
      title: 'More access changes',
      note: tally([
        [moreGains.length, 'gained'],
        [moreLosses.length, 'lost'],
      ]),
      display: 'folded',
      items: [...moreGains, ...moreLosses],
    },
  ];
}

function footer(review: Review, { links, commands, showIgnored }: ReviewDocumentOptions): Inline[] {
  const { existing_findings, conclusion, approval_digest } = review;
  const range = links && `${links.base_sha.slice(0, 7)}…${links.head_sha.slice(0, 7)}`;
  const approvable = conclusion === 'failure' && approval_digest !== undefined;
  return [
    links && range && { kind: 'link', text: range, url: compareUrl(links) },
    links?.report_url && { kind: 'link', text: 'full report', url: links.report_url },
    review.changed && snapshotNote(review),
    existing_findings > 0 && `${count(existing_findings, 'existing finding')} not shown`,
    !showIgnored && ignoredNote(review),
    commands && approvable && ['to accept this on purpose: ', code('/policy approve REASON')],
    commands && code('/policy help'),
  ];
}
