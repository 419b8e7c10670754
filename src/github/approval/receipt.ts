// An approval is two comments: the approver's own, and the reply that binds it to a review. People
// with write access can edit any comment, so the reply carries a seal that they cannot make.
import { digest } from '../../core/digest.js';
import type { Approval } from '../../review/types.js';
import { findCommand } from '../commands/find-command.js';
import { parseCommand } from '../commands/parse.js';
import type { Comment } from '../comments.js';
import { fullName, type Repo } from '../session.js';

const RECEIPT = /^<!-- oci-policy-review reply (\d+) -->\n<!-- approval (\w+) (\w+) -->\n/;

export interface Receipt {
  comment_id: number;
  digest: string;
  seal: string;
}

/** Makes and checks seals, by means that a pull request's author does not have. */
export interface Notary {
  seal(record: string): Promise<string>;
  confirms(record: string, evidence: Evidence): Promise<boolean>;
}

export interface Evidence {
  seal: string;
  command: Comment;
  reply: Comment;
}

/** Follows the reply's marker. */
export function receiptLine({ digest, seal }: Omit<Receipt, 'comment_id'>): string {
  return `<!-- approval ${digest} ${seal} -->`;
}

export function readReceipt(body = ''): Receipt | undefined {
  const [, id, digest, seal] = RECEIPT.exec(body) ?? [];
  return digest && seal ? { comment_id: Number(id), digest, seal } : undefined;
}

/** All that a seal vouches for, so that it cannot be moved to another approval. */
export function recordOf(repo: Repo, number: number, commentId: number, it: Approval): string {
  return digest([fullName(repo).toLowerCase(), number, commentId, it.by, it.reason, it.digest]);
}

/** The reason in a comment that says `/policy approve`. */
export function reasonIn(body = ''): string | undefined {
  const text = findCommand(body);
  const command = text === undefined ? undefined : parseCommand(text);
  return command?.name === 'approve' ? command.reason : undefined;
}

export function isEdited({ created_at, updated_at = created_at }: Comment): boolean {
  return updated_at !== created_at;
}
