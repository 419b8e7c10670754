import { createHash } from 'node:crypto';

/**
 * Git objects with the ids that git would give them. A file is text, bytes, `{ symlink: target }`
 * or `{ submodule: commit }`.
 */
export class Git {
  blobs = new Map();
  trees = new Map();
  commits = new Map();
  /** Each object as git would store it, before compression. */
  objects = new Map();

  /** The parent's files with `changes` applied; `null` deletes a file. */
  commit(changes, parents = []) {
    const files = new Map(this.commits.get(parents[0])?.files);
    for (const [path, file] of Object.entries(changes)) {
      if (file === null) files.delete(path);
      else files.set(path, this.#writeFile(file));
    }
    const tree = this.#writeTree([...files]);
    const who = `Dev <dev@example.com> ${1_700_000_000 + this.commits.size} +0000`;
    const header = [`tree ${tree}`, ...parents.map((sha) => `parent ${sha}`)].join('\n');
    const sha = this.#store('commit', `${header}\nauthor ${who}\ncommitter ${who}\n\nChange\n`);
    this.commits.set(sha, { sha, tree, parents, files });
    return sha;
  }

  /** A commit and all its ancestors, newest first. */
  history(sha) {
    const seen = new Set([sha]);
    for (const each of seen) this.commits.get(each).parents.forEach((parent) => seen.add(parent));
    return [...this.commits.keys()].filter((each) => seen.has(each)).reverse();
  }

  mergeBase(a, b) {
    const ofA = new Set(this.history(a));
    return this.history(b).find((sha) => ofA.has(sha));
  }

  read(commit, path) {
    return this.blobs.get(this.commits.get(commit).files.get(path)?.sha);
  }

  changedPaths(from, to) {
    const [before, after] = [from, to].map((sha) => this.commits.get(sha).files);
    const paths = new Set([...before.keys(), ...after.keys()]);
    return [...paths].filter((path) => before.get(path)?.sha !== after.get(path)?.sha).sort();
  }

  #writeFile(file) {
    if (file.submodule) return { mode: '160000', type: 'commit', sha: file.submodule };
    const bytes = Buffer.from(file.symlink ?? file);
    const sha = this.#store('blob', bytes);
    this.blobs.set(sha, bytes);
    return { mode: file.symlink ? '120000' : '100644', type: 'blob', sha, size: bytes.length };
  }

  #writeTree(files) {
    const entries = [];
    const folders = new Map();
    for (const [path, entry] of files) {
      const [name, ...rest] = path.split('/');
      if (rest.length === 0) entries.push({ path, ...entry });
      else if (folders.has(name)) folders.get(name).push([rest.join('/'), entry]);
      else folders.set(name, [[rest.join('/'), entry]]);
    }
    for (const [path, inside] of folders) {
      entries.push({ path, mode: '040000', type: 'tree', sha: this.#writeTree(inside) });
    }
    const sortKey = ({ path, type }) => Buffer.from(type === 'tree' ? `${path}/` : path);
    entries.sort((a, b) => Buffer.compare(sortKey(a), sortKey(b)));
    const rows = entries.flatMap(({ mode, path, sha }) => [
      Buffer.from(`${Number(mode)} ${path}\0`),
      Buffer.from(sha, 'hex'),
    ]);
    const sha = this.#store('tree', Buffer.concat(rows));
    this.trees.set(sha, entries);
    return sha;
  }

  #store(type, content) {
    const body = Buffer.from(content);
    const object = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const sha = createHash('sha1').update(object).digest('hex');
    this.objects.set(sha, object);
    return sha;
  }
}
