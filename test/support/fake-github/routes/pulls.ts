import { structuredPatch } from 'diff';
import { page, Reply, validate } from '../replies.js';
import { account } from '../repository.js';
import { validateBody } from './comments.js';

function changedFiles({ git, branches }, pull) {
  const base = git.mergeBase(branches.get(pull.base), pull.head);
  return git.changedPaths(base, pull.head).map((filename) => {
    const [before, after] = [base, pull.head].map((sha) => git.read(sha, filename)?.toString());
    const { hunks } = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 });
    const status = before === undefined ? 'added' : after === undefined ? 'removed' : 'modified';
    return { filename, status, hunks };
  });
}

function patchOf(hunks) {
  const header = (h) => `@@ -${h.oldStart},${h.oldLines} +${h.newStart},${h.newLines} @@`;
  return hunks.flatMap((hunk) => [header(hunk), ...hunk.lines]).join('\n');
}

function validateAnchor(files, { path, body, line, start_line = line, side = 'RIGHT' }) {
  validateBody(body);
  const inHunk = (hunk) => {
    const [start, count] =
      side === 'RIGHT' ? [hunk.newStart, hunk.newLines] : [hunk.oldStart, hunk.oldLines];
    return start <= start_line && start_line <= line && line < start + count;
  };
  const hunks = files.find(({ filename }) => filename === path)?.hunks ?? [];
  validate(hunks.some(inHunk), 'line must be part of the diff');
}

export const pullRoutes = {
  'GET ~/pulls': (request) => {
    const {
      repo,
      query: { state = 'open' },
    } = request;
    const pulls = repo.pulls.filter((pull) => state === 'all' || pull.state === state);
    return page(
      request,
      pulls.map((pull) => repo.pullJson(pull)),
    );
  },

  'GET ~/pulls/:number': ({ repo, pull }) => repo.pullJson(pull),

  'GET ~/pulls/:number/commits': (request) => {
    const {
      repo: { git, branches },
      pull,
    } = request;
    const merged = new Set(git.history(branches.get(pull.base)));
    const own = git
      .history(pull.head)
      .filter((sha) => !merged.has(sha))
      .reverse()
      .slice(0, 250);
    const parentsOf = (commit) => git.commits.get(commit).parents.map((sha) => ({ sha }));
    return page(
      request,
      own.map((sha) => ({ sha, parents: parentsOf(sha) })),
    );
  },

  'GET ~/pulls/:number/files': (request) => {
    const files = changedFiles(request.repo, request.pull).slice(0, 3000);
    return page(
      request,
      files.map(({ hunks, ...file }) => ({ ...file, patch: patchOf(hunks) })),
    );
  },

  'GET ~/pulls/:number/reviews': (request) => page(request, request.pull.reviews),

  'GET ~/pulls/:number/comments': (request) => page(request, request.pull.reviewComments),

  'POST ~/pulls/:number/reviews': ({ github, repo, pull, actor, body: sent }) => {
    const { event, body, commit_id = pull.head, comments = [] } = sent;
    if (event === 'COMMENT' || event === 'REQUEST_CHANGES') validateBody(body);
    const files = changedFiles(repo, { ...pull, head: commit_id });
    for (const comment of comments) validateAnchor(files, comment);

    const common = { user: account(actor.login), commit_id };
    const state =
      { COMMENT: 'COMMENTED', APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED' }[event] ??
      'PENDING';
    const review = { id: github.nextId(), ...common, body, state };
    pull.reviews.push(review);
    for (const comment of comments) {
      pull.reviewComments.push({
        id: github.nextId(),
        pull_request_review_id: review.id,
        ...common,
        ...comment,
      });
    }
    return new Reply(200, review);
  },
};
