import { APP } from '../app.js';
import { found, Reply } from '../replies.js';
import { account } from '../repository.js';

const PERMISSION_OF_ROLE = { maintain: 'write', triage: 'read' };

function asApp(handler) {
  return (request) => {
    if (!request.actor.isApp) throw new Reply(401, { message: 'A JSON web token is required' });
    return handler(request);
  };
}

export const accountRoutes = {
  'GET /app': asApp(() => ({ id: APP.id, slug: APP.slug })),

  'POST /app/installations/:id/access_tokens': asApp(({ github, params }) => {
    const installation = Number(params.id);
    const token = github.issueToken({ login: APP.login, appId: APP.id, installation });
    return new Reply(201, { token, expires_at: new Date(Date.now() + 3_600_000).toISOString() });
  }),

  'GET /repos/:owner/:name/installation': asApp(({ github, params }) => {
    const repo = github.repos.get(`${params.owner}/${params.name}`.toLowerCase());
    return { id: found(repo?.installation ?? undefined) };
  }),

  'GET /user': ({ actor }) => {
    const user = account(actor.login);
    if (user.type === 'User') return user;
    throw new Reply(403, { message: 'Resource not accessible by integration' });
  },

  'GET ~': ({ repo }) => repo,

  'GET ~/collaborators/:login/permission': ({ repo, params: { login } }) => {
    const role = repo.collaborators.get(login) ?? (repo.isPrivate ? 'none' : 'read');
    return { permission: PERMISSION_OF_ROLE[role] ?? role, role_name: role, user: account(login) };
  },

  'GET /orgs/:org/teams/:team/memberships/:login': ({ github, params: { org, team, login } }) => {
    found(github.teams.get(`${org}/${team}`)?.find((member) => member === login));
    return { state: 'active', role: 'member' };
  },
};
