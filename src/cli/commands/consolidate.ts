import { Option, type Command } from 'commander';
import { STEP_NAMES, type StepName } from '../../checks/consolidate/types.js';
import { conclude } from '../exit.js';
import { examples, withOutput, withWorkspace } from '../options.js';
import type { OutputFlags, WorkspaceFlags } from '../options.js';

interface Flags extends WorkspaceFlags, OutputFlags {
  steps?: StepName[];
}

export function register(program: Command): void {
  const command = program
    .command('consolidate')
    .description('plan how to grant the same with fewer statements and policies');
  const steps = new Option('--steps <step...>', 'take these, in this order').choices(STEP_NAMES);
  withOutput(withWorkspace(command))
    .addOption(steps)
    .addHelpText(
      'after',
      examples({
        'Tidy the policies in a folder': 'consolidate policies/',
        'Shorten the paths of a live tenancy, with OCI CLI commands':
          'consolidate --snapshot tenancy.json --steps move-to-target pack-policies',
      }),
    )
    .action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { workspaceOptions } = await import('../workspace.js');
  const { consolidate } = await import('../../review/consolidate.js');
  const { commandScripts, consolidationDocument } =
    await import('../../renderers/consolidation-document.js');
  const { printResult } = await import('../output.js');

  const { root, ...options } = await workspaceOptions(path, flags);
  const data = await consolidate({ ...options, steps: flags.steps });
  const appendix = (): string => commandScripts(data, flags.format === 'markdown');
  await printResult({ data, root, appendix, document: () => consolidationDocument(data) }, flags);
  conclude(data.conclusion);
}
