import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { appSessions } from '../app-session.js';
import { listen } from '../events.js';
import { createApp, createLog, signer } from './app.js';
import { startHttp, type HttpOptions } from './http.js';
import { memoryQueue } from './memory-queue.js';
import { Metrics } from './metrics.js';
import type { Queue, Work } from './queue.js';
import type { Settings } from './settings.js';
import { Supervisor } from './supervisor.js';

/** After the grace period, how long failing the remaining checks may take. */
const LAST_WRITES_MS = 8000;

export interface Duties {
  receive: boolean;
  review: boolean;
  /** Without it there is no HTTP server. */
  port?: number;
}

/** Runs the App until SIGTERM or SIGINT, and resolves once it has shut down. */
export async function runService(settings: Settings, duties: Duties): Promise<void> {
  const signal = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  const log = createLog(settings);
  const metrics = new Metrics();
  const app = await createApp(settings, log);
  const sessionFor = appSessions(app, { grants: [], sign: signer(settings), log });
  const supervisor = new Supervisor({ settings, log, metrics, sessionFor, warm: duties.review });
  const queue = await openQueue(settings, log, supervisor.work.bind(supervisor), duties);

  let webhooks: HttpOptions['webhooks'];
  if (duties.receive) {
    app.onAny(({ name }) => metrics.webhooks.inc({ event: name }));
    listen(app, (job) => queue.add(job));
    webhooks = { path: settings.WEBHOOK_PATH, handle: await app.getNodeMiddleware() };
  }

  let server: Server | undefined;
  try {
    const { port } = duties;
    if (port !== undefined) {
      server = await startHttp({ host: settings.HOST, port, queue, metrics, webhooks });
    }
    const address = server?.address() as AddressInfo | undefined;
    log.info({ ...duties, port: address?.port, webhook_path: webhooks?.path }, 'Started');
    log.info({ signal: await signal }, 'Shutting down');
  } finally {
    server?.close();
    const graceMs = settings.SHUTDOWN_SECONDS * 1000;
    const grace = setTimeout(() => supervisor.stop(), graceMs);
    const inTime = await Promise.race([
      queue.close().then(() => true),
      sleep(graceMs + LAST_WRITES_MS, false, { ref: false }),
    ]);
    clearTimeout(grace);
    server?.closeAllConnections();
    await supervisor.close();
    if (!inTime) {
      log.error('GitHub or Redis did not answer in time; checks may be left pending');
      // Their open connections would keep the process alive.
      process.exit(1);
    }
  }
}

async function openQueue(
  { REDIS_URL: url, APP_ID: appId, REVIEW_THREADS: concurrency }: Settings,
  log: Logger,
  work: Work,
  { review }: Duties,
): Promise<Queue> {
  if (url === undefined) return memoryQueue(work, concurrency);
  const { redisQueue } = await import('./redis-queue.js');
  return redisQueue({ url, appId, log, concurrency, work: review ? work : undefined });
}
