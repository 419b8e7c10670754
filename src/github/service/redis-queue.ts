import { DelayedError, Queue as BullQueue, Worker, type Job as BullJob } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import type { Logger } from 'pino';
import { InputError } from '../../core/problem.js';
import { describeError } from '../errors.js';
import { laneOf, purposeOf, type Job } from '../jobs.js';
import { LEASE_MS, takeLease } from './lease.js';
import { MOST_ATTEMPTS, retryDelay, type Queue, type Work } from './queue.js';

const BUSY_LANE_DELAY_MS = 500;
/** Well inside the 10 seconds that GitHub waits for a webhook's answer. */
const COMMAND_TIMEOUT_MS = 5000;

export interface RedisQueueOptions {
  url: string;
  /** Apps that share a Redis keep apart by it. */
  appId: number;
  log: Logger;
  /** Left out by a process that only adds jobs. */
  work?: Work;
  concurrency: number;
}

export async function redisQueue(options: RedisQueueOptions): Promise<Queue> {
  const { url, appId, log, work, concurrency } = options;
  const name = `oci-policy-review-${appId}`;
  const onError = (err: Error): void => log.error({ err }, 'Redis failed');

  // While Redis is away a webhook must fail at once, whereas a worker waits for it.
  const redis = await connect(url, {
    enableOfflineQueue: false,
    commandTimeout: COMMAND_TIMEOUT_MS,
  });
  const queue = new BullQueue<Job>(name, { connection: redis }).on('error', onError);

  async function add(job: Job): Promise<void> {
    await queue.add(job.kind, job, {
      deduplication: { id: purposeOf(job), keepLastIfActive: true, replace: true },
      attempts: MOST_ATTEMPTS,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  async function startWorker(work: Work): Promise<{ worker: Worker<Job>; connection: Redis }> {
    const run = async (entry: BullJob<Job>, token?: string): Promise<void> => {
      const lease = await takeLease(redis, `${name}:lane:${laneOf(entry.data)}`);
      if (lease === undefined) {
        await entry.moveToDelayed(Date.now() + BUSY_LANE_DELAY_MS, token);
        throw new DelayedError();
      }
      try {
        const next = await work(entry.data, { lease: lease.lost, crashes: entry.stalledCounter });
        await Promise.all(next.map(add));
      } finally {
        await lease.release();
      }
    };
    const connection = await connect(url, { maxRetriesPerRequest: null });
    const worker = new Worker<Job>(name, run, {
      connection,
      concurrency,
      lockDuration: LEASE_MS,
      stalledInterval: LEASE_MS / 3,
      // BullMQ would drop a job that keeps stalling, and leave its check pending.
      maxStalledCount: MOST_ATTEMPTS,
      settings: { backoffStrategy: retryDelay },
    });
    return { worker: worker.on('error', onError), connection };
  }

  const consumer = work && (await startWorker(work));
  return {
    add,
    size: () => queue.getJobCountByTypes('waiting', 'delayed', 'active'),
    async close() {
      await consumer?.worker.close();
      await queue.close();
      consumer?.connection.disconnect();
      redis.disconnect();
    },
  };
}

async function connect(url: string, options: RedisOptions): Promise<Redis> {
  const redis = new Redis(url, { ...options, lazyConnect: true });
  let cause: unknown;
  redis.on('error', (error) => (cause = error));
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new InputError({
      message: `Redis at ${new URL(url).host} cannot be used: ${describeError(cause ?? error)}.`,
      hint: 'Check REDIS_URL.',
    });
  }
}
