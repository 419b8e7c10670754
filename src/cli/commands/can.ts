import type { Command } from 'commander';
import { examples } from '../options.js';
import { memberOfOption, withQuery, type QueryFlags } from '../query-options.js';

interface Flags extends QueryFlags {
  principal: string;
  memberOf?: string[];
  compartment?: string;
}

export function register(program: Command): void {
  const command = program
    .command('can')
    .description('list all that a group, user or service can do, and why')
    .requiredOption('--principal <key>', 'such as group:Default/Admins or user:Default/anita')
    .addOption(memberOfOption())
    .option('--compartment <path>', 'only in this compartment (default: everywhere)');
  withQuery(command)
    .addHelpText(
      'after',
      examples({
        'A group, everywhere': 'can --principal group:Default/Developers',
        'A user, through all her groups':
          'can --snapshot tenancy.json --principal user:Default/anita --compartment ROOT/Apps/Prod',
      }),
    )
    .action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { runQuery } = await import('../query.js');
  const { can } = await import('../../review/queries/can.js');
  const { canDocument } = await import('../../renderers/queries/access.js');
  const { accessCsv } = await import('../../renderers/queries/access-csv.js');

  await runQuery(path, flags, (workspace) => {
    const data = can(workspace, {
      principal_key: flags.principal,
      member_of: flags.memberOf,
      compartment_path: flags.compartment,
      tenancy: flags.tenancy,
    });
    return { data, basis: data, document: () => canDocument(data), csv: () => accessCsv(data) };
  });
}
