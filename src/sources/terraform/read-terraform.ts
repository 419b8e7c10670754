import { compareText, remember, unique, uniqueBy } from '../../core/collections.js';
import { digest } from '../../core/digest.js';

import { MAX_STEPS, metered } from '../hcl/limits.js';
import type { FileTree, Outline, SourceOptions, Sources } from '../types.js';
import { asGap, brokenFile, duplicatesIn } from './broken-file.js';
import type { Collector } from './declarations/collector.js';
import { emptyOutline } from './evaluation/outline.js';
import { readStack } from './read-stack.js';
import { deploymentsOf, findRoots, type Deployment } from './repository/deployments.js';
import { closureOf, loadModules } from './repository/modules.js';
import { openRepository, type Repository } from './repository/repository.js';
import type { SourceFile } from './repository/source-file.js';
import { StackFiles } from './repository/stack-files.js';
import { claimVarFiles, loadVarFiles } from './repository/var-files.js';
import { readStrayVarFile } from './stray-var-files.js';

export type TerraformSources = Pick<
  Sources,
  'stacks' | 'unread' | 'files' | 'modules' | 'outlines'
>;

/** The work for a whole tree. Once it is spent, each further stack has only the reserve. */
const MAX_TREE_STEPS = 5 * MAX_STEPS;
const RESERVE_STEPS = 50_000;

/** How long a chain of files may be in which each names the next. */
const MAX_FILE_ROUNDS = 12;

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
  const budget = { steps: MAX_TREE_STEPS };
  const parts: TerraformSources[] = [];
  const outlines = new Map<string, Outline>();
  for (const root of roots) {
    const outline = remember(outlines, root.directory, emptyOutline);
    for (const deployment of await deploymentsOf(
      root,
      claims.get(root) ?? [],
      repository,
      options,
    )) {
      parts.push(await readDeployment(deployment, repository, budget, outline));
    }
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

async function readDeployment(
  deployment: Deployment,
  repository: Repository,
  budget: { steps: number },
  outline: Outline,
): Promise<TerraformSources> {
  const { name, root, varFiles, variables } = deployment;
  const modules = [...closureOf(root)];
  const files = new StackFiles(repository, root.directory);
  const sources = (): SourceFile[] => [
    ...modules.flatMap((it) => [...it.files.values()]),
    ...varFiles,
    ...files.used,
  ];
  let whole: string | undefined;
  const everything = (): string =>
    (whole ??= digest([
      sources()
        .map((it) => it.fingerprint)
        .sort(),
      variables,
    ]));
  const evaluate = (): Collector => {
    whole = undefined;
    const allowance = Math.min(Math.max(budget.steps, RESERVE_STEPS), MAX_STEPS);
    const { result, steps } = metered(allowance, () =>
      readStack(deployment, files, everything, outline),
    );
    budget.steps -= steps;
    return result;
  };

  let collector = evaluate();
  for (let round = 1; !files.isComplete && round <= MAX_FILE_ROUNDS; round++) {
    await files.loadWanted();
    collector = evaluate();
  }
  if (!files.isComplete) {
    const message = `More than ${MAX_FILE_ROUNDS} files each name the next.`;
    const problem = { message, hint: 'Shorten the chain.', file: files.used.at(-1)?.path };
    collector.report('files', asGap(problem), everything());
  }

  const { declarations } = metered(MAX_STEPS, () => ({
    declarations: collector.declarations,
  })).result;
  const declaresAny = Object.values({ ...declarations, rootIds: [] }).some(
    ({ length }) => length > 0,
  );
  const parsed = [...modules.flatMap((it) => [...it.files.values()]), ...varFiles];
  return {
    stacks: declaresAny ? [{ name, directory: root.directory, declarations }] : [],
    unread: [...parsed.flatMap(brokenFile), ...modules.flatMap(duplicatesIn), ...collector.unread],
    files: sources()
      .filter(({ refused }) => !refused)
      .map(({ path }) => path),
  };
}
