import { unique } from '../core/collections.js';
import { jobOfCheck } from './check-id.js';
import { failedCheck, judge, type Judgement } from './check-result.js';
import { completeCheck, listChecks, openCheck, type CheckResult } from './check-runs.js';
import { unlessMissing } from './errors.js';
import type { PullJob } from './jobs.js';
import { publishComment } from './publish-comment.js';
import { getPull, type Pull } from './pull.js';
import { unlessRefused } from './retry.js';
import { reviewPull } from './review-pull.js';
import type { Session } from './session.js';
import { publishSuggestions } from './suggestions/publish.js';

const BASE_CHANGED: CheckResult = {
  conclusion: 'cancelled',
  title: 'The base branch was changed during the review',
  summary: 'A review against the new base follows. Re-run this check if it does not.',
  annotations: [],
};

/** Reviews a pull request's current head, completes its check and then keeps its comment. */
export async function checkPull(session: Session, job: PullJob): Promise<void> {
  let pull: Pull;
  try {
    pull = await getPull(session, job.number);
  } catch (error) {
    if (job.head_sha === undefined) throw error;
    await completeCheck(session, await openCheck(session, job, job.head_sha), failedCheck(error));
    return;
  }
  if (!pull.open) return;

  const run = await openCheck(session, job, pull.head_sha);
  const { result, check } = await judgePull(session, pull);
  const veto = check.conclusion === 'success' ? await findVeto(session, job, pull) : undefined;
  await completeCheck(session, run, veto ?? check);
  await publishComment(session, pull, result);
  if ('review' in result) await publishSuggestions(session, pull.number, result);
}

function judgePull(session: Session, pull: Pull): Promise<Judgement> {
  return judge(session, () => reviewPull(session, pull));
}

/**
 * A check belongs to a commit, not to a pull request. So a pass must hold for the base that the
 * pull request has now, and for every other open pull request with the same head.
 */
async function findVeto(
  session: Session,
  job: PullJob,
  pull: Pull,
): Promise<CheckResult | undefined> {
  try {
    if ((await getPull(session, pull.number)).base_ref !== pull.base_ref) return BASE_CHANGED;

    const runs = (await unlessRefused(listChecks(session, pull.head_sha))) ?? [];
    for (const number of unique(runs.map((run) => jobOfCheck(run, job)?.number))) {
      if (number === undefined || number === pull.number) continue;
      const other = await unlessMissing(getPull(session, number));
      if (!other?.open || other.head_sha !== pull.head_sha) continue;
      const { check } = await judgePull(session, other);
      if (check.conclusion !== 'success') return failedElsewhere(number);
    }
    return undefined;
  } catch (error) {
    return failedCheck(error);
  }
}

function failedElsewhere(number: number): CheckResult {
  return {
    conclusion: 'failure',
    title: `This commit fails its review in pull request #${number}`,
    summary:
      'GitHub shows one result for all pull requests with the same head commit. ' +
      `Fix or close #${number}, then re-run this check.`,
    annotations: [],
  };
}
