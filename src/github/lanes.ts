import pLimit from 'p-limit';
import { laneOf, purposeOf, type Job } from './jobs.js';

/**
 * Runs jobs in this process: one at a time in each lane, and `concurrency` in all. A job replaces a
 * waiting one with the same purpose, and both callers get its result.
 */
export function createLanes<T>(
  work: (job: Job) => Promise<T>,
  concurrency: number,
): (job: Job) => Promise<T> {
  const limit = pLimit(concurrency);
  const lastInLane = new Map<string, Promise<unknown>>();
  const waiting = new Map<string, { job: Job; done: Promise<T> }>();

  return (job) => {
    const [lane, purpose] = [laneOf(job), purposeOf(job)];
    const same = waiting.get(purpose);
    if (same !== undefined) {
      same.job = job;
      return same.done;
    }

    const start = (): Promise<T> => {
      waiting.delete(purpose);
      return work(entry.job);
    };
    const turn = lastInLane.get(lane) ?? Promise.resolve();
    const entry = { job, done: turn.then(() => limit(start)) };
    waiting.set(purpose, entry);

    const last = Promise.allSettled([entry.done]).then(() => {
      if (lastInLane.get(lane) === last) lastInLane.delete(lane);
    });
    lastInLane.set(lane, last);
    return entry.done;
  };
}
