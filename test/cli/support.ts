import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';

const CLI = fileURLToPath(new URL('../../src/cli.ts', import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

export function write(root, files) {
  for (const [path, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder that lasts as long as the test. */
export function folderOf(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'cli-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  write(root, files);
  return root;
}

/** A repository with these files committed on `main`. */
export function repositoryOf(files) {
  const root = folderOf();
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  const commit = (changes) => {
    write(root, changes);
    git('add', '--all');
    git('commit', '-m', 'Change');
  };
  git('init', '-b', 'main');
  commit(files);
  return { root, git, commit };
}

export function start(args, { cwd = undefined, env = {} } = {}) {
  return spawn(process.execPath, ['--import', TSX, CLI, ...args], {
    cwd,
    env: {
      ...process.env,
      COLUMNS: undefined,
      FORCE_COLOR: undefined,
      NO_COLOR: undefined,
      ...env,
    },
  });
}

export function exited(child) {
  return new Promise((resolve) => child.on('close', resolve));
}

export async function run(args, options = {}) {
  const child = start(args, options);
  const [status, stdout, stderr] = await Promise.all([
    exited(child),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status, stdout, stderr };
}
