import type { RestEndpointMethodTypes } from '@octokit/rest';
import { isBot } from './commands/event.js';
import { unlessMissing } from './errors.js';
import { once } from './retry.js';
import type { Session } from './session.js';

export type Comment = RestEndpointMethodTypes['issues']['listComments']['response']['data'][number];

export const REVIEW_MARKER = '<!-- oci-policy-review -->';

export function listComments({ octokit, repo }: Session, number: number): Promise<Comment[]> {
  return octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: number,
    per_page: 100,
  });
}

/** Anyone can type a marker, so a comment is this tool's only if its author is too. */
export async function writtenBySelf<T extends { user: { login: string; type?: string } | null }>(
  session: Session,
  comments: T[],
): Promise<T[]> {
  if (comments.length === 0) return [];
  const login = await session.login();
  return comments.filter(({ user }) => user && (login ? user.login === login : isBot(user)));
}

export async function findOwnComments(
  session: Session,
  number: number,
  marker: string,
): Promise<Comment[]> {
  const marked = (await listComments(session, number)).filter(({ body }) =>
    body?.startsWith(marker),
  );
  return writtenBySelf(session, marked);
}

export interface KeptComment {
  /** An HTML comment that opens the body and tells this comment from the tool's others. */
  marker: string;
  markdown: string;
  /** Set when there is nothing worth a notification: only a comment that exists is rewritten. */
  updateOnly?: boolean;
  /** Asked just before writing, to keep a late writer from undoing a newer one. */
  isCurrent?(): Promise<boolean>;
}

/** Leaves one comment with this marker on a pull request, however often it is called. */
export async function keepComment(
  session: Session,
  number: number,
  { marker, markdown, updateOnly, isCurrent }: KeptComment,
): Promise<void> {
  const { octokit, repo } = session;
  const body = `${marker}\n${markdown}`;
  const find = (): Promise<Comment[]> => findOwnComments(session, number, marker);
  const [existing, ...duplicates] = await find();
  if (existing === undefined && updateOnly) return;
  if (isCurrent !== undefined && !(await isCurrent())) return;

  const kept =
    existing !== undefined &&
    (existing.body === body ||
      (await unlessMissing(
        octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body }),
      )));
  if (!kept && !updateOnly) {
    await octokit.rest.issues.createComment({
      ...repo,
      issue_number: number,
      body,
      ...once(async () => (await find())[0]),
    });
  }
  for (const { id } of duplicates) {
    await unlessMissing(octokit.rest.issues.deleteComment({ ...repo, comment_id: id }));
  }
}
