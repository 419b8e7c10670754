import { InvalidArgumentError, Option, type Command } from 'commander';
import { PART_NAMES, type Part } from '../../snapshot/capture/parts.js';
import { CAPTURED_AT_HINT, parseTime } from '../../snapshot/import/time.js';
import { AUTH_METHODS } from '../../snapshot/oci/sign-in-options.js';
import { examples, withOutput, type OutputFlags } from '../options.js';
import type * as Actions from '../snapshot-actions.js';

const OUT = 'write to a file, gzipped if it ends in .gz, instead of standard output';
const NO_USERS = 'leave people and their memberships out';

const actions = (): Promise<typeof Actions> => import('../snapshot-actions.js');

export function register(program: Command): void {
  const snapshot = program
    .command('snapshot')
    .description('capture, import or compare snapshots of a tenancy');

  snapshot
    .command('capture')
    .description('read a tenancy from OCI')
    .option('--out <file>', OUT)
    .option('--only <parts>', `refresh some of ${PART_NAMES.join(', ')}; keep the rest`, parts)
    .option('--compartment <path>', 'refresh the policies in and below it; keep the rest')
    .option('--no-users', NO_USERS)
    .option('--no-domains', 'for a tenancy that has no identity domains')
    .addOption(new Option('--auth <method>', 'how to sign in').choices(AUTH_METHODS))
    .option('--profile <name>', 'a profile of the OCI config file (default: DEFAULT)')
    .option('--config-file <file>', 'the OCI config file (default: ~/.oci/config)')
    .option('--region <name>', 'the region to call (default: that of the sign-in)')
    .option('--tenancy <ocid>', 'the tenancy to read (default: that of the sign-in)')
    .option('--endpoint <url>', "the Identity service's address, instead of the region's")
    .option('--concurrency <number>', 'how many requests to make at once (default: 8)', positive)
    .addHelpText(
      'after',
      examples({
        'The whole tenancy': 'snapshot capture --out tenancy.json',
        'After `oci session authenticate`': 'snapshot capture --profile PROD --out prod.json.gz',
        'Only the policies again': 'snapshot capture --only policies --out tenancy.json',
      }),
    )
    .action(async (flags: Actions.CaptureFlags) => (await actions()).capture(flags));

  snapshot
    .command('import')
    .description("convert the CIS script's CSV files or a cache of oci-policy-analysis")
    .argument('<source>', 'a folder of raw_data_identity_*.csv files, or a combined_cache_*.json')
    .option('--out <file>', OUT)
    .option('--no-users', NO_USERS)
    .option('--captured-at <time>', 'when the source was made, if it does not say', time)
    .addHelpText(
      'after',
      examples({
        'From `cis_reports.py --raw`': 'snapshot import acme-2026-12-01/ --out tenancy.json',
        'From the newest cache': 'snapshot import ~/.oci-policy-analysis/cache --out tenancy.json',
      }),
    )
    .action(async (source: string, flags: Actions.ImportFlags) =>
      (await actions()).convert(source, flags),
    );

  withOutput(snapshot.command('diff'))
    .description('show what changed between two snapshots, and what that did to access')
    .argument('<before>', 'the earlier snapshot')
    .argument('<after>', 'the later snapshot')
    .addHelpText('after', examples({ 'Since last week': 'snapshot diff old.json tenancy.json' }))
    .action(async (before: string, after: string, flags: OutputFlags) =>
      (await actions()).diff(before, after, flags),
    );
}

function parts(text: string, earlier: Part[] = []): Part[] {
  const named = text.split(',').map((name) => {
    const part = PART_NAMES.find((known) => known === name.trim().replace('-', '_'));
    if (part === undefined) throw new InvalidArgumentError(`Use ${PART_NAMES.join(', ')}.`);
    return part;
  });
  return [...earlier, ...named];
}

function positive(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Use a number from 1 to 999.');
  return Number(text);
}

function time(text: string): Date {
  const date = parseTime(text);
  if (date === undefined) throw new InvalidArgumentError(CAPTURED_AT_HINT);
  return date;
}
