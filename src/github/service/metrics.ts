import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const PREFIX = 'oci_policy_review_';

/** No label names a repository or a person. */
export class Metrics {
  readonly registry = new Registry();
  readonly webhooks = this.#counter('webhooks_total', 'Webhooks with a valid signature.', 'event');
  readonly checks = this.#counter('checks_total', 'Completed check runs.', 'conclusion');
  readonly retries = this.#counter('github_retries_total', 'Repeated API requests.', 'status');

  readonly acknowledgements = new Histogram({
    name: `${PREFIX}acknowledgement_seconds`,
    help: 'Time taken to answer a webhook.',
    labelNames: ['status'],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.5, 2, 10],
    registers: [this.registry],
  });

  readonly jobs = new Histogram({
    name: `${PREFIX}job_seconds`,
    help: 'Time taken by a job, and how it ended.',
    labelNames: ['kind', 'outcome'],
    buckets: [0.25, 1, 2.5, 5, 15, 60, 300],
    registers: [this.registry],
  });

  readonly queued = new Gauge({
    name: `${PREFIX}queued_jobs`,
    help: 'Jobs that are waiting or running.',
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  #counter(name: string, help: string, label: string): Counter {
    return new Counter({
      name: PREFIX + name,
      help,
      labelNames: [label],
      registers: [this.registry],
    });
  }
}
