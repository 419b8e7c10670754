import { LRUCache } from 'lru-cache';
import { Refusal } from './exchange.js';

const MOST_SESSIONS = 200;
const IDLE_MS = 8 * 3_600_000;

/** Clients need not say goodbye, so the idle and the oldest sessions are dropped. */
export function sessionStore<Value extends object>(
  dispose?: (value: Value) => void,
): LRUCache<string, Value> {
  return new LRUCache({ max: MOST_SESSIONS, ttl: IDLE_MS, updateAgeOnGet: true, dispose });
}

/** Answering without its prospective statements would mislead a client whose session is gone. */
export function findSession<Value extends object>(
  store: LRUCache<string, Value>,
  id: string | string[],
): Value {
  const found = store.get(String(id));
  if (found) return found;
  throw new Refusal(
    404,
    'The session has ended, and its prospective statements are gone. Start another.',
  );
}
