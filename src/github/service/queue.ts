import type { Job } from '../jobs.js';

export interface Queue {
  /** Resolves once the job is accepted, not once it is done. */
  add(job: Job): Promise<void>;
  /** The jobs that are waiting or running. Throws if the queue is out of reach. */
  size(): Promise<number>;
  /** Resolves when this process has no job left. */
  close(): Promise<void>;
}

export interface Attempt {
  /** Aborted when the job's lane may have passed to another worker. */
  lease?: AbortSignal;
  /** How many processes have died while running this job. */
  crashes?: number;
}

/** Returns the jobs that follow. It throws to have the job tried again later. */
export type Work = (job: Job, attempt?: Attempt) => Promise<Job[]>;

/** With `retryDelay`, this outlasts the hour that a spent rate limit can take to reset. */
export const MOST_ATTEMPTS = 20;

export function retryDelay(attemptsMade: number): number {
  return Math.min(1000 * 3 ** (attemptsMade - 1), 300_000);
}
