import type { Links } from '../renderers/links.js';
import type { ReviewOptions } from '../review/options.js';
import { review } from '../review/review.js';
import type { Review } from '../review/types.js';
import { apiTree } from './api-tree.js';
import { branchTip, mergeBase, type Pull } from './pull.js';
import type { Session } from './session.js';

/** The three commits of a review, and the repository that shows them. */
export interface Commits extends Links {
  /** The tip of the base branch. `base_sha` is the merge base. */
  trusted_sha: string;
  public: boolean;
}

export interface Reviewed {
  review: Review;
  links: Links;
  options: ReviewOptions;
}

export async function pullCommits(session: Session, pull: Pull): Promise<Commits> {
  const trusted_sha = (await branchTip(session, pull.base_ref)) ?? pull.base_sha;
  return {
    repository_url: pull.repository_url,
    public: pull.public,
    base_sha: await mergeBase(session, pull, trusted_sha),
    head_sha: pull.head_sha,
    trusted_sha,
  };
}

/** A fork's commits are read through the base repository, which holds them as `refs/pull/`. */
export function reviewOptions(session: Session, commits: Commits): ReviewOptions {
  const { octokit, repo, fetchSnapshot } = session;
  return {
    base: apiTree(octokit, repo, commits.base_sha),
    head: apiTree(octokit, repo, commits.head_sha),
    trusted: apiTree(octokit, repo, commits.trusted_sha),
    public: commits.public,
    fetchSnapshot,
  };
}

export async function reviewCommits(session: Session, commits: Commits): Promise<Reviewed> {
  const { repository_url, base_sha, head_sha } = commits;
  const options = reviewOptions(session, commits);
  return { review: await review(options), links: { repository_url, base_sha, head_sha }, options };
}

export async function reviewPull(session: Session, pull: Pull): Promise<Reviewed> {
  return reviewCommits(session, await pullCommits(session, pull));
}
