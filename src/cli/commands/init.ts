import type { Command } from 'commander';
import { examples } from '../options.js';

/** A name with an underscore cannot be registered on github.com, so nobody can claim this one. */
const ACTION = 'YOUR_ORG/oci-policy-review@main';

export function register(program: Command): void {
  program
    .command('init')
    .summary("set up the review of a repository's pull requests")
    .description(
      'Write a workflow, a commented config and a first scenario. No file is overwritten.',
    )
    .option('--repo <dir>', 'the repository (default: the one you are in)')
    .option('--uses <action>', "the workflow's `uses:`: your copy of this project", ACTION)
    .option('--no-workflow', 'leave the workflow out, as the GitHub App needs none')
    .addHelpText(
      'after',
      examples({
        'With the Action': 'init --uses acme/oci-policy-review@v1',
        'With the App': 'init --no-workflow',
      }),
    )
    .action(async (flags: { repo?: string; uses: string; workflow: boolean }) => {
      const { init } = await import('../init.js');
      await init(flags.repo ?? '.', flags.workflow ? flags.uses : undefined);
      if (flags.workflow && flags.uses === ACTION) {
        process.stdout.write(
          'In the workflow, replace YOUR_ORG with the owner of your copy of the Action.\n',
        );
      }
    });
}
