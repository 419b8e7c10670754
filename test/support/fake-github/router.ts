import { isAppToken } from './app.js';
import { found, Reply } from './replies.js';
import { accountRoutes } from './routes/accounts.js';
import { actionRoutes } from './routes/actions.js';
import { checkRoutes } from './routes/checks.js';
import { commentRoutes } from './routes/comments.js';
import { gitRoutes } from './routes/git.js';
import { pullRoutes } from './routes/pulls.js';

// A key is a method and a path. `:name` is one segment, and `*name` the rest. A path that starts
// with `~` is under /repos/:owner/:name, and its handler gets `repo`, and `pull` for a `:number`.
const ROUTES = [accountRoutes, actionRoutes, checkRoutes, commentRoutes, gitRoutes, pullRoutes]
  .flatMap(Object.entries)
  .map(([key, handler]) => {
    const pattern = key
      .replace('~', '/repos/:owner/:name')
      .replace(/:(\w+)/g, '(?<$1>[^/]+)')
      .replace(/\*(\w+)/, '(?<$1>.+)');
    return { pattern: new RegExp(`^${pattern}$`), handler, inRepo: key.includes('~') };
  });

export function route(github, request) {
  try {
    const { pattern, handler, inRepo } = found(
      ROUTES.find((each) => each.pattern.test(request.line)),
    );
    const groups = Object.entries(pattern.exec(request.line).groups ?? {});
    const params = Object.fromEntries(groups.map(([key, text]) => [key, decodeURIComponent(text)]));
    const actor = authenticate(github, request);
    const repo = inRepo ? visibleRepo(github, actor, request, params) : undefined;
    const pull = params.number && found(repo.pulls[params.number - 1]);
    const query = Object.fromEntries(request.url.searchParams);
    const result = handler({ ...request, github, actor, params, query, repo, pull });
    return result instanceof Reply ? result : new Reply(200, result);
  } catch (error) {
    if (error instanceof Reply) return error;
    throw error;
  }
}

function authenticate(github, { headers }) {
  const [, token = ''] = String(headers.authorization).split(' ');
  const actor = github.tokens.get(token) ?? (isAppToken(token) ? { isApp: true } : undefined);
  if (actor === undefined) throw new Reply(401, { message: 'Bad credentials' });
  return actor;
}

function visibleRepo(github, actor, { method }, { owner, name }) {
  const repo = found(github.repos.get(`${owner}/${name}`.toLowerCase()));
  const installed = actor.installation === repo.installation;
  found(installed || !repo.isPrivate ? repo : undefined);
  if (method !== 'GET' && (!installed || actor.readOnly)) {
    throw new Reply(403, { message: 'Resource not accessible by integration' });
  }
  return repo;
}
