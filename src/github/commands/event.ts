import { findCommand } from './find-command.js';
import { LONGEST_COMMAND } from './parse.js';

/** The parts of an `issue_comment` payload that are read here. */
export interface CommentEvent {
  action?: string;
  issue: { number: number; pull_request?: object };
  comment: { id: number; body?: string; user: { login: string; type?: string } | null };
}

/** A slash command, as someone wrote it on a pull request. */
export interface Request {
  number: number;
  comment_id: number;
  by: string;
  /** What follows `/policy`. */
  text: string;
}

/** An edit never counts, as people with write access can edit what others wrote. */
export function requestOf({ action, issue, comment }: CommentEvent): Request | undefined {
  if (action !== 'created' || !issue.pull_request || !comment.user || isBot(comment.user)) {
    return undefined;
  }
  const text = findCommand(comment.body ?? '')?.slice(0, LONGEST_COMMAND + 1);
  if (text === undefined) return undefined;
  return { number: issue.number, comment_id: comment.id, by: comment.user.login, text };
}

export function isBot({ login, type }: { login: string; type?: string }): boolean {
  return type === 'Bot' || login.endsWith('[bot]');
}
