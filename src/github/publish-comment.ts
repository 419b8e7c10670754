import { renderComment } from '../renderers/markdown/comment.js';
import { keepComment, REVIEW_MARKER } from './comments.js';
import { describeError } from './errors.js';
import { renderTitledFailure } from './failure.js';
import { getPull, type Pull } from './pull.js';
import type { Reviewed } from './review-pull.js';
import type { Session } from './session.js';

/** A review, or what prevented it. */
export type Result = Pick<Reviewed, 'review' | 'links'> | { error: unknown };

export type ReviewedPull = Pick<Pull, 'number' | 'head_sha' | 'base_ref'>;

/**
 * Keeps the one review comment in step with `result`, unless the pull request has moved on. Only a
 * policy change earns a new comment. It never throws: the verdict does not depend on the comment.
 */
export async function publishComment(
  session: Session,
  pull: ReviewedPull,
  result: Result,
): Promise<void> {
  try {
    await keepComment(session, pull.number, {
      marker: REVIEW_MARKER,
      markdown:
        'error' in result
          ? `${renderTitledFailure(result.error)}\n\n${pull.head_sha}`
          : reviewComment(result),
      updateOnly: 'error' in result || !result.review.changed,
      isCurrent: async () => {
        const now = await getPull(session, pull.number);
        return now.head_sha === pull.head_sha && now.base_ref === pull.base_ref;
      },
    });
  } catch (error) {
    session.log.warn({ reason: describeError(error) }, 'The comment could not be written');
  }
}

/** Records what an approval given now would be for. */
export function digestLine(digest: string): string {
  return `<!-- digest ${digest} -->\n`;
}

function reviewComment({ review, links }: Pick<Reviewed, 'review' | 'links'>): string {
  const { approval_digest, blockers } = review;
  const line = approval_digest && blockers.length > 0 ? digestLine(approval_digest) : '';
  return line + renderComment(review, { links, commands: true });
}
