import { createHmac } from 'node:crypto';
import { pino, type Logger } from 'pino';
import { Probot, ProbotOctokit } from 'probot';
import { describeError } from '../errors.js';
import type { Settings } from './settings.js';

/**
 * `withRetries` takes the place of these plugins, which repeat writes, wait without bound and space
 * comments three seconds apart. Only defaults given as a function outrank Probot's own.
 */
export const PlainOctokit: typeof ProbotOctokit = ProbotOctokit.defaults((options: object) => ({
  ...options,
  retry: { enabled: false },
  throttle: { enabled: false },
}));

/** One JSON object a line, on standard output. */
export function createLog({ LOG_LEVEL }: Pick<Settings, 'LOG_LEVEL'>): Logger {
  return pino({
    level: LOG_LEVEL,
    formatters: { level: (level) => ({ level }) },
    // Errors carry requests, signatures and whole webhooks.
    serializers: { err: describeError },
  });
}

/**
 * Probot alone. Its `run` is not used, since that may start a set-up page and contact smee.io, and
 * its logger is not, since that may report to Sentry.
 */
export function createApp(settings: Settings, log: Logger): Promise<Probot> {
  // Below `info`, Probot logs the body of every request, and reviews name users.
  const level = log.isLevelEnabled('debug') ? 'info' : log.level;
  return new Probot({
    appId: settings.APP_ID,
    privateKey: settings.PRIVATE_KEY,
    secret: settings.WEBHOOK_SECRET,
    webhookPath: settings.WEBHOOK_PATH,
    baseUrl: settings.GITHUB_API_URL,
    log: log.child({}, { level }),
    Octokit: PlainOctokit,
  }).ready();
}

/** Keyed by the one secret that both `serve` and `worker` have. */
export function signer({ PRIVATE_KEY }: Settings): (text: string) => string {
  return (text) => createHmac('sha256', PRIVATE_KEY).update(text).digest('hex');
}
