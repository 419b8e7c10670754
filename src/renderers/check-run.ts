import type { Review } from '../review/types.js';
import { BREAK, join, prose, type Inline } from './document.js';
import type { Links } from './links.js';
import { renderComment } from './markdown/comment.js';
import { advice, commitOf, isMinor } from './parts/findings.js';
import { headline } from './parts/headline.js';
import { scenarioFailure } from './parts/scenarios.js';
import { clip, guardLines } from './safe-text.js';
import { plainText } from './text/inline.js';
import { capitalise } from './words.js';

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: 'notice' | 'warning' | 'failure';
  title: string;
  message: string;
}

export interface CheckRunOutput {
  title: string;
  summary: string;
  text?: string;
  /** Most important first. GitHub takes 50 in a request. */
  annotations: Annotation[];
}

const LONGEST_TITLE = 255;
/** The API takes 64 KB, but a workflow command's message is cut at 4,096 characters. */
const LONGEST_MESSAGE = 4000;

export function renderCheckRun(review: Review, links?: Links): CheckRunOutput {
  return {
    title: headline(review),
    summary: renderComment(review, { links }),
    annotations: annotations(review),
  };
}

function annotations(review: Review): Annotation[] {
  // What an approval lets through is still marked, but no longer as a failure.
  const blocker = review.conclusion === 'failure' ? 'failure' : 'warning';
  const inHead = (item: { status?: string; removed?: boolean }): boolean =>
    commitOf(item) === 'head';
  const findings = (blocking: boolean): Annotation[] =>
    review.findings
      .filter((finding) => inHead(finding) && finding.blocking === blocking)
      .flatMap((finding) =>
        annotate(
          finding,
          blocking ? blocker : isMinor(finding) ? 'notice' : 'warning',
          `${capitalise(finding.severity)}: ${finding.rule}`,
          [prose(finding.message), prose(finding.hint ?? ''), ...advice(finding)],
        ),
      );
  return [
    ...review.gaps
      .filter(inHead)
      .flatMap((gap) =>
        annotate(gap, blocker, 'Not reviewed', [prose(gap.message), prose(gap.hint)]),
      ),
    ...findings(true),
    ...review.scenarios
      .filter((row) => row.status === 'failed')
      .flatMap((row) =>
        annotate(row, blocker, `Scenario fails: ${row.name}`, scenarioFailure(row)),
      ),
    ...findings(false),
  ];
}

function annotate(
  { file, line = 1 }: { file?: string; line?: number },
  level: Annotation['annotation_level'],
  title: string,
  lines: Inline[],
): Annotation[] {
  if (!file) return [];
  const message = guardLines(plainText(join(lines, BREAK)));
  return [
    {
      path: file,
      start_line: Math.max(line, 1),
      end_line: Math.max(line, 1),
      annotation_level: level,
      title: clip(plainText(title), LONGEST_TITLE),
      message: clip(message, LONGEST_MESSAGE),
    },
  ];
}
