import { InputError } from '../../core/problem.js';

/** A request that OCI refused, or that got no whole answer. */
export class OciFailure extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }

  static from(error: unknown): OciFailure {
    if (error instanceof OciFailure) return error;
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const { message, code } = cause as Partial<NodeJS.ErrnoException>;
    return new OciFailure(`there was no whole answer (${message || code || String(cause)})`);
  }

  static fromResponse({ status, headers }: Response, body: string): OciFailure {
    // Identity and Object Storage name a `code`; the identity domains give a `detail`.
    const reason = /"(?:code|detail)"\s*:\s*"([\w ,.'-]{1,200}?)\.?"/.exec(body)?.[1];
    const retryAfterMs = Number(headers.get('retry-after')) * 1000 || 0;
    const message = `OCI answered ${status}${reason ? ` (${reason})` : ''}`;
    return new OciFailure(message, status, retryAfterMs);
  }

  /** OCI also answers 404 to a request that no policy allows. */
  get refused(): boolean {
    return this.status === 403 || this.status === 404;
  }

  get transient(): boolean {
    const { status } = this;
    return status === undefined || status === 429 || (status >= 500 && status !== 501);
  }
}

export class Refusal extends InputError {}

/** `ifRefused` is the hint for a request that no policy allows. */
export function explainFailure(error: unknown, attempt: string, ifRefused: string): InputError {
  if (error instanceof InputError) return error;
  const { message, status, refused, transient } = OciFailure.from(error);
  let hint: string | undefined;
  if (transient) hint = 'Check the region and the network, and try again.';
  if (refused) hint = ifRefused;
  if (status === 401) {
    hint = `Check the key, the region and the clock, or renew the session. Otherwise: ${ifRefused}`;
  }
  const problem = { message: `Cannot ${attempt}: ${message}.`, hint };
  return refused ? new Refusal(problem) : new InputError(problem);
}
