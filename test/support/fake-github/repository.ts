import { Git } from './git.js';

export function account(login) {
  return { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' };
}

/** One repository's state, and what people can do to it. Routes and tests read its fields. */
export class Repository {
  git = new Git();
  branches = new Map();
  tags = new Map();
  pulls = [];
  checkRuns = [];
  workflowRuns = [];
  artifacts = [];
  /** Roles by login: `admin`, `maintain`, `write`, `triage` or `read`. */
  collaborators = new Map();

  constructor(github, fullName, files, { isPrivate = true, installation = 1 } = {}) {
    [this.owner, this.name] = fullName.split('/');
    Object.assign(this, { github, fullName, isPrivate, installation, id: github.nextId() });
    this.branches.set('main', this.git.commit(files));
  }

  /** Commits to a branch, which starts from `main` if it is new. */
  commit(branch, changes) {
    const sha = this.git.commit(changes, [this.branches.get(branch) ?? this.branches.get('main')]);
    this.branches.set(branch, sha);
    return sha;
  }

  /** `head` reuses a commit in place of making one from `changes`. */
  openPull(changes, { base = 'main', author = 'dev', fork = false, head = undefined } = {}) {
    const baseSha = this.branches.get(base);
    const pull = {
      number: this.pulls.length + 1,
      state: 'open',
      author,
      fork,
      base,
      baseSha,
      head: head ?? this.git.commit(changes, [baseSha]),
      locked: false,
      comments: [],
      reviews: [],
      reviewComments: [],
    };
    this.pulls.push(pull);
    return pull;
  }

  push(pull, changes) {
    pull.head = this.git.commit(changes, [pull.head]);
    return pull.head;
  }

  /** Puts a pull request in the merge queue, on top of `baseSha`. */
  enqueue(pull, baseSha = this.branches.get(pull.base)) {
    const paths = this.git.changedPaths(this.git.mergeBase(baseSha, pull.head), pull.head);
    const changes = paths.map((path) => [path, this.git.read(pull.head, path) ?? null]);
    return {
      base_sha: baseSha,
      base_ref: `refs/heads/${pull.base}`,
      head_sha: this.git.commit(Object.fromEntries(changes), [baseSha, pull.head]),
      head_ref: `refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}-${baseSha}`,
    };
  }

  comment(pull, login, body) {
    const id = this.github.nextId();
    const now = this.github.now();
    const comment = {
      id,
      node_id: `IC_${id}`,
      html_url: `${this.url}/pull/${pull.number}#issuecomment-${id}`,
      user: account(login),
      body,
      created_at: now,
      updated_at: now,
      reacted: [],
    };
    pull.comments.push(comment);
    return comment;
  }

  editComment(comment, body) {
    return Object.assign(comment, { body, updated_at: this.github.now() });
  }

  checksOn(sha) {
    return this.checkRuns.filter((run) => run.head_sha === sha);
  }

  /** The run that GitHub would show for a commit. */
  latestCheck(sha) {
    return this.checksOn(sha).at(-1);
  }

  /** The commit that an id, a branch or a tag names. */
  resolve(ref) {
    const [, kind, name] = /^(?:refs\/)?(?:(heads|tags)\/)?(.*)$/.exec(ref);
    if (kind !== undefined) return (kind === 'heads' ? this.branches : this.tags).get(name);
    return this.git.commits.has(ref) ? ref : (this.branches.get(name) ?? this.tags.get(name));
  }

  get url() {
    return `${this.github.webUrl}/${this.fullName}`;
  }

  toJSON() {
    return {
      id: this.id,
      name: this.name,
      full_name: this.fullName,
      owner: { login: this.owner, type: 'Organization' },
      private: this.isPrivate,
      html_url: this.url,
      default_branch: 'main',
    };
  }

  pullJson(pull) {
    const fork = { full_name: `${pull.author}/${this.name}`, private: this.isPrivate, fork: true };
    return {
      number: pull.number,
      state: pull.state,
      html_url: `${this.url}/pull/${pull.number}`,
      user: account(pull.author),
      head: { sha: pull.head, ref: `pr-${pull.number}`, repo: pull.fork ? fork : this.toJSON() },
      base: { sha: pull.baseSha, ref: pull.base, repo: this.toJSON() },
    };
  }
}
