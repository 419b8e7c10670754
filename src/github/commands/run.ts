import { approve } from '../approval/approve.js';
import { findOwnComments, keepComment } from '../comments.js';
import { describeError } from '../errors.js';
import { canWrite, isSamePerson } from '../people.js';
import { getPull } from '../pull.js';
import type { Session } from '../session.js';
import type { Request } from './event.js';
import { parseCommand, type Command } from './parse.js';
import { answerWith, failure, replyMarker, say, type Answer } from './reply.js';
import { usageDocument } from './usage.js';

/** Acknowledges a command and answers it once. Returns whether the review has to be done again. */
export async function runCommand(session: Session, request: Request): Promise<boolean> {
  const command = parseCommand(request.text);
  const marker = replyMarker(request.comment_id);
  if ((await findOwnComments(session, request.number, marker)).length > 0) {
    // The earlier attempt may have died between its answer and the review.
    return command.name === 'approve';
  }
  await acknowledge(session, request);
  const { markdown, reviewAgain = false } = await answer(session, request, command).catch(failure);
  await keepComment(session, request.number, { marker, markdown });
  return reviewAgain;
}

async function acknowledge(session: Session, { comment_id }: Request): Promise<void> {
  const { octokit, repo, log } = session;
  await octokit.rest.reactions
    .createForIssueComment({ ...repo, comment_id, content: 'eyes' })
    .catch((error: unknown) => log.warn({ reason: describeError(error) }, 'No reaction was added'));
}

async function answer(session: Session, request: Request, command: Command): Promise<Answer> {
  if (command.name === 'help') return answerWith(usageDocument());
  if (command.name === 'mistake') return answerWith(usageDocument(command));

  const pull = await getPull(session, request.number);
  if (!pull.open && (command.name === 'approve' || command.name === 'review')) {
    return say('The pull request is closed');
  }
  if (command.name === 'approve') return approve(session, pull, request, command.reason);

  const ownReview = command.name === 'review' && isSamePerson(request.by, pull.author);
  if (!ownReview && !(await canWrite(session, request.by))) {
    return say('Not allowed', `\`/policy ${command.name}\` needs write access to the repository.`);
  }
  if (command.name === 'review') {
    return { ...say(`Reviewing ${pull.head_sha.slice(0, 7)} again`), reviewAgain: true };
  }
  const { answerQuery } = await import('./queries.js');
  return answerQuery(session, pull, command);
}
