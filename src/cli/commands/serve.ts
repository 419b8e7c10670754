import type { Command } from 'commander';
import { InputError } from '../../core/problem.js';

const SETTINGS = `
Needs APP_ID, PRIVATE_KEY and WEBHOOK_SECRET in the environment. Also reads HOST, PORT,
GITHUB_API_URL and REDIS_URL; docs/app.md lists the rest.`;

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the GitHub App')
    .option('--receive-only', 'leave the reviews to `worker` processes')
    .addHelpText('after', SETTINGS)
    .action(async ({ receiveOnly = false }: { receiveOnly?: boolean }) => {
      const { readSettings } = await import('../../github/service/settings.js');
      const settings = await readSettings(process.env, 'serve');
      if (receiveOnly && settings.REDIS_URL === undefined) {
        throw new InputError({
          message: 'With --receive-only and no REDIS_URL, nothing would review.',
          hint: 'Set REDIS_URL to the queue that the workers use.',
        });
      }
      const { runService } = await import('../../github/service/service.js');
      await runService(settings, { receive: true, review: !receiveOnly, port: settings.PORT });
    });
}
