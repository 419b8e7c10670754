import type { Job } from '../jobs.js';
import { createLanes } from '../lanes.js';
import { MOST_ATTEMPTS, retryDelay, type Queue, type Work } from './queue.js';

/** Beyond this a webhook is refused, and GitHub lists its delivery as failed. */
const MOST_JOBS = 10_000;

export function memoryQueue(work: Work, concurrency: number): Queue {
  const unfinished = new Set<Promise<void>>();
  const delayed = new Map<Job, NodeJS.Timeout>();
  const attemptsMade = new WeakMap<Job, number>();
  let closing = false;

  const run = createLanes(async (job) => {
    try {
      (await work(job)).forEach(start);
    } catch {
      const attempts = (attemptsMade.get(job) ?? 0) + 1;
      if (closing || attempts >= MOST_ATTEMPTS) return;
      attemptsMade.set(job, attempts);
      delayed.set(job, setTimeout(start, retryDelay(attempts), job));
    }
  }, concurrency);

  function start(job: Job): void {
    clearTimeout(delayed.get(job));
    delayed.delete(job);
    const done = run(job);
    unfinished.add(done);
    void done.then(() => unfinished.delete(done));
  }

  const size = (): number => unfinished.size + delayed.size;
  return {
    async add(job) {
      if (closing || size() >= MOST_JOBS) throw new Error('The queue takes no more jobs.');
      start(job);
    },
    size: async () => size(),
    async close() {
      closing = true;
      // Nothing outlives the process, so delayed jobs get their last try now.
      [...delayed.keys()].forEach(start);
      while (unfinished.size > 0) await Promise.all(unfinished);
    },
  };
}
