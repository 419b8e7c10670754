/** What a route returns for anything but a plain 200, or throws to refuse a request. */
export class Reply {
  constructor(status, body = undefined, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

export function found(value) {
  if (value === undefined) throw new Reply(404, { message: 'Not Found' });
  return value;
}

export function validate(condition, message) {
  if (!condition) throw new Reply(422, { message: `Validation Failed: ${message}` });
}

/** One page of a list, with the `Link` header that leads to the next. */
export function page({ url }, items, wrap = (slice) => slice) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return new Reply(200, wrap(items.slice((number - 1) * size, number * size)), headers);
}
