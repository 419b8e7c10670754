import { Command } from 'commander';
import { PRODUCT } from '../renderers/product.js';
import * as analyze from './commands/analyze.js';
import * as can from './commands/can.js';
import * as consolidate from './commands/consolidate.js';
import * as init from './commands/init.js';
import * as lookups from './commands/lookups.js';
import * as mcp from './commands/mcp.js';
import * as review from './commands/review.js';
import * as serve from './commands/serve.js';
import * as simulate from './commands/simulate.js';
import * as snapshot from './commands/snapshot.js';
import * as statements from './commands/statements.js';
import * as whoCan from './commands/who-can.js';
import * as worker from './commands/worker.js';
import { examples } from './options.js';

/** In the order that `--help` lists them. A command loads what it needs only when it runs. */
const COMMANDS: { register(program: Command): void }[] = [
  review,
  analyze,
  simulate,
  whoCan,
  can,
  statements,
  lookups,
  consolidate,
  snapshot,
  init,
  serve,
  worker,
  mcp,
];

const EXIT_STATUS = `
Exit status: 0 passed, 1 the gate failed, 2 could not run.`;

export function createProgram(): Command {
  const program = new Command(PRODUCT.name)
    .description(PRODUCT.description)
    .version(PRODUCT.version)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .addHelpText(
      'after',
      examples({
        'What does my branch do to access?': 'review',
        'What is wrong with these policies?': 'analyze policies/',
        'Who can delete production buckets?':
          'who-can --permission BUCKET_DELETE --compartment ROOT/Prod',
        'Review every pull request of this repository': 'init',
      }),
    )
    .addHelpText('after', EXIT_STATUS);
  for (const command of COMMANDS) command.register(program);
  return program;
}
