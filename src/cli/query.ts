import { warningsOf, type Basis } from '../review/queries/basis.js';
import { loadWorkspace, type Workspace } from '../review/workspace/workspace.js';
import { warn } from './exit.js';
import { printResult, writeOutput, type Result } from './output.js';
import type { QueryFlags } from './query-options.js';
import { workspaceOptions } from './workspace.js';

export interface Printable extends Omit<Result, 'root'> {
  basis: Basis;
  csv: () => string;
}

/** Reads PATH, asks, and prints the answer in the format that the flags name. */
export async function runQuery(
  path: string | undefined,
  flags: QueryFlags,
  ask: (workspace: Workspace, root?: string) => Printable,
): Promise<void> {
  const { root, ...options } = await workspaceOptions(path, flags);
  const { basis, csv, ...result } = ask(await loadWorkspace(options), root);
  // A document says these things itself.
  if (flags.format === 'json' || flags.format === 'csv')
    warn(...warningsOf(basis).map((warning) => `warning: ${warning}`));
  if (flags.format === 'csv') await writeOutput(csv(), flags);
  else await printResult({ ...result, root }, flags);
}
