import { Option, type Command } from 'commander';
import { VERBS, type Verb } from '../../core/language/ast.js';
import type { WhereContext } from '../../core/simulation/types.js';
import { examples } from '../options.js';
import { repeatable, whereOption, withQuery, type QueryFlags } from '../query-options.js';

interface Flags extends QueryFlags {
  permission?: string[];
  operation?: string[];
  verb?: Verb;
  resource?: string;
  compartment: string;
  where?: WhereContext;
}

export function register(program: Command): void {
  const command = program
    .command('who-can')
    .description('list the groups and users that have some access in a compartment')
    .addOption(
      repeatable('--permission <name>', 'such as BUCKET_DELETE; repeat for any of several'),
    )
    .addOption(repeatable('--operation <name>', 'such as DeleteBucket, with all that it needs'))
    .addOption(
      new Option(
        '--verb <verb>',
        'with --resource: anything that takes this verb or a higher',
      ).choices(VERBS),
    )
    .option('--resource <type>', 'a resource type or family')
    .requiredOption('--compartment <path>', 'such as ROOT/Apps/Prod')
    .addOption(whereOption());
  withQuery(command)
    .addHelpText(
      'after',
      examples({
        'Who can delete production buckets?':
          'who-can --permission BUCKET_DELETE --compartment ROOT/Apps/Prod',
        'The people who can launch instances, for a spreadsheet':
          'who-can --snapshot tenancy.json --operation LaunchInstance --compartment ROOT/Apps --format csv',
      }),
    )
    .action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { runQuery } = await import('../query.js');
  const { whoCan } = await import('../../review/queries/who-can.js');
  const { whoCanDocument } = await import('../../renderers/queries/access.js');
  const { accessCsv } = await import('../../renderers/queries/access-csv.js');

  await runQuery(path, flags, (workspace) => {
    const data = whoCan(workspace, {
      permissions: flags.permission,
      operations: flags.operation,
      verb: flags.verb,
      resource_type: flags.resource,
      compartment_path: flags.compartment,
      where_context: flags.where,
      tenancy: flags.tenancy,
    });
    return { data, basis: data, document: () => whoCanDocument(data), csv: () => accessCsv(data) };
  });
}
