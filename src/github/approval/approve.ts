import type { Config } from '../../review/config-schema.js';
import { trustedConfig } from '../../review/judge/trusted.js';
import type { Request } from '../commands/event.js';
import { say, type Answer } from '../commands/reply.js';
import { listComments, REVIEW_MARKER, writtenBySelf, type Comment } from '../comments.js';
import { isApprover, isSamePerson } from '../people.js';
import { digestLine } from '../publish-comment.js';
import type { Pull } from '../pull.js';
import { pullCommits, reviewCommits, reviewOptions } from '../review-pull.js';
import type { Session } from '../session.js';
import { isEdited, reasonIn, receiptLine, recordOf } from './receipt.js';

const REFUSED = 'Not approved';

/** The answer to `/policy approve`. If it is given, the answer is its receipt. */
export async function approve(
  session: Session,
  pull: Pull,
  { by, comment_id }: Request,
  reason: string,
): Promise<Answer> {
  if (isSamePerson(by, pull.author)) {
    return say(REFUSED, 'The author of a pull request cannot approve it.');
  }
  const commits = await pullCommits(session, pull);
  const { trusted, head } = await reviewOptions(session, commits);
  const { approval: approvers } = await trustedConfig(trusted, head);
  if (!(await isApprover(session, by, approvers))) return say(REFUSED, whoMay(approvers));

  const { blockers, approval_digest: digest } = (await reviewCommits(session, commits)).review;
  if (blockers.length === 0) return say('Nothing to approve', 'Nothing blocks this pull request.');
  if (digest === undefined) {
    return say(REFUSED, 'A syntax error cannot be approved: OCI would refuse the policy.');
  }

  const comments = await listComments(session, pull.number);
  const command = comments.find(({ id }) => id === comment_id);
  if (!command || isEdited(command) || reasonIn(command.body) !== reason) {
    return say(REFUSED, 'The comment was edited or deleted. Write a new one.');
  }
  if (!wasShown(digest, await writtenBySelf(session, comments), command)) {
    const advice =
      'The review was posted or has changed since you wrote. Read it, then approve again.';
    return { ...say(REFUSED, advice), reviewAgain: true };
  }

  const record = recordOf(session.repo, pull.number, comment_id, { by, reason, digest });
  const { markdown } = say(
    `Approved at ${pull.head_sha.slice(0, 7)}`,
    `By \`${by}\`: ${reason}`,
    'It holds until the blocking findings or the gained access change, or the comment that gave it is edited or deleted.',
  );
  const seal = await session.notary.seal(record);
  return { markdown: `${receiptLine({ digest, seal })}\n${markdown}`, reviewAgain: true };
}

/** A push that lands between the approver's reading and this moment must not be approved. */
function wasShown(digest: string, own: Comment[], command: Comment): boolean {
  const shown = own.find(({ body }) => body?.startsWith(REVIEW_MARKER));
  return (
    shown?.body?.includes(digestLine(digest)) === true &&
    !(Date.parse(shown.updated_at) > Date.parse(command.created_at))
  );
}

function whoMay({ users, teams }: Config['approval']): string {
  const names = [
    ...users.map((user) => `\`${user}\``),
    ...teams.map((team) => `members of \`${team}\``),
  ];
  return `Only ${names.join(', ') || "the repository's admins"} can approve.`;
}
