import { Octokit } from '@octokit/rest';
import { fetchRepositorySnapshot } from '../github/repository-snapshot.js';
import { unlessRefused, withRetries } from '../github/retry.js';
import type { Session } from '../github/session.js';
import { PRODUCT } from '../renderers/product.js';
import { artifactNotary } from './artifact-notary.js';
import type { Context } from './context.js';
import { runnerOf } from './runner.js';
import { log } from './workflow.js';

const WORKFLOW_LOGIN = 'github-actions[bot]';

const quiet = (): void => undefined;

export function actionSession(context: Context): Session {
  const octokit = withRetries(
    new Octokit({
      auth: context.inputs.token,
      baseUrl: context.apiUrl,
      userAgent: `${PRODUCT.name}/${PRODUCT.version}`,
      // Its log would print every refusal that is expected, unescaped.
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    }),
  );
  let login: Promise<string | undefined> | undefined;
  const findLogin = async (): Promise<string | undefined> =>
    context.ownToken
      ? WORKFLOW_LOGIN
      : (await unlessRefused(octokit.rest.users.getAuthenticated()))?.data.login;

  const session: Session = {
    octokit,
    repo: context.repo,
    log,
    login: () => (login ??= findLogin()),
    notary: artifactNotary(octokit, context),
    runner: runnerOf(context),
    async fetchSnapshot(location) {
      // The token is the user's own, so whatever it can read is within reach.
      if ('repository' in location)
        return fetchRepositorySnapshot(session, location, async () => true);
      const { fetchObjectSnapshot } = await import('../snapshot/object-storage.js');
      return fetchObjectSnapshot(location);
    },
  };
  return session;
}
