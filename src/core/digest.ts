import { createHash } from 'node:crypto';

/** A stable SHA-256 of JSON-like data, in hex. */
export function digest(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex');
}
