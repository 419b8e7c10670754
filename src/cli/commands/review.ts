import type { Command } from 'commander';
import {
  examples,
  REPORT_FORMATS,
  withOutput,
  withSettings,
  type OutputFlags,
  type SettingFlags,
} from '../options.js';
import type { SideFlags } from '../sides.js';

interface Flags extends SideFlags, SettingFlags, OutputFlags {
  plan?: string;
  public?: boolean;
  all?: boolean;
  showIgnored?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('review')
    .summary('show who gains or loses access in a change')
    .description(
      'Show who gains or loses access in a change, and whether the gate lets it through. Refs are ' +
        'compared from their merge base, as a pull request is. A name that is both a ref and a ' +
        'folder means the ref; write ./name for the folder.',
    )
    .option('--repo <dir>', 'the repository (default: the one you are in)')
    .option('--base <ref|dir>', 'before the change (default: the default branch)')
    .option('--head <ref|dir>', 'after the change (default: the working tree)');
  withOutput(withSettings(command), REPORT_FORMATS)
    .option('--plan <file>', 'read `terraform show -json` output instead of its root module')
    .option('--public', "leave out users' names and what only the snapshot holds")
    .option('--all', 'in text, do not cut long lists short')
    .option('--show-ignored', 'list the findings that the config ignores')
    .addHelpText(
      'after',
      examples({
        'Your work so far, committed or not': 'review',
        'A branch, with the rest of the tenancy known':
          'review --base main --head new-team --snapshot tenancy.json',
        'Two folders, as a page to explore':
          'review --base old/ --head new/ --format html --out review.html',
      }),
    )
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const { reviewSides } = await import('../sides.js');
  // Git answers while the rest of the code loads and the snapshot is read.
  const [{ root, ...sides }, settings, { review }, { reviewDocument }, { printReport }] =
    await Promise.all([
      reviewSides(flags),
      import('../settings.js').then(({ commonOptions }) => commonOptions(flags)),
      import('../../review/review.js'),
      import('../../renderers/review-document.js'),
      import('../report.js'),
    ]);
  const { readBytes } = await import('../../snapshot/files.js');
  const { plan, showIgnored = false } = flags;
  const data = await review({
    ...sides,
    ...settings,
    plan: plan === undefined ? undefined : { file: plan, content: await readBytes(plan) },
    public: flags.public,
    details: flags.format === 'html',
  });
  await printReport(
    { data, root, brief: !flags.all, document: () => reviewDocument(data, { showIgnored }) },
    flags,
  );
}
