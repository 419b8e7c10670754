import { randomUUID } from 'node:crypto';
import { Reply } from './replies.js';
import { Repository } from './repository.js';
import { route } from './router.js';

/** All of GitHub's state, and the one request handler that every mount calls. */
export class FakeGitHub {
  webUrl = 'https://github.example';
  repos = new Map();
  tokens = new Map();
  /** Members' logins by `org/team-slug`. */
  teams = new Map();
  /** Every request so far: `{ line: 'GET /path', url, body, status }`. */
  requests = [];
  /** Where a tree listing is truncated. */
  treeLimit = 100_000;
  #interceptors = [];
  #lastId = 1000;
  #clock = Date.parse('2026-01-01T00:00:00Z');

  nextId() {
    return ++this.#lastId;
  }

  /** Each call is a second later, so that an edit always differs from a creation. */
  now() {
    return new Date((this.#clock += 1000)).toISOString().replace('.000', '');
  }

  createRepo(fullName, files = {}, options = {}) {
    const repo = new Repository(this, fullName, files, options);
    this.repos.set(fullName.toLowerCase(), repo);
    return repo;
  }

  /** By default, a workflow's `GITHUB_TOKEN`. */
  issueToken({
    login = 'github-actions[bot]',
    installation = 1,
    readOnly = false,
    appId = 15368,
  } = {}) {
    const token = `ghs_${randomUUID()}`;
    this.tokens.set(token, { login, installation, readOnly, appId });
    return token;
  }

  /**
   * Fails requests whose `METHOD /path` matches a regular expression, or that a function picks.
   * `applied` fails a request after it has taken effect; `cut` sends half of a 200's body.
   */
  fail(
    match,
    {
      status = 502,
      message = 'Server Error',
      headers = {},
      times = Infinity,
      applied = false,
      cut = false,
    } = {},
  ) {
    return this.#intercept(match, times, (answer) => {
      if (cut) return Object.assign(answer(), { cut });
      if (applied) answer();
      return new Reply(status, { message }, headers);
    });
  }

  /** Keeps the next matching request waiting until `release` is called. */
  hold(match) {
    let arrive, release;
    const reached = new Promise((resolve) => (arrive = resolve));
    const released = new Promise((resolve) => (release = resolve));
    this.#intercept(match, 1, async (answer) => {
      arrive();
      await released;
      return answer();
    });
    return { reached, release };
  }

  requestsTo(pattern) {
    return this.requests.filter(({ line }) => pattern.test(line));
  }

  /** `prefix` is the path of the API's root, such as `/api/v3`. */
  async handle({ method, url, headers, text, prefix = '' }) {
    const path = url.pathname.startsWith(`${prefix}/`) ? url.pathname.slice(prefix.length) : '';
    const body = text ? JSON.parse(text) : {};
    const request = { line: `${method} ${path}`, method, url, headers, body };
    this.requests.push(request);

    const answer = () => route(this, request);
    const interceptor = this.#interceptors.find(({ left, picks }) => left > 0 && picks(request));
    if (interceptor) interceptor.left--;
    const reply = await (interceptor ? interceptor.respond(answer) : answer());
    request.status = reply.status;

    const json = JSON.stringify(reply.body) ?? '';
    return {
      status: reply.status,
      headers: { 'content-type': 'application/json; charset=utf-8', ...reply.headers },
      text: reply.cut ? json.slice(0, json.length / 2) : json,
    };
  }

  /** Returns a function that ends the interception. */
  #intercept(match, left, respond) {
    const picks = match instanceof RegExp ? ({ line }) => match.test(line) : match;
    const interceptor = { picks, left, respond };
    this.#interceptors.push(interceptor);
    return () => void (interceptor.left = 0);
  }
}
