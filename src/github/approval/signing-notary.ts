import { timingSafeEqual } from 'node:crypto';
import { digest } from '../../core/digest.js';
import type { Notary } from './receipt.js';

/** For the App, which has a secret. `sign` is keyed by it. */
export function signingNotary(sign: (text: string) => string | Promise<string>): Notary {
  const seal = async (record: string): Promise<string> => digest(await sign(`approval ${record}`));
  return {
    seal,
    async confirms(record, evidence) {
      const [right, given] = [Buffer.from(await seal(record)), Buffer.from(evidence.seal)];
      return right.length === given.length && timingSafeEqual(right, given);
    },
  };
}
