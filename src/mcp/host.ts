import type { Snapshot } from '../core/tenancy/snapshot.js';
import type { Workspace } from '../review/workspace/workspace.js';

export interface HostOptions {
  product: { name: string; version: string; description: string };
  /** Reads the policies and the snapshot anew. */
  load: () => Promise<Workspace>;
  /** Further snapshots that clients may compare, by name. No client can name a file of its own. */
  references?: ReadonlyMap<string, () => Promise<Snapshot>>;
}

/** What all the clients of one server share. */
export interface Host extends HostOptions {
  workspace: Workspace;
  /** As it was before the last reload. */
  previous?: Workspace;
  /** A reload that fails changes nothing. */
  reload(): Promise<void>;
}

export async function createHost(options: HostOptions): Promise<Host> {
  let latest: Promise<unknown> = Promise.resolve();
  const host: Host = {
    ...options,
    workspace: await options.load(),
    reload() {
      // One after another, so that an earlier reading never replaces a later one.
      const done = latest.then(options.load).then((workspace) => {
        [host.previous, host.workspace] = [host.workspace, workspace];
      });
      latest = done.catch(() => undefined);
      return done;
    },
  };
  return host;
}
