// The entry point of a review thread. It lives across jobs, and with it the caches.
import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { workerData } from 'piscina';
import { appSessions } from '../app-session.js';
import { dispatch } from '../dispatch.js';
import { describeError } from '../errors.js';
import type { Job } from '../jobs.js';
import { isTransient } from '../retry.js';
import type { CheckEvent } from '../session.js';
import { createApp, createLog, signer } from './app.js';
import type { Settings } from './settings.js';

export interface Task {
  id: number;
  job: Job;
}

/** Errors lose their fields between threads, so a failure is a value. */
export type TaskResult = { next: Job[] } | { reason: string; transient: boolean };

export type ThreadMessage = { task: number; check: CheckEvent } | { retried: number };

// Answering webhooks comes first. Only on Linux does a thread have a priority of its own.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + 5, 19));

const settings: Settings = workerData;
const log = createLog(settings);
const tell = (message: ThreadMessage): void => parentPort?.postMessage(message);
const sessionFor = appSessions(await createApp(settings, log), {
  grants: settings.grants,
  sign: signer(settings),
  log,
  retry: { onRetry: ({ status }) => tell({ retried: status }) },
});

export async function runTask({ id, job }: Task): Promise<TaskResult> {
  try {
    const session = await sessionFor(job);
    session.onCheck = (check) => tell({ task: id, check });
    return { next: await dispatch(session, job) };
  } catch (error) {
    return { reason: describeError(error), transient: isTransient(error) };
  }
}
