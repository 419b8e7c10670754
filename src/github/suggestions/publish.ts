import { uniqueBy } from '../../core/collections.js';
import { prose } from '../../renderers/markdown/escape.js';
import { clip } from '../../renderers/safe-text.js';
import { count } from '../../renderers/words.js';
import type { ReviewFinding } from '../../review/types.js';
import { writtenBySelf } from '../comments.js';
import { describeError } from '../errors.js';
import type { Reviewed } from '../review-pull.js';
import type { Session } from '../session.js';
import { rewriteLine } from './rewrite-line.js';

const MOST_SUGGESTIONS = 20;
const LONGEST_MESSAGE = 1000;

interface Suggestion {
  marker: string;
  comment: { path: string; line: number; side: 'RIGHT'; body: string };
}

/** Posts each literal fix once, if the config asks for it. It never throws. */
export async function publishSuggestions(
  session: Session,
  number: number,
  { review, links, config }: Reviewed,
): Promise<void> {
  const fixable = review.findings.filter(
    ({ status, removed, fix }) => status === 'new' && !removed && fix?.literal,
  );
  if (fixable.length === 0) return;
  const { pulls } = session.octokit.rest;
  const pull = { ...session.repo, pull_number: number };
  try {
    if (!(await config()).suggestions) return;
    const files = await session.octokit.paginate(pulls.listFiles, { ...pull, per_page: 100 });
    const added = new Map(files.map(({ filename, patch }) => [filename, addedLines(patch)]));
    const earlier = await writtenBySelf(
      session,
      await session.octokit.paginate(pulls.listReviewComments, { ...pull, per_page: 100 }),
    );
    const all = fixable.flatMap((finding) => suggest(finding, added) ?? []);
    // GitHub cannot apply two suggestions to one line.
    const comments = uniqueBy(all, ({ comment }) => `${comment.line} ${comment.path}`)
      .slice(0, MOST_SUGGESTIONS)
      .filter(({ marker }) => !earlier.some(({ body }) => body.startsWith(marker)))
      .map(({ comment }) => comment);
    // The diff is that of the pull request's head, which may have moved on.
    if (comments.length === 0 || (await pulls.get(pull)).data.head.sha !== links.head_sha) return;
    await pulls.createReview({
      ...pull,
      commit_id: links.head_sha,
      event: 'COMMENT',
      body: `OCI policy review has ${count(comments.length, 'suggestion')}.`,
      comments,
    });
  } catch (error) {
    session.log.warn({ reason: describeError(error) }, 'Suggestions could not be posted');
  }
}

/** One anchor outside the diff would lose the whole review, so only added lines get one. */
function suggest(
  { id, message, file = '', line = 0, statement_text, fix }: ReviewFinding,
  added: Map<string, Map<number, string>>,
): Suggestion | undefined {
  const written = added.get(file)?.get(line);
  const lines =
    written && statement_text && fix && rewriteLine(written, statement_text, fix.replacement);
  if (!lines) return undefined;
  const marker = `<!-- oci-policy-review suggestion ${id} -->`;
  const why = prose(clip(`${message} ${fix.description}`, LONGEST_MESSAGE));
  const body = [marker, why, '', '```suggestion', ...lines, '```'].join('\n');
  return { marker, comment: { path: file, line, side: 'RIGHT', body } };
}

/** By line number. GitHub leaves out the patch of a large file. */
function addedLines(patch = ''): Map<number, string> {
  const lines = new Map<number, string>();
  let next = 0;
  for (const line of patch.split(/\r?\n/)) {
    const [, start] = /^@@ \S+ \+(\d+)/.exec(line) ?? [];
    if (start !== undefined) next = Number(start);
    else if (line.startsWith('+')) lines.set(next++, line.slice(1).replace(/\r$/, ''));
    else if (!/^[-\\]/.test(line)) next++;
  }
  return lines;
}
