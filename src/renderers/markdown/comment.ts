import type { Review } from '../../review/types.js';
import { reviewDocument, type ReviewDocumentOptions } from '../review-document.js';
import { DEFAULT_BUDGET } from './budget.js';
import { renderMarkdown, type MarkdownOptions } from './document.js';

export type CommentOptions = ReviewDocumentOptions & MarkdownOptions;

export function renderComment(review: Review, options: CommentOptions = {}): string {
  const { links, budget = DEFAULT_BUDGET } = options;
  return renderMarkdown(reviewDocument(review, options), { links, budget });
}
