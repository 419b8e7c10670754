import { afterEach, describe, expect, it, vi } from 'vitest';
import { memoryQueue } from '../../src/github/service/memory-queue.js';
import { MOST_ATTEMPTS } from '../../src/github/service/queue.js';

const job = (number, delivery = 'd') => ({
  kind: 'pull_request',
  repo: { owner: 'acme', repo: 'iam' },
  number,
  delivery,
});
const settle = () => new Promise(setImmediate);

/** A queue whose jobs run until `finish` is called. */
function setUp(concurrency) {
  const started = [];
  const finishers = [];
  const queue = memoryQueue(({ number, delivery }) => {
    started.push(`${number}${delivery}`);
    return new Promise((resolve) => finishers.push(resolve));
  }, concurrency);
  const add = async (...jobs) => {
    for (const each of jobs) await queue.add(each).then(settle);
  };
  const finish = (next = []) => (finishers.shift()(next), settle());
  return { queue, started, add, finish };
}

afterEach(() => vi.useRealTimers());

describe('the queue in the process', () => {
  it('runs one job a pull request at a time, and only the last of those that waited', async () => {
    const { started, add, finish } = setUp(4);
    await add(job(1, 'a'), job(1, 'b'), job(1, 'c'), job(2, 'a'));
    expect(started).toEqual(['1a', '2a']);
    await finish();
    expect(started).toEqual(['1a', '2a', '1c']);
  });

  it('runs no more jobs than it has threads, and those that follow a job', async () => {
    const { queue, started, add, finish } = setUp(1);
    await add(job(1), job(2));
    expect([started, await queue.size()]).toEqual([['1d'], 2]);
    await finish([job(3)]);
    await finish();
    expect(started).toEqual(['1d', '2d', '3d']);
  });

  it('tries a failing job for over an hour, and then no more', async () => {
    vi.useFakeTimers({ now: 0 });
    const work = vi.fn().mockRejectedValue(new Error('down'));
    const queue = memoryQueue(work, 1);
    await queue.add(job(1));
    await vi.runAllTimersAsync();
    expect(work).toHaveBeenCalledTimes(MOST_ATTEMPTS);
    expect(Date.now()).toBeGreaterThan(3_600_000);
    expect(await queue.size()).toBe(0);
  });

  it('gives delayed jobs a last try on closing, and takes no new ones', async () => {
    const work = vi.fn().mockRejectedValue(new Error('down'));
    const queue = memoryQueue(work, 1);
    await queue.add(job(1)).then(settle);
    await queue.close();
    expect(work).toHaveBeenCalledTimes(2);
    await expect(queue.add(job(2))).rejects.toThrow('no more jobs');
  });
});
