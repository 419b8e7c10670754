import { found, Reply } from '../replies.js';

const LARGEST_INLINE_CONTENT = 1024 * 1024;

function* walk(git, sha, prefix = '') {
  for (const entry of git.trees.get(sha)) {
    yield { ...entry, path: prefix + entry.path };
    if (entry.type === 'tree') yield* walk(git, entry.sha, `${prefix}${entry.path}/`);
  }
}

function base64(bytes) {
  return bytes.toString('base64').replace(/.{1,60}/g, '$&\n');
}

export const gitRoutes = {
  'GET ~/git/ref/*ref': ({ repo, params: { ref } }) => ({
    ref: `refs/${ref}`,
    object: { type: 'commit', sha: found(repo.resolve(ref)) },
  }),

  'GET ~/git/trees/:sha': ({ github, repo: { git }, params, query }) => {
    const sha = git.commits.get(params.sha)?.tree ?? params.sha;
    const top = found(git.trees.get(sha));
    const all = 'recursive' in query ? [...walk(git, sha)] : top;
    return { sha, tree: all.slice(0, github.treeLimit), truncated: all.length > github.treeLimit };
  },

  'GET ~/git/blobs/:sha': ({ repo, params: { sha } }) => {
    const bytes = found(repo.git.blobs.get(sha));
    return { sha, size: bytes.length, encoding: 'base64', content: base64(bytes) };
  },

  'GET ~/contents/*path': ({ repo, params: { path }, query, headers }) => {
    const commit = found(repo.resolve(query.ref ?? 'main'));
    const { sha, size } = found(repo.git.commits.get(commit).files.get(path));
    const etag = `"${sha}"`;
    if (headers['if-none-match'] === etag) return new Reply(304);
    const inline =
      size <= LARGEST_INLINE_CONTENT
        ? { encoding: 'base64', content: base64(repo.git.blobs.get(sha)) }
        : { encoding: 'none', content: '' };
    return new Reply(200, { type: 'file', path, sha, size, ...inline }, { etag });
  },

  'GET ~/compare/*range': ({ repo, params }) => {
    const [base, head] = params.range.split('...').map((ref) => found(repo.resolve(ref)));
    return { merge_base_commit: { sha: found(repo.git.mergeBase(base, head)) } };
  },
};
