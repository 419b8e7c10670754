import type { Probot } from 'probot';
import { appSessions } from './github/app-session.js';
import { dispatch } from './github/dispatch.js';
import { listen } from './github/events.js';
import type { Job } from './github/jobs.js';
import { createLanes } from './github/lanes.js';
import { readBucketGrants } from './snapshot/bucket-grants.js';

const CONCURRENT_JOBS = 4;

/**
 * The Probot app, for `probot.load` and hosts that stop a process once it has answered: a webhook
 * is handled when its review is published. `oci-policy-review serve` does the same jobs through a
 * queue, in threads, under caps.
 */
export default async function bot(app: Probot): Promise<void> {
  const sessionFor = appSessions(app, {
    grants: await readBucketGrants(process.env),
    sign: (text) => app.webhooks.sign(text),
  });
  const run = createLanes(async (job) => dispatch(await sessionFor(job), job), CONCURRENT_JOBS);

  async function submit(job: Job): Promise<void> {
    await Promise.all((await run(job)).map(submit));
  }
  listen(app, submit);
}
