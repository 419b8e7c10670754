import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { appCredentials } from './app.js';

// Threads cannot load TypeScript, so the service runs from the build.
const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** Runs `serve` or `worker` on a free loopback port, against the stand-in at `apiUrl`. */
export function spawnService(args, apiUrl, env = {}) {
  const { appId, privateKey, secret } = appCredentials();
  const child = spawn(process.execPath, [CLI, ...args], {
    env: {
      APP_ID: String(appId),
      PRIVATE_KEY: privateKey,
      WEBHOOK_SECRET: secret,
      GITHUB_API_URL: apiUrl,
      HOST: '127.0.0.1',
      PORT: '0',
      REVIEW_THREADS: '2',
      ...env,
    },
  });
  const service = {
    logs: [],
    stderr: '',
    origin: undefined,
    exited: once(child, 'close').then(([code, signal]) => code ?? signal),
    /** Resolves with the exit status. */
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return service.exited;
    },
    async started() {
      const { port } = await until(() => {
        if (child.exitCode !== null) throw new Error(`It did not start: ${service.stderr}`);
        return service.logs.find(({ msg }) => msg === 'Started');
      });
      return Object.assign(service, { origin: `http://127.0.0.1:${port}` });
    },
  };
  createInterface(child.stdout).on('line', (line) => service.logs.push(JSON.parse(line)));
  child.stderr.on('data', (chunk) => (service.stderr += chunk));
  return service;
}

/** Polls until `find` gives something, for at most two minutes. */
export async function until(find) {
  for (let tries = 0; tries < 4800; tries++) {
    const found = await find();
    if (found) return found;
    await setTimeout(25);
  }
  throw new Error(`Gave up waiting for ${find}`);
}

export function completedCheck(repo, sha) {
  return until(() => repo.latestCheck(sha)?.status === 'completed' && repo.latestCheck(sha));
}
