import { compareText, unique, uniqueBy } from '../../core/collections.js';
import { MAX_STEPS } from '../hcl/limits.js';
import type { FileTree, Outline, SourceOptions, Sources } from '../types.js';
import { mergeOutlines } from './evaluation/outline.js';
import type { Reading } from './read-deployment.js';
import { deploymentsOf, findRoots } from './repository/deployments.js';
import { loadModules } from './repository/modules.js';
import { openRepository } from './repository/repository.js';
import { claimVarFiles, loadVarFiles } from './repository/var-files.js';
import { readOrReuse } from './reuse.js';
import { readStrayVarFile } from './stray-var-files.js';

export type TerraformSources = Pick<
  Sources,
  'stacks' | 'unread' | 'files' | 'modules' | 'outlines'
>;

/** The work for a whole tree. Once it is spent, each further stack has only a reserve. */
const MAX_TREE_STEPS = 5 * MAX_STEPS;

/** Evaluates every root module, with each of its sets of variables. Nothing is executed. */
export async function readTerraform(
  tree: FileTree,
  options: SourceOptions = {},
): Promise<TerraformSources> {
  const repository = await openRepository(tree);
  const [modules, varFiles] = await Promise.all([
    loadModules(repository),
    loadVarFiles(repository),
  ]);
  const roots = findRoots(modules, options, varFiles);
  const claims = claimVarFiles(varFiles, roots, modules);
  let budget = MAX_TREE_STEPS;
  const parts: Reading[] = [];
  const outlines = new Map<string, Outline>();
  for (const root of roots) {
    const deployments = await deploymentsOf(root, claims.get(root) ?? [], repository, options);
    for (const deployment of deployments) {
      const reading = await readOrReuse(deployment, repository, budget);
      budget -= reading.steps;
      const unread = reading.unread.map((it) => ({ ...it, root: root.directory }));
      parts.push({ ...reading, unread });
    }
    const own = parts.slice(parts.length - deployments.length);
    outlines.set(root.directory, mergeOutlines(own.map(({ outline }) => outline)));
  }
  const used = new Set([
    ...parts.flatMap(({ files }) => files),
    ...[...claims.values()].flat().map(({ file }) => file.path),
  ]);
  const strays = varFiles.filter(
    ({ path, file }) => !used.has(file.path) && (options.includes?.(path) ?? true),
  );
  const all = [...parts, ...strays.map(readStrayVarFile)];
  return {
    stacks: all.flatMap(({ stacks }) => stacks).sort((a, b) => compareText(a.name, b.name)),
    unread: uniqueBy(
      all.flatMap(({ unread }) => unread),
      ({ subject }) => subject,
    ),
    files: unique(all.flatMap(({ files }) => files)).sort(compareText),
    outlines,
    modules: {
      roots: roots.map(({ directory }) => directory),
      called: modules.filter((it) => !roots.includes(it)).map(({ directory }) => directory),
    },
  };
}
