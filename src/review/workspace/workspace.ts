import { STRATEGIES } from '../../checks/registry.js';
import type { Strategy } from '../../checks/strategy.js';
import { InputError } from '../../core/problem.js';
import { mergeDeclarations, type DeclaredPolicy } from '../../core/tenancy/declarations.js';
import { memoryTree } from '../../sources/trees/memory.js';
import type { Sources } from '../../sources/types.js';
import type { Config } from '../config-schema.js';
import { readConfig } from '../config.js';
import type { CommonOptions, WorkspaceOptions } from '../options.js';
import { includedBy } from './paths.js';
import { readSide } from './read-side.js';
import type { Site } from './site.js';
import { groupIntoSites } from './sites.js';
import { loadSnapshots } from './snapshots.js';

/** One commit's policies, with all that is needed to judge them. */
export interface Workspace {
  config: Config;
  sources: Sources;
  /** At least one. */
  sites: readonly Site[];
  strategies: readonly Strategy[];
  now: Date;
}

export async function loadWorkspace(options: WorkspaceOptions): Promise<Workspace> {
  if (!options.tree && !options.snapshot) {
    throw new InputError({
      message: 'There is nothing to read.',
      hint: 'Give a tree or a snapshot.',
    });
  }
  const { tree = memoryTree({}), path } = options;
  const config = options.config ?? (await readConfig(tree));
  const [sources, snapshots] = await Promise.all([
    readSide(tree, config, includedBy(config, path)),
    loadSnapshots(config, tree, options),
  ]);
  return {
    config,
    sources,
    sites: groupIntoSites(config, snapshots, sources.stacks),
    ...settingsOf(options),
  };
}

export function settingsOf({
  strategies = [],
  now = new Date(),
}: CommonOptions): Pick<Workspace, 'strategies' | 'now'> {
  return { strategies: [...STRATEGIES, ...strategies], now };
}

/** The workspace with what-if policies added to some sites. Each site's `previous` is as it was. */
export function withPolicies(
  workspace: Workspace,
  policies: readonly DeclaredPolicy[],
  targets: readonly Site[] = workspace.sites,
): Workspace {
  const added = { ...mergeDeclarations(), policies: [...policies] };
  const sites = workspace.sites.map((site): Site => {
    if (!targets.includes(site)) return { ...site, previous: site };
    const stacks = [
      ...site.stacks,
      { name: site.name, directory: site.stacks[0]?.directory ?? '.', declarations: added },
    ];
    return { ...site, stacks, declared: mergeDeclarations([site.declared, added]), previous: site };
  });
  return { ...workspace, sites };
}
