import { hasStatus } from './errors.js';
import { repositoryOf, type RepositoryPayload } from './payloads.js';
import { unlessRefused } from './retry.js';
import type { Session } from './session.js';

export interface Pull {
  number: number;
  open: boolean;
  /** Absent when the account was deleted. */
  author?: string;
  head_sha: string;
  base_ref: string;
  /** Where the base branch was when the pull request was last pushed to. */
  base_sha: string;
  repository_url: string;
  public: boolean;
}

/** `pulls/listCommits` stops here. */
const MOST_LISTED_COMMITS = 250;

export interface PullPayload {
  number: number;
  state: string;
  user: { login: string } | null;
  head: { sha: string };
  base: { sha: string; ref: string; repo: RepositoryPayload };
}

/** A pull request as it is now, which may be later than the event that named it. */
export async function getPull({ octokit, repo }: Session, number: number): Promise<Pull> {
  return pullOf((await octokit.rest.pulls.get({ ...repo, pull_number: number })).data);
}

export function pullOf(data: PullPayload): Pull {
  return {
    number: data.number,
    open: data.state !== 'closed',
    author: data.user?.login,
    head_sha: data.head.sha,
    base_ref: data.base.ref,
    base_sha: data.base.sha,
    ...repositoryOf(data.base.repo),
  };
}

/** The commit that a branch points at, unless the branch is gone. */
export async function branchTip(
  { octokit, repo }: Session,
  branch: string,
): Promise<string | undefined> {
  const found = await unlessRefused(octokit.rest.git.getRef({ ...repo, ref: `heads/${branch}` }));
  return found?.data.object.sha;
}

export async function mergeBase(session: Session, pull: Pull, baseTip: string): Promise<string> {
  try {
    const { data } = await session.octokit.rest.repos.compareCommitsWithBasehead({
      ...session.repo,
      basehead: `${baseTip}...${pull.head_sha}`,
      per_page: 1,
    });
    return data.merge_base_commit.sha;
  } catch (error) {
    // GitHub refuses to compare when the diff is expensive, although no diff is wanted here.
    const forkPoint = hasStatus(error, 422) ? await soleForkPoint(session, pull) : undefined;
    if (forkPoint === undefined) throw error;
    return forkPoint;
  }
}

/** The one parent outside the pull request's own commits, if there is just one. */
async function soleForkPoint({ octokit, repo }: Session, pull: Pull): Promise<string | undefined> {
  const commits = await octokit.paginate(octokit.rest.pulls.listCommits, {
    ...repo,
    pull_number: pull.number,
    per_page: 100,
  });
  const own = new Set(commits.map(({ sha }) => sha));
  if (own.size >= MOST_LISTED_COMMITS || !own.has(pull.head_sha)) return undefined;
  const parents = commits.flatMap((commit) => commit.parents.map(({ sha }) => sha));
  const [forkPoint, another] = new Set(parents.filter((sha) => !own.has(sha)));
  return another === undefined ? forkPoint : undefined;
}
