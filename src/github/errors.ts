/** The parts of Octokit's `RequestError` that are read here. */
export interface ApiError extends Error {
  status: number;
  request?: { method: string; url: string };
  response?: { headers: Record<string, string | number | undefined> };
}

export function isApiError(error: unknown): error is ApiError {
  return error instanceof Error && 'status' in error && typeof error.status === 'number';
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return isApiError(error) && statuses.includes(error.status);
}

/** The result of a request, or nothing if GitHub says that there is no such thing. */
export async function unlessMissing<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

/** Says what went wrong, without the headers and bodies that Octokit's errors carry. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!isApiError(error) || error.request === undefined) return error.message;
  const { method, url } = error.request;
  const request = `${method} ${URL.canParse(url) ? new URL(url).pathname : url}`;
  // A proxy's error page arrives whole as the message.
  const message = error.message.slice(0, 300);
  return error.response === undefined
    ? `GitHub did not answer ${request}: ${message}`
    : `GitHub answered ${error.status} to ${request}: ${message}`;
}
