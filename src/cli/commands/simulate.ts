import { Option, type Command } from 'commander';
import { examples } from '../options.js';
import { memberOfOption, repeatable, whereOption, withQuery } from '../query-options.js';
import type { SimulateFlags } from '../simulate-actions.js';

/** The flags that describe one request. */
const REQUEST = [
  'principal',
  'memberOf',
  'compartment',
  'operation',
  'permission',
  'where',
  'only',
  'expect',
];

export function register(program: Command): void {
  const command = program
    .command('simulate')
    .description('decide requests: those of a file, one given by flags, or the scenarios in PATH')
    .addOption(
      new Option('--scenarios <file>', 'a YAML or JSON file of scenarios').conflicts([
        ...REQUEST,
        'prepare',
      ]),
    )
    .option('--principal <key>', 'such as group:Default/Admins or user:Default/anita')
    .addOption(memberOfOption())
    .option('--compartment <path>', 'such as ROOT/Apps/Prod')
    .option('--operation <name>', 'such as ListBuckets')
    .addOption(
      repeatable('--permission <name>', 'needed in place of what the operation needs; repeatable'),
    )
    .addOption(whereOption())
    .addOption(
      repeatable('--only <id>', 'count only this statement, as --prepare names it; repeatable'),
    )
    .addOption(new Option('--expect <outcome>', 'exit 1 on any other').choices(['allow', 'deny']))
    .addOption(
      new Option(
        '--prepare',
        'list the statements that apply and the variables that they test',
      ).conflicts(['operation', 'permission', 'where', 'only', 'expect']),
    )
    .option('--trace', 'show every applicable statement of every scenario');
  withQuery(command)
    .addHelpText(
      'after',
      examples({
        'The scenarios that the repository holds': 'simulate',
        'A file of scenarios': 'simulate policies/ --scenarios checks.yaml --format json',
        'One request':
          'simulate --principal group:Default/Ops --compartment ROOT/Apps --operation ListBuckets --where request.region=phx',
        'What applies, and which values it needs':
          'simulate --prepare --principal group:Default/Ops --compartment ROOT/Apps',
      }),
    )
    .action(async (path: string | undefined, flags: SimulateFlags) => {
      const { prepare, simulate } = await import('../simulate-actions.js');
      const byFlags = REQUEST.some((name) => name in flags);
      await (flags.prepare ? prepare(path, flags) : simulate(path, flags, byFlags));
    });
}
