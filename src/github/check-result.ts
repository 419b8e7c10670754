import { renderCheckRun } from '../renderers/check-run.js';
import type { CheckResult } from './check-runs.js';
import { describeError } from './errors.js';
import { FAILURE_TITLE, renderFailure } from './failure.js';
import type { Reviewed } from './review-pull.js';
import type { Session } from './session.js';

export interface Judgement {
  result: Reviewed | { error: unknown };
  check: CheckResult;
}

export function failedCheck(error: unknown): CheckResult {
  return {
    conclusion: 'failure',
    title: FAILURE_TITLE,
    summary: renderFailure(error),
    annotations: [],
  };
}

/** Turns a review, or any failure on the way to it, into something that completes a check. */
export async function judge(session: Session, run: () => Promise<Reviewed>): Promise<Judgement> {
  try {
    const result = await run();
    const { review, links } = result;
    return { result, check: { ...renderCheckRun(review, links), conclusion: review.conclusion } };
  } catch (error) {
    session.log.warn({ reason: describeError(error) }, FAILURE_TITLE);
    return { result: { error }, check: failedCheck(error) };
  }
}
