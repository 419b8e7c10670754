import type { Command } from 'commander';

const SETTINGS = `
Needs APP_ID, PRIVATE_KEY and REDIS_URL in the environment; docs/app.md lists the rest.`;

export function register(program: Command): void {
  program
    .command('worker')
    .description("share the GitHub App's reviews, through Redis")
    .option('--metrics', 'serve /healthz and /metrics on HOST and PORT')
    .addHelpText('after', SETTINGS)
    .action(async ({ metrics }: { metrics?: boolean }) => {
      const { readSettings } = await import('../../github/service/settings.js');
      const settings = await readSettings(process.env, 'worker');
      const { runService } = await import('../../github/service/service.js');
      const port = metrics ? settings.PORT : undefined;
      await runService(settings, { receive: false, review: true, port });
    });
}
