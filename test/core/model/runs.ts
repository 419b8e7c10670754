import { expect } from 'vitest';
import { randomCase } from './generate.js';
import { describeCase } from './write.js';

const RUNS = Number(process.env.PROOF_RUNS ?? 300);
const FIRST_SEED = Number(process.env.PROOF_SEED ?? 0);

/** A long run takes minutes. */
export const NO_TIMEOUT = { timeout: 0 };

/**
 * Checks random cases, and fails with the first that disagrees. `check` says whether the case had
 * anything to find, so that a generator which stops producing such cases is noticed.
 *
 * @param share how many cases a long run checks, as a part of `PROOF_RUNS`
 */
export function forCases({ share = 1, ...options }, check) {
  const runs = Math.max(Math.min(RUNS, 100), RUNS * share);
  let telling = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + runs; seed++) {
    const testCase = randomCase(seed, options);
    try {
      if (check(testCase)) telling++;
    } catch (error) {
      error.message += `\n${describeCase(testCase)}`;
      throw error;
    }
  }
  expect(telling).toBeGreaterThanOrEqual(Math.floor(runs / 10));
}

/** Quicker than `expect`, and builds its message only on failure. */
export function ensure(condition, claim, ...evidence) {
  if (!condition) throw new Error([claim, ...evidence.map((it) => JSON.stringify(it))].join('\n'));
}

/** Whether the enumeration meets every request that the prover considers. */
export function isExact({ source, topics, symbols }) {
  return source === 'snapshot' && !symbols && !topics.some(({ loose }) => loose);
}

/** The world with a grant of everything, such as a policy that was not captured may hold. */
export function withUnseenGrant(world) {
  const action = { verb: 'manage', type: 'all-resources' };
  const unseen = [
    { kind: 'local', subject: { kind: 'any-user' }, place: 'root' },
    { kind: 'admit', subject: { kind: 'any-user', of: 'anywhere' }, place: 'root' },
    { kind: 'endorse', subject: { kind: 'any-user' }, place: 'anywhere' },
  ].map((statement) => ({ ...statement, effect: 'allow', action }));
  return { ...world, statements: [...world.statements, ...unseen] };
}
