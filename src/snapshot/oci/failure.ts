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

  get transient(): boolean {
    const { status } = this;
    return status === undefined || status === 429 || (status >= 500 && status !== 501);
  }
}

/** `ifRefused` is the hint for a request that no policy allows, which OCI also answers with 404. */
export function explainFailure(error: unknown, attempt: string, ifRefused: string): InputError {
  if (error instanceof InputError) return error;
  const { message, status, transient } = OciFailure.from(error);
  let hint: string | undefined;
  if (transient) hint = 'Check the region and the network, and try again.';
  if (status === 403 || status === 404) hint = ifRefused;
  if (status === 401) {
    hint = `Check the key, the region and the clock, or renew the session. Otherwise: ${ifRefused}`;
  }
  return new InputError({ message: `Cannot ${attempt}: ${message}.`, hint });
}
