import { setTimeout } from 'node:timers/promises';
import { hasStatus, isApiError, type ApiError } from './errors.js';
import type { Client } from './session.js';

export interface RetryPolicy {
  attempts: number;
  /** Doubles with each attempt. */
  firstDelayMs: number;
  /** A rate limit that asks for a longer wait is an error. */
  longestWaitMs: number;
  requestTimeoutMs: number;
  sleep(ms: number): Promise<unknown>;
  onRetry?(error: ApiError): void;
}

const DEFAULT_POLICY: RetryPolicy = {
  attempts: 5,
  firstDelayMs: 250,
  longestWaitMs: 120_000,
  requestTimeoutMs: 60_000,
  sleep: setTimeout,
};

/** GitHub asks for at least a minute when a rate limit names no time. */
const UNTIMED_LIMIT_MS = 60_000;

type Finder = () => Promise<unknown>;

const retrying = new WeakSet<Client>();

/**
 * Makes a client retry rate limits, server errors and cut connections a bounded number of times.
 * A POST that failed may still have been applied, so it is repeated only when marked with `once`.
 */
export function withRetries<T extends Client>(octokit: T, changes: Partial<RetryPolicy> = {}): T {
  if (retrying.has(octokit)) return octokit;
  retrying.add(octokit);
  const policy = { ...DEFAULT_POLICY, ...changes };

  octokit.hook.wrap('request', async (request, options) => {
    const findApplied: Finder | undefined = options.request?.findApplied;
    const repeatable = options.method !== 'POST' || findApplied !== undefined;
    for (let attempt = 1; ; attempt++) {
      // `retries` turns off Probot's own retry plugin, which repeats writes blindly.
      const signal = AbortSignal.timeout(policy.requestTimeoutMs);
      options.request = { ...options.request, retries: 0, signal };
      try {
        return whole(await request(options));
      } catch (error) {
        if (!isApiError(error) || attempt >= policy.attempts) throw error;
        const limitWait = rateLimitWait(error, attempt);
        if (limitWait === undefined && !(error.status >= 500 && repeatable)) throw error;
        const wait =
          limitWait ?? policy.firstDelayMs * 2 ** (attempt - 1) * (1 + Math.random() / 2);
        if (wait > policy.longestWaitMs) throw error;
        policy.onRetry?.(error);
        await policy.sleep(wait);
        const data = limitWait === undefined ? await findApplied?.() : undefined;
        if (data !== undefined) return { status: 200, url: options.url, headers: {}, data };
      }
    }
  });
  return octokit;
}

/**
 * Request options for a write that must not be applied twice. After a failure `findApplied` looks
 * for its effect: what it finds stands in for the response, and if it finds nothing, the write is
 * sent again.
 */
export function once(findApplied: Finder): { request: { findApplied: Finder } } {
  return { request: { findApplied } };
}

/** Whether the same request may succeed later. */
export function isTransient(error: unknown): boolean {
  return isApiError(error) && (error.status >= 500 || rateLimitWait(error, 1) !== undefined);
}

/** The result of a request, or nothing if the token may not make it or the server lacks it. */
export async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasStatus(error, 403, 404) && !isTransient(error)) return undefined;
    throw error;
  }
}

function rateLimitWait(error: ApiError, attempt: number): number | undefined {
  if (error.status !== 403 && error.status !== 429) return undefined;
  const headers = error.response?.headers ?? {};
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return retryAfter * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(reset * 1000 - Date.now(), 0) + 1000;
  }
  const limited = error.status === 429 || /rate limit/i.test(error.message);
  return limited ? UNTIMED_LIMIT_MS * 2 ** (attempt - 1) : undefined;
}

/** Octokit hands over a JSON body that was cut short as a string, with the status of a success. */
function whole<T extends { status: number; headers: { 'content-type'?: string }; data: unknown }>(
  response: T,
): T {
  const isJson = response.headers['content-type']?.startsWith('application/json') ?? false;
  if (isJson && response.status !== 204 && typeof response.data === 'string') {
    throw Object.assign(new Error("GitHub's answer was cut short."), { status: 502 });
  }
  return response;
}
