import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';

/** How long a dead worker keeps its lane and its job. */
export const LEASE_MS = 15_000;

const IF_HELD = 'if redis.call("get", KEYS[1]) ~= ARGV[1] then return 0 end';
const RENEW = `${IF_HELD} return redis.call("pexpire", KEYS[1], ARGV[2])`;
const RELEASE = `${IF_HELD} return redis.call("del", KEYS[1])`;

export interface Lease {
  /** Aborted shortly before the lease can lapse, so that its holder stops before another starts. */
  lost: AbortSignal;
  release(): Promise<void>;
}

/** Takes sole use of `key` among all workers, unless another has it. */
export async function takeLease(redis: Redis, key: string): Promise<Lease | undefined> {
  const token = randomUUID();
  if ((await redis.set(key, token, 'PX', LEASE_MS, 'NX')) === null) return undefined;

  const controller = new AbortController();
  const lapse = setTimeout(() => controller.abort(), LEASE_MS * 0.8);
  const renewal = setInterval(async () => {
    const renewed = await redis.eval(RENEW, 1, key, token, LEASE_MS).catch(() => undefined);
    if (renewed === 1) lapse.refresh();
    if (renewed === 0) controller.abort();
  }, LEASE_MS / 5);

  return {
    lost: controller.signal,
    async release() {
      clearTimeout(lapse);
      clearInterval(renewal);
      // If this fails, the lease lapses by itself.
      await redis.eval(RELEASE, 1, key, token).catch(() => undefined);
    },
  };
}
