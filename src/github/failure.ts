import { describeProblem, InputError } from '../core/problem.js';
import { prose } from '../renderers/markdown/escape.js';
import { describeError } from './errors.js';

export const FAILURE_TITLE = 'The review could not be completed';

// Escaping can make a character several bytes long, and the whole must stay under 65,535.
const MOST_REASONS = 10;
const LONGEST_REASON = 600;

/** Markdown that says why there is no review. The reason may quote the pull request's files. */
export function renderFailure(error: unknown): string {
  const reasons =
    error instanceof InputError ? error.problems.map(describeProblem) : [describeError(error)];
  const shown = reasons.slice(0, MOST_REASONS).map((reason) => {
    const clipped = reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
    return `- ${prose(clipped)}`;
  });
  if (reasons.length > shown.length) shown.push(`- and ${reasons.length - shown.length} more`);
  return [
    shown.join('\n'),
    'The change has not been judged, so the check fails. Re-run it to try again.',
  ].join('\n\n');
}
