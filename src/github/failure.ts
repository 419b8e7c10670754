import { describeProblem, InputError } from '../core/problem.js';
import { prose } from '../renderers/markdown/escape.js';
import { clip } from '../renderers/safe-text.js';
import { describeError } from './errors.js';

export const FAILURE_TITLE = 'The review could not be completed';

// Escaping can make a character several bytes long, and the whole must stay under 65,535.
const MOST_REASONS = 10;
const LONGEST_REASON = 600;

/** Why something failed, in a few sentences that may quote the pull request's files. */
export function reasonsOf(error: unknown): string[] {
  const reasons =
    error instanceof InputError ? error.problems.map(describeProblem) : [describeError(error)];
  const shown = reasons.slice(0, MOST_REASONS).map((reason) => clip(reason, LONGEST_REASON));
  const more = reasons.length - shown.length;
  return more > 0 ? [...shown, `and ${more} more`] : shown;
}

/** Markdown that says why there is no review. */
export function renderFailure(error: unknown): string {
  const list = reasonsOf(error).map((reason) => `- ${prose(reason)}`);
  return `${list.join('\n')}\n\nThe change has not been judged, so the check fails. Re-run it to try again.`;
}

/** The same under its title, for a comment or a job's summary. */
export function renderTitledFailure(error: unknown): string {
  return `### ❌ ${FAILURE_TITLE}\n\n${renderFailure(error)}`;
}
