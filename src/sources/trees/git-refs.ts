import { InputError } from '../../core/problem.js';
import { findObject } from './git-objects.js';
import { askGit, gitFailure, runGit } from './run-git.js';

const USUAL_BRANCHES = ['main', 'master', 'trunk', 'develop'];
const UNSHALLOW =
  'This clone is shallow: run `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout.';

/** The commit that a ref names, or undefined if it names none. */
export async function findCommit(repoDir: string, ref: string): Promise<string | undefined> {
  if (/^[-^]|[\0\n]/.test(ref)) return undefined;
  return (await findObject(repoDir, `${ref}^{commit}`))?.id;
}

/** The commit that a ref names. Throws an InputError that says why there is none. */
export async function resolveRef(repoDir: string, ref: string): Promise<string> {
  const commit = await findCommit(repoDir, ref);
  if (commit !== undefined) return commit;
  const shallow = await isShallow(repoDir);
  const remote = await findCommit(repoDir, `origin/${ref}`);
  const otherwise = shallow ? UNSHALLOW : 'Check its spelling, or fetch it first.';
  throw new InputError({
    message: `\`${ref}\` is not a branch, tag or commit of this repository.`,
    hint: remote === undefined ? otherwise : `Did you mean \`origin/${ref}\`?`,
  });
}

/** The branch that pull requests go into: the remote's default, else one with a usual name. */
export async function defaultBranch(repoDir: string): Promise<string> {
  const named = await askGit(repoDir, ['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']);
  const remote = USUAL_BRANCHES.map((name) => `origin/${name}`);
  for (const branch of [named ?? [], remote, USUAL_BRANCHES].flat()) {
    if ((await findCommit(repoDir, branch)) !== undefined) return branch;
  }
  const shallow = await isShallow(repoDir);
  throw new InputError({
    message: 'The default branch of this repository is not known.',
    hint: `Name the base with \`--base\`.${shallow ? ` ${UNSHALLOW}` : ''}`,
  });
}

/** The commit at which two refs parted. */
export async function mergeBase(repoDir: string, base: string, head: string): Promise<string> {
  const commits = [await resolveRef(repoDir, base), await resolveRef(repoDir, head)];
  const commit = await askGit(repoDir, ['merge-base', ...commits]);
  if (commit !== undefined) return commit;
  throw new InputError({
    message: `\`${base}\` and \`${head}\` have no commit in common.`,
    hint: (await isShallow(repoDir)) ? UNSHALLOW : 'Choose a base from the same history.',
  });
}

/** The top folder of the checkout that holds a folder, if one does. */
export async function checkoutRoot(dir: string): Promise<string | undefined> {
  return (await askGit(dir, ['rev-parse', '--show-toplevel'])) || undefined;
}

/** Throws if the folder is no repository at all, which explains a failure better. */
async function isShallow(repoDir: string): Promise<boolean> {
  const result = await runGit(repoDir, ['rev-parse', '--is-shallow-repository']);
  if (!result.ok) throw gitFailure(repoDir, result);
  return result.output.toString().trim() === 'true';
}
