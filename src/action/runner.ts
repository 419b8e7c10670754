import { relative, resolve, sep } from 'node:path';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import type { Runner } from '../github/session.js';
import { readBytes } from '../snapshot/files.js';
import { parseSnapshot } from '../snapshot/read.js';
import { blobReader } from '../sources/trees/git-blobs.js';
import { findCommit } from '../sources/trees/git-refs.js';
import { gitTree } from '../sources/trees/git.js';
import { askGit } from '../sources/trees/run-git.js';
import type { FileTree, TreeEntry } from '../sources/types.js';
import type { Context } from './context.js';
import { annotate } from './workflow.js';

export function runnerOf({ workspace, inputs, event }: Context): Runner {
  const inWorkspace = (file: string): string =>
    relative(workspace, resolve(workspace, file)).split(sep).join('/');
  return {
    tree: (sha, remote) => checkoutTree(workspace, sha, remote),

    async mergeBase(base, head) {
      // In a shallow clone, git may find an older commit in common than the true one.
      const shallow = await askGit(workspace, ['rev-parse', '--is-shallow-repository']);
      return shallow === 'false' ? askGit(workspace, ['merge-base', base, head]) : undefined;
    },

    async options(trusted, head) {
      const { snapshot, plan } = inputs;
      return {
        details: event !== 'issue_comment',
        snapshot: snapshot
          ? await givenSnapshot(workspace, inWorkspace(snapshot), trusted, head)
          : undefined,
        plan: plan
          ? { file: inWorkspace(plan), content: await readBytes(resolve(workspace, plan)) }
          : undefined,
      };
    },
  };
}

/**
 * A workflow's token has 1,000 requests an hour, so git's objects come first. Even a shallow checkout
 * of another commit holds most of the blobs.
 */
function checkoutTree(workspace: string, sha: string, remote: FileTree): FileTree {
  const readBlob = blobReader(workspace);
  let listing: Promise<Map<string, TreeEntry>> | undefined;
  const list = async (): Promise<Map<string, TreeEntry>> => {
    const tree = (await findCommit(workspace, sha)) ? gitTree(workspace, sha) : remote;
    return new Map((await tree.list()).map((entry) => [entry.path, entry]));
  };
  const entries = (): Promise<Map<string, TreeEntry>> => (listing ??= list());
  return {
    list: async () => [...(await entries()).values()],
    async read(path) {
      const id = (await entries()).get(path)?.id;
      return id ? readBlob(id, path).catch(() => remote.read(path)) : remote.read(path);
    },
  };
}

/** The workspace holds the pull request's files, and a pull request does not choose its snapshot. */
async function givenSnapshot(
  workspace: string,
  path: string,
  trusted: FileTree,
  head: FileTree,
): Promise<Snapshot | undefined> {
  const committed = async (tree: FileTree): Promise<Uint8Array | undefined> =>
    (await tree.list()).some((entry) => entry.path === path) ? tree.read(path) : undefined;
  const bases = await committed(trusted);
  if (bases) return parseSnapshot(bases, path);

  const [bytes, heads] = await Promise.all([readBytes(resolve(workspace, path)), committed(head)]);
  if (!heads || Buffer.compare(bytes, heads) !== 0) return parseSnapshot(bytes, path);
  annotate('warning', `The pull request adds ${path}, so it is not used until it is merged.`);
  return undefined;
}
