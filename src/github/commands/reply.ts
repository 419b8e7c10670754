import { prose, type Document } from '../../renderers/document.js';
import type { Links } from '../../renderers/links.js';
import { renderMarkdown } from '../../renderers/markdown/document.js';
import { reasonsOf } from '../failure.js';

/** An answer is brief. The command line gives the whole of it. */
const REPLY_BYTES = 16_000;

export interface Answer {
  markdown: string;
  /** Set when the pull request's review has to be done again. */
  reviewAgain?: boolean;
}

/** Opens the reply to a comment, so that a command is answered once. */
export function replyMarker(commentId: number): string {
  return `<!-- oci-policy-review reply ${commentId} -->`;
}

export function answerWith(document: Document, links?: Links): Answer {
  return { markdown: renderMarkdown(document, { links, budget: REPLY_BYTES }) };
}

/** In the sentences, names stand between backticks. */
export function say(title: string, ...sentences: string[]): Answer {
  return answerWith({ title, lead: sentences.map(prose), sections: [], footer: [] });
}

export function failure(error: unknown): Answer {
  return say('The command could not be run', ...reasonsOf(error));
}
