import type { Analysis, Review } from '../review/types.js';
import { conclude } from './exit.js';
import type { OutputFlags } from './options.js';
import { printResult, writeOutput, type Result } from './output.js';

/** Prints a review or an analysis in any format, and exits as its gate says. */
export async function printReport(
  result: Result & { data: Review | Analysis },
  flags: OutputFlags,
): Promise<void> {
  if (flags.format === 'sarif') {
    const { renderSarif } = await import('../renderers/sarif.js');
    await writeOutput(renderSarif(result.data), flags);
  } else if (flags.format === 'html') {
    const { renderHtml } = await import('../renderers/html/report.js');
    await writeOutput(renderHtml(result.data), flags);
  } else {
    await printResult(result, flags);
  }
  conclude(result.data.conclusion);
}
