import { Option, type Command } from 'commander';
import { filterOf, STATEMENT_FILTERS, withFilters } from '../filters.js';
import { examples } from '../options.js';
import { withQuery, type QueryFlags } from '../query-options.js';

interface Flags extends QueryFlags {
  valid?: boolean;
  invalid?: boolean;
}

export function register(program: Command): void {
  const command = program.command('statements').description('list and filter policy statements');
  withQuery(
    withFilters(command, STATEMENT_FILTERS)
      .addOption(new Option('--valid', 'only the valid ones').conflicts('invalid'))
      .option('--invalid', 'only the invalid ones, with the reasons'),
  )
    .addHelpText(
      'after',
      examples({
        'What is wrong in a file?': 'statements iam.policy --invalid',
        'What lets anyone use or manage something in production?':
          'statements --verb use --verb manage --compartment ROOT/Apps/Prod',
        'A live tenancy, for a spreadsheet': 'statements --snapshot tenancy.json --format csv',
      }),
    )
    .action(async (path: string | undefined, flags: Flags) => {
      const { LOOKUPS } = await import('../lookup-actions.js');
      const valid = flags.invalid ? false : flags.valid;
      await LOOKUPS.statements(path, flags, { ...filterOf(STATEMENT_FILTERS, flags), valid });
    });
}
