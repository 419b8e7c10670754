import { digest } from '../../core/digest.js';
import { MAX_STEPS, metered } from '../hcl/limits.js';
import type { Outline, Sources } from '../types.js';
import { asGap, brokenFile, duplicatesIn } from './broken-file.js';
import type { Collector } from './declarations/collector.js';
import { emptyOutline } from './evaluation/outline.js';
import { readStack } from './read-stack.js';
import type { Deployment } from './repository/deployments.js';
import { closureOf } from './repository/modules.js';
import type { Repository } from './repository/repository.js';
import type { SourceFile } from './repository/source-file.js';
import { MAX_FILE_ROUNDS, StackFiles, type Consulted } from './repository/stack-files.js';

/** What a deployment gives, and what that took. It is shared, and must not be changed. */
export interface Reading extends Pick<Sources, 'stacks' | 'unread' | 'files'> {
  outline: Outline;
  steps: number;
  consulted: Consulted;
}

/** What a stack may take once the budget of its tree is spent. */
const RESERVE_STEPS = 50_000;

/** `budget` is how many steps the tree has left. */
export async function readDeployment(
  deployment: Deployment,
  repository: Repository,
  budget: number,
): Promise<Reading> {
  const { name, root, varFiles, variables } = deployment;
  const modules = [...closureOf(root)];
  const parsed = [...modules.flatMap((it) => [...it.files.values()]), ...varFiles];
  const files = new StackFiles(repository, root.directory);
  const sources = (): SourceFile[] => [...parsed, ...files.used];
  const outline = emptyOutline();
  let whole: string | undefined;
  const everything = (): string =>
    (whole ??= digest([
      sources()
        .map((it) => it.fingerprint)
        .sort(),
      variables,
    ]));
  let steps = 0;
  const evaluate = (): Collector => {
    whole = undefined;
    const allowance = Math.min(Math.max(budget - steps, RESERVE_STEPS), MAX_STEPS);
    const round = metered(allowance, () => readStack(deployment, files, everything, outline));
    steps += round.steps;
    return round.result;
  };

  const collector = await files.untilLoaded(evaluate);
  if (!files.isComplete) {
    const message = `More than ${MAX_FILE_ROUNDS} files each name the next.`;
    const problem = { message, hint: 'Shorten the chain.', file: files.used.at(-1)?.path };
    collector.report('files', asGap(problem), everything());
  }

  const declarations = metered(MAX_STEPS, () => collector.declarations).result;
  const declaresAny = Object.values({ ...declarations, rootIds: [] }).some(
    ({ length }) => length > 0,
  );
  return {
    stacks: declaresAny ? [{ name, directory: root.directory, declarations }] : [],
    unread: [...parsed.flatMap(brokenFile), ...modules.flatMap(duplicatesIn), ...collector.unread],
    files: sources()
      .filter(({ refused }) => !refused)
      .map(({ path }) => path),
    ...{ outline, steps, consulted: files.consulted },
  };
}
