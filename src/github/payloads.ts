// What the App's webhooks and the Action's events have in common.
import type { MergeGroup, Repository } from './review-pull.js';

/** A merge group names its pull request only in its branch: `gh-readonly-queue/main/pr-7-<sha>`. */
const QUEUED_PULL = /\/pr-(\d+)-[0-9a-f]+$/;

export type MergeGroupPayload = Record<'head_sha' | 'head_ref' | 'base_sha' | 'base_ref', string>;

export interface RepositoryPayload {
  html_url: string;
  private: boolean;
}

export function mergeGroupOf(payload: MergeGroupPayload): MergeGroup {
  const { head_sha, head_ref, base_sha, base_ref } = payload;
  const [, number] = QUEUED_PULL.exec(head_ref) ?? [];
  return {
    number: number === undefined ? undefined : Number(number),
    head_sha,
    base_sha,
    base_ref: base_ref.replace(/^refs\/heads\//, ''),
  };
}

export function repositoryOf(payload: RepositoryPayload): Repository {
  return { repository_url: payload.html_url, public: !payload.private };
}
