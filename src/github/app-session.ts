import type { Probot } from 'probot';
import type { BucketGrant } from '../snapshot/bucket-grants.js';
import { createGrantedFetcher } from '../snapshot/object-storage.js';
import { signingNotary } from './approval/signing-notary.js';
import { unlessMissing } from './errors.js';
import type { JobSource } from './jobs.js';
import { fetchRepositorySnapshot } from './repository-snapshot.js';
import { unlessRefused, withRetries, type RetryPolicy } from './retry.js';
import { fullName, type Repo, type Session } from './session.js';

export interface AppOptions {
  grants: readonly BucketGrant[];
  /** Seals approvals. Every process of the App must use the same secret. */
  sign(text: string): string | Promise<string>;
  retry?: Partial<RetryPolicy>;
  log?: Probot['log'];
}

/** Makes the App's sessions. Keep the result: it holds the App's identity and fetched snapshots. */
export function appSessions(
  app: Probot,
  { grants, sign, retry, log = app.log }: AppOptions,
): (job: JobSource) => Promise<Session> {
  const fetchObject = createGrantedFetcher(grants);
  let identity: { appId?: number } | undefined;
  let slug: string | undefined;

  return async ({ delivery, installation_id, repo }) => {
    const asApp = withRetries(await app.auth(), retry);
    identity ??= (await asApp.auth({ type: 'app' })) as { appId?: number };

    // An installation's token also reads every public repository, so GitHub is asked outright.
    const isInstalledOn = async (other: Repo): Promise<boolean> => {
      const found = await unlessMissing(asApp.rest.apps.getRepoInstallation({ ...other }));
      return found?.data.id === installation_id;
    };

    const session: Session = {
      octokit: withRetries(await app.auth(installation_id), retry),
      repo,
      appId: identity.appId,
      log: log.child({ delivery, repository: fullName(repo) }),
      async login() {
        slug ??= (await unlessRefused(asApp.rest.apps.getAuthenticated()))?.data?.slug;
        return slug && `${slug}[bot]`;
      },
      notary: signingNotary(sign),
      fetchSnapshot: (location) =>
        'repository' in location
          ? fetchRepositorySnapshot(session, location, isInstalledOn)
          : fetchObject(fullName(repo), location),
    };
    return session;
  };
}
