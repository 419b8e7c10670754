import { onTestFinished } from 'vitest';
import { FakeGitHub } from './github.js';
import { listen } from './mount.js';
import { spawnService } from './service.js';

/** A GitHub on loopback with one repository, and a way to start the App's processes against it. */
export async function setUpService(files) {
  const github = new FakeGitHub();
  const { url, close } = await listen(github);
  onTestFinished(close);
  return {
    github,
    repo: github.createRepo('acme/iam', files),
    start(args, env) {
      const service = spawnService(args, url, env);
      onTestFinished(() => service.stop('SIGKILL'));
      return service.started();
    },
  };
}
