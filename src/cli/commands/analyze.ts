import type { Command } from 'commander';
import {
  examples,
  REPORT_FORMATS,
  withOutput,
  withWorkspace,
  type OutputFlags,
  type WorkspaceFlags,
} from '../options.js';

interface Flags extends WorkspaceFlags, OutputFlags {
  all?: boolean;
  showIgnored?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('analyze')
    .alias('analyse')
    .description('check a whole tenancy: findings, risk, overlap and cleanup');
  withOutput(withWorkspace(command), REPORT_FORMATS)
    .option('--all', 'in text, do not cut long lists short')
    .option('--show-ignored', 'list the findings that the config ignores')
    .addHelpText(
      'after',
      examples({
        'The policies in a folder': 'analyze policies/',
        'A live tenancy, as a page to explore':
          'analyze --snapshot tenancy.json --format html --out tenancy.html',
        'For code scanning': 'analyze --format sarif --out policies.sarif',
      }),
    )
    .action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { workspaceOptions } = await import('../workspace.js');
  const { analyze } = await import('../../review/analyze.js');
  const { analysisDocument } = await import('../../renderers/analysis-document.js');
  const { printReport } = await import('../report.js');

  const { root, ...options } = await workspaceOptions(path, flags);
  const { showIgnored = false } = flags;
  const data = await analyze(options);
  await printReport(
    { data, root, brief: !flags.all, document: () => analysisDocument(data, { showIgnored }) },
    flags,
  );
}
