import { mkdir, mkdtemp } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { groupBy } from '../core/collections.js';
import { FAILURE_TITLE, reasonsOf, renderTitledFailure } from '../github/failure.js';
import type { Reviewed } from '../github/review-pull.js';
import { renderCheckRun } from '../renderers/check-run.js';
import { renderHtml } from '../renderers/html/report.js';
import { renderComment } from '../renderers/markdown/comment.js';
import { reviewDocument } from '../renderers/review-document.js';
import { safeJson, visible } from '../renderers/safe-text.js';
import { renderSarif } from '../renderers/sarif.js';
import { renderText } from '../renderers/text/document.js';
import { writeAtomically } from '../snapshot/files.js';
import type { Context } from './context.js';
import { addSummary, annotate, setOutputs } from './workflow.js';

/** The runner drops a summary above 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
/** The runner shows no more of one level for a step. */
const MOST_ANNOTATIONS = 10;

/** Writes the log, the summary, the annotations, the files and the outputs, and sets the status. */
export async function report(reviewed: Reviewed, context: Context): Promise<void> {
  const { review, links } = reviewed;
  process.exitCode = review.conclusion === 'success' ? 0 : 1;
  process.stdout.write(`${renderText(reviewDocument(review))}\n`);

  const { title, annotations } = renderCheckRun(review);
  for (const [level, all] of groupBy(annotations, (it) => it.annotation_level)) {
    for (const { message, path, start_line, title } of all.slice(0, MOST_ANNOTATIONS)) {
      annotate(level === 'failure' ? 'error' : level, message, {
        file: path,
        line: start_line,
        title,
      });
    }
  }
  const marked = annotations.some((it) => it.annotation_level === 'failure');
  if (review.conclusion === 'failure' && !marked) annotate('error', title);

  const folder = await mkdtemp(join(context.temp, 'oci-policy-review-'));
  const html = join(folder, 'review.html');
  const json = join(folder, 'review.json');
  const sarif = context.inputs.sarif && resolve(context.workspace, context.inputs.sarif);
  await writeAtomically(html, renderHtml(review, links));
  await writeAtomically(json, `${safeJson({ ...review, details: undefined })}\n`);
  if (sarif) {
    await mkdir(dirname(sarif), { recursive: true });
    await writeAtomically(sarif, renderSarif(review));
  }

  const shown = withReportLink(reviewed, context).links;
  addSummary(renderComment(review, { links: shown, budget: SUMMARY_BYTES }));
  const { verdict, conclusion } = review;
  // The folder's name is new each time, so the jobs of a matrix do not clash.
  const report_name = shown.report_url && basename(folder);
  setOutputs({ verdict, conclusion, report: html, json, sarif, report_name });
}

/** The report is uploaded by a later step, so the link leads to the run's list of artifacts. */
export function withReportLink(reviewed: Reviewed, { inputs, runId }: Context): Reviewed {
  const { review, links } = reviewed;
  if (!inputs.upload_report || !review.changed || !runId) return reviewed;
  const report_url = `${links.repository_url}/actions/runs/${runId}#artifacts`;
  return { ...reviewed, links: { ...links, report_url } };
}

export function reportError(error: unknown): void {
  process.exitCode = 2;
  for (const reason of reasonsOf(error))
    annotate('error', visible(reason), { title: FAILURE_TITLE });
  addSummary(renderTitledFailure(error));
  setOutputs({ verdict: 'undetermined', conclusion: 'failure' });
}
