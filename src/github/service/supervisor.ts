import type { Logger } from 'pino';
import { Piscina } from 'piscina';
import { abandon } from '../abandon.js';
import { describeError } from '../errors.js';
import { laneOf, type Job } from '../jobs.js';
import { isTransient } from '../retry.js';
import type { CheckEvent, Session } from '../session.js';
import type { Metrics } from './metrics.js';
import type { Attempt } from './queue.js';
import type { Settings } from './settings.js';
import type { Task, TaskResult, ThreadMessage } from './thread.js';

/** A job that has been in this many dying processes is probably what kills them. */
const MOST_CRASHES = 3;

type Stop = 'timeout' | 'memory' | 'crash' | 'shutdown' | 'lease_lost';

interface Ending {
  outcome: Stop | 'done' | 'error';
  next?: Job[];
  reason?: string;
  retry?: boolean;
}

interface Running {
  controller: AbortController;
  check?: CheckEvent;
}

export interface SupervisorOptions {
  settings: Settings;
  log: Logger;
  metrics: Metrics;
  /** Starts the threads ahead of the first job. */
  warm: boolean;
  sessionFor(job: Job): Promise<Session>;
}

/** Runs each job in a thread under the caps, and fails the check of any job that it has to stop. */
export class Supervisor {
  readonly #options: SupervisorOptions;
  readonly #pool: Piscina<Task, TaskResult>;
  readonly #running = new Map<number, Running>();
  #lastId = 0;
  #stopped = false;

  constructor(options: SupervisorOptions) {
    const { settings, log, metrics } = (this.#options = options);
    this.#pool = new Piscina({
      filename: new URL('./thread.js', import.meta.url).href,
      name: 'runTask',
      workerData: settings,
      minThreads: options.warm ? settings.REVIEW_THREADS : 0,
      maxThreads: settings.REVIEW_THREADS,
      resourceLimits: { maxOldGenerationSizeMb: settings.REVIEW_MEMORY_MB },
      // Otherwise an idle thread blocks, and misses the closing of its kept-alive connections.
      atomics: 'disabled',
    });
    this.#pool.on('error', (err) => log.error({ err }, 'A review thread failed'));
    this.#pool.on('message', (message: ThreadMessage) => {
      if ('retried' in message) return metrics.retries.inc({ status: message.retried });
      const running = this.#running.get(message.task);
      if (running !== undefined) running.check = message.check;
      this.#count(message.check);
    });
  }

  async work(job: Job, attempt: Attempt = {}): Promise<Job[]> {
    const { log, metrics } = this.#options;
    const stopTimer = metrics.jobs.startTimer({ kind: job.kind });
    const { outcome, next = [], reason, retry } = await this.#run(job, attempt);
    const seconds = Number(stopTimer({ outcome }).toFixed(3));
    const fields = { delivery: job.delivery, kind: job.kind, subject: laneOf(job) };
    log[outcome === 'done' ? 'info' : 'error'](
      { ...fields, outcome, seconds, reason, retry },
      'Job ended',
    );
    if (retry) throw new Error(reason);
    return next;
  }

  /** Stops the running jobs, and from now on fails each job's check in place of running it. */
  stop(): void {
    this.#stopped = true;
    for (const { controller } of this.#running.values()) controller.abort('shutdown');
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async #run(job: Job, { lease, crashes = 0 }: Attempt): Promise<Ending> {
    if (this.#stopped) return this.#abandon(job, 'shutdown');
    if (crashes >= MOST_CRASHES) return this.#abandon(job, 'crash');

    const id = ++this.#lastId;
    const controller = new AbortController();
    const running: Running = { controller };
    this.#running.set(id, running);
    const timeout = this.#options.settings.REVIEW_TIMEOUT_SECONDS * 1000;
    const timer = setTimeout(() => controller.abort('timeout'), timeout);
    lease?.addEventListener('abort', () => controller.abort('lease_lost'));
    try {
      const result = await this.#pool.run({ id, job }, { signal: controller.signal });
      return 'next' in result
        ? { outcome: 'done', next: result.next }
        : { outcome: 'error', reason: result.reason, retry: result.transient };
    } catch (err) {
      const outOfMemory = (err as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      const stop: Stop = controller.signal.reason ?? (outOfMemory ? 'memory' : 'crash');
      if (stop === 'crash') this.#options.log.error({ err }, 'A review thread failed');
      return this.#abandon(job, stop, running.check);
    } finally {
      clearTimeout(timer);
      this.#running.delete(id);
    }
  }

  async #abandon(job: Job, outcome: Stop, check?: CheckEvent): Promise<Ending> {
    const reason = explain(outcome, this.#options.settings);
    // Without the lane, any write could undo the work of the worker that has it now.
    if (outcome === 'lease_lost') return { outcome, reason, retry: true };
    try {
      const session = await this.#options.sessionFor(job);
      session.onCheck = (event) => this.#count(event);
      await abandon(session, job, new Error(reason), check);
      return { outcome, reason, retry: outcome === 'shutdown' };
    } catch (error) {
      return { outcome, reason: `${reason} ${describeError(error)}`, retry: isTransient(error) };
    }
  }

  #count(check: CheckEvent): void {
    if (check.state !== 'completed') return;
    this.#options.metrics.checks.inc({ conclusion: check.conclusion });
  }
}

function explain(stop: Stop, settings: Settings): string {
  const advice = 'Split the change, narrow `paths` in the config, or have the operator raise';
  return {
    timeout: `The review took longer than ${settings.REVIEW_TIMEOUT_SECONDS} seconds. ${advice} \`REVIEW_TIMEOUT_SECONDS\`.`,
    memory: `The review needed more than ${settings.REVIEW_MEMORY_MB} MB of memory. ${advice} \`REVIEW_MEMORY_MB\`.`,
    crash: "The review crashed. The App's log has the cause.",
    shutdown: 'The App was shut down before the review was finished.',
    lease_lost: 'The worker lost touch with Redis.',
  }[stop];
}
