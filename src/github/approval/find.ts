import type { Config } from '../../review/config-schema.js';
import type { Approval } from '../../review/types.js';
import { listComments, writtenBySelf } from '../comments.js';
import { isApprover, isSamePerson } from '../people.js';
import { getPull } from '../pull.js';
import type { Session } from '../session.js';
import { isEdited, readReceipt, reasonIn, recordOf } from './receipt.js';

/** The newest approval of `digest` that still stands, by someone who may still give it. */
export async function findApproval(
  session: Session,
  number: number,
  digest: string,
  config: Config,
): Promise<Approval | undefined> {
  const comments = await listComments(session, number);
  const receipts = comments.filter(({ body }) => readReceipt(body)?.digest === digest);
  for (const reply of (await writtenBySelf(session, receipts)).reverse()) {
    const { comment_id, seal = '' } = readReceipt(reply.body) ?? {};
    const command = comments.find(({ id }) => id === comment_id);
    const reason = reasonIn(command?.body);
    if (!command?.user || reason === undefined || isEdited(command) || isEdited(reply)) continue;

    const approval = { by: command.user.login, reason, digest };
    const record = recordOf(session.repo, number, command.id, approval);
    const holds =
      (await session.notary.confirms(record, { seal, command, reply })) &&
      !isSamePerson(approval.by, (await getPull(session, number)).author) &&
      (await isApprover(session, approval.by, config.approval));
    if (holds) return approval;
  }
  return undefined;
}
