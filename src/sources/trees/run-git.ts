import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { existsSync } from 'node:fs';
import { InputError } from '../../core/problem.js';

// A repository's config can name programs. Of the commands used here, only the file monitor and
// a partial clone's fetch of a missing object would start one, so both are turned off.
const SAFE_ARGUMENTS = ['--no-pager', '--no-replace-objects', '-c', 'core.fsmonitor=false'];
const SAFE_ENVIRONMENT = {
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: '',
  GIT_OPTIONAL_LOCKS: '0',
  // A hook sets these, and they would point git away from the folder that was asked for.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  LC_ALL: 'C',
};

export interface GitResult {
  ok: boolean;
  output: Buffer;
  /** The first line of what git complained of. */
  complaint: string;
}

export function startGit(dir: string, args: string[]): ChildProcessWithoutNullStreams {
  const child = spawn('git', [...SAFE_ARGUMENTS, ...args], {
    cwd: dir,
    env: { ...process.env, ...SAFE_ENVIRONMENT },
  });
  // Git may end without reading its input; its status says why.
  child.stdin.on('error', () => undefined);
  return child;
}

export async function runGit(dir: string, args: string[]): Promise<GitResult> {
  const child = startGit(dir, args);
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
  child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
  try {
    const status = await new Promise((end, fail) => child.on('close', end).on('error', fail));
    const [first = ''] = Buffer.concat(errors).toString().split('\n', 1);
    const complaint = first.replace(/^(?:fatal|error): /, '');
    return { ok: status === 0, output: Buffer.concat(output), complaint };
  } catch (error) {
    const complaint = existsSync(dir)
      ? `git could not be started (${(error as Error).message})`
      : 'there is no such folder';
    return { ok: false, output: Buffer.alloc(0), complaint };
  }
}

/** What git prints, trimmed; undefined if it fails. */
export async function askGit(dir: string, args: string[]): Promise<string | undefined> {
  const { ok, output } = await runGit(dir, args);
  return ok ? output.toString().trim() : undefined;
}

export function gitFailure(dir: string, { complaint }: GitResult): InputError {
  return new InputError({
    message: `Git cannot read \`${dir}\`: ${complaint}.`,
    hint: 'Run this in a git checkout, or compare two folders instead.',
  });
}
