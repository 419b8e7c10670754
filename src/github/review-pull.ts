import type { Links } from '../renderers/links.js';
import type { Config } from '../review/config-schema.js';
import { applyApproval } from '../review/gate.js';
import { trustedConfig } from '../review/judge/trusted.js';
import type { ReviewOptions } from '../review/options.js';
import { review } from '../review/review.js';
import type { Review } from '../review/types.js';
import type { FileTree } from '../sources/types.js';
import { apiTree } from './api-tree.js';
import { findApproval } from './approval/find.js';
import { describeError } from './errors.js';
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
  /** The base branch's. Most reviews never need it. */
  config(): Promise<Config>;
}

export type Repository = Pick<Commits, 'repository_url' | 'public'>;

export interface MergeGroup {
  /** The pull request that the group adds to the queue. */
  number?: number;
  head_sha: string;
  base_sha: string;
  base_ref: string;
}

export async function pullCommits(session: Session, pull: Pull): Promise<Commits> {
  const trusted_sha = (await branchTip(session, pull.base_ref)) ?? pull.base_sha;
  const local = await session.runner?.mergeBase(trusted_sha, pull.head_sha);
  return {
    repository_url: pull.repository_url,
    public: pull.public,
    base_sha: local ?? (await mergeBase(session, pull, trusted_sha)),
    head_sha: pull.head_sha,
    trusted_sha,
  };
}

/** A fork's commits are read through the base repository, which holds them as `refs/pull/`. */
export async function reviewOptions(
  { octokit, repo, fetchSnapshot, runner }: Session,
  commits: Commits,
): Promise<ReviewOptions & { trusted: FileTree }> {
  const treeAt = (sha: string): FileTree => {
    const remote = apiTree(octokit, repo, sha);
    return runner?.tree(sha, remote) ?? remote;
  };
  const [base, head] = [treeAt(commits.base_sha), treeAt(commits.head_sha)];
  const trusted = commits.trusted_sha === commits.base_sha ? base : treeAt(commits.trusted_sha);
  const given = await runner?.options(trusted, head);
  return { base, head, trusted, public: commits.public, fetchSnapshot, quick: true, ...given };
}

/** @param number the pull request whose approvals count */
export async function reviewCommits(
  session: Session,
  commits: Commits,
  number?: number,
): Promise<Reviewed> {
  const { repository_url, base_sha, head_sha } = commits;
  const options = await reviewOptions(session, commits);
  const config = (): Promise<Config> => trustedConfig(options.trusted, options.head);
  let result = await review(options);
  const { conclusion, approval_digest: digest } = result;
  if (number !== undefined && conclusion === 'failure' && digest !== undefined) {
    try {
      result = applyApproval(result, await findApproval(session, number, digest, await config()));
    } catch (error) {
      session.log.warn({ reason: describeError(error) }, 'Approvals could not be read');
    }
  }
  return { review: result, links: { repository_url, base_sha, head_sha }, config };
}

export async function reviewPull(session: Session, pull: Pull): Promise<Reviewed> {
  return reviewCommits(session, await pullCommits(session, pull), pull.number);
}

/** Reviews what the queue would merge: two changes that pass apart can fail together. */
export async function reviewMergeGroup(
  session: Session,
  repository: Repository,
  { number, base_sha, head_sha, base_ref }: MergeGroup,
): Promise<Reviewed> {
  // The group's base may be an entry ahead in the queue, which is not merged yet.
  const trusted_sha = (await branchTip(session, base_ref)) ?? base_sha;
  return reviewCommits(session, { ...repository, base_sha, head_sha, trusted_sha }, number);
}
