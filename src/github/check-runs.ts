import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { CheckRunOutput } from '../renderers/check-run.js';
import { CHECK_NAME } from '../renderers/product.js';
import { checkId, checkSubject, type CheckJob } from './check-id.js';
import { describeError, hasStatus } from './errors.js';
import { once } from './retry.js';
import type { Session } from './session.js';

const ANNOTATIONS_PER_REQUEST = 50;
const RERUN_BUTTON = {
  label: 'Review again',
  description: 'Use the latest snapshot and config',
  identifier: 'review',
};

export type CheckRun = RestEndpointMethodTypes['checks']['get']['response']['data'];

export interface OpenCheck {
  id: number;
  /** How many annotations an earlier attempt at the same job has already added. */
  annotated: number;
}

export interface CheckResult extends CheckRunOutput {
  /** Never `neutral` or `skipped`, which GitHub counts as passing. */
  conclusion: 'success' | 'failure' | 'cancelled';
}

/** This App's check runs on a commit, newest first. */
export async function listChecks(session: Session, sha: string): Promise<CheckRun[]> {
  const { octokit, repo, appId } = session;
  const runs = await octokit.paginate(octokit.rest.checks.listForRef, {
    ...repo,
    ref: sha,
    check_name: CHECK_NAME,
    app_id: appId,
    filter: 'all',
    per_page: 100,
  });
  return runs.sort((a, b) => b.id - a.id);
}

/**
 * Starts a check run, or takes over the commit's newest one if the same delivery made it or a dead
 * worker left it unfinished. Annotations cannot be removed, so any other review gets a new run.
 */
export async function openCheck(session: Session, job: CheckJob, sha: string): Promise<OpenCheck> {
  const external_id = checkId(job);
  const findResumable = async (): Promise<CheckRun | undefined> => {
    const [newest] = await listChecks(session, sha).catch((error: unknown) => {
      // A spare run is better than none.
      session.log.warn({ reason: describeError(error) }, 'Check runs could not be listed');
      return [];
    });
    const unfinished =
      newest?.status !== 'completed' && newest?.external_id?.startsWith(checkSubject(job));
    return unfinished || newest?.external_id === external_id ? newest : undefined;
  };

  const resumed = await findResumable();
  const { id } =
    resumed ??
    (
      await session.octokit.rest.checks.create({
        ...session.repo,
        name: CHECK_NAME,
        head_sha: sha,
        external_id,
        status: 'in_progress',
        ...once(findResumable),
      })
    ).data;
  session.onCheck?.({ state: 'opened', id });
  return { id, annotated: resumed?.output.annotations_count ?? 0 };
}

/** Throws only if the conclusion could not be published. Further annotations are best effort. */
export async function completeCheck(
  session: Session,
  { id, annotated }: OpenCheck,
  { conclusion, annotations, ...output }: CheckResult,
): Promise<void> {
  const { checks } = session.octokit.rest;
  const run = { ...session.repo, check_run_id: id };
  const completion = { status: 'completed' as const, conclusion, actions: [RERUN_BUTTON] };

  // Annotations append, so after a failed request their count says whether it was applied.
  const send = (start: number, fields: object): Promise<unknown> => {
    const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST);
    return checks.update({
      ...run,
      ...fields,
      output: { ...output, annotations: batch },
      ...once(async () => {
        if (batch.length === 0) return undefined;
        const { data } = await checks.get(run);
        return data.output.annotations_count > start ? data : undefined;
      }),
    });
  };

  let next = annotated + ANNOTATIONS_PER_REQUEST;
  try {
    await send(annotated, completion);
  } catch (error) {
    if (!hasStatus(error, 422)) throw error;
    session.log.warn({ reason: describeError(error) }, "GitHub refused the check's output");
    const summary = 'GitHub refused the details. `oci-policy-review review` prints them.';
    await checks.update({ ...run, ...completion, output: { title: output.title, summary } });
    next = annotations.length;
  }
  session.onCheck?.({ state: 'completed', id, conclusion });

  try {
    for (; next < annotations.length; next += ANNOTATIONS_PER_REQUEST) await send(next, {});
  } catch (error) {
    session.log.warn({ reason: describeError(error) }, 'Some annotations could not be added');
  }
}
