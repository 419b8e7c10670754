import type { Socket } from 'node:net';
import { remember } from '../../core/collections.js';
import { startGit } from './run-git.js';

export interface GitObject {
  id: string;
  content: Buffer;
}

interface Question {
  name: string;
  answer(found: GitObject | undefined): void;
}

/** A process takes far longer to start than to answer, so it waits this long for more questions. */
const LINGER_MS = 250;
const FOUND = /^([\da-f]+) [a-z]+ (\d+)$/;

const readers = new Map<string, (question: Question) => void>();

/** The object that an id or a revision names, if the repository has it. The name is one line. */
export function findObject(dir: string, name: string): Promise<GitObject | undefined> {
  return new Promise((answer) => remember(readers, dir, () => startReader(dir))({ name, answer }));
}

function startReader(dir: string): (question: Question) => void {
  const git = startGit(dir, ['cat-file', '--batch']);
  const waiting: Question[] = [];
  const handles = [git, ...([git.stdin, git.stdout, git.stderr] as Socket[])];
  const retire = (): void => {
    if (readers.get(dir) === ask) readers.delete(dir);
    git.stdin.end();
  };
  const idle = setTimeout(() => waiting.length === 0 && retire(), LINGER_MS).unref();

  function ask(question: Question): void {
    if (waiting.push(question) === 1) for (const handle of handles) handle.ref();
    git.stdin.write(`${question.name}\n`);
  }
  function settle(found: GitObject | undefined): void {
    waiting.shift()?.answer(found);
    if (waiting.length > 0) return;
    for (const handle of handles) handle.unref();
    idle.refresh();
  }
  // In a partial clone git stops at a blob that it may not fetch. The rest may still be there.
  function passOn(): void {
    retire();
    const [fatal, ...rest] = waiting.splice(0);
    fatal?.answer(undefined);
    for (const { name, answer } of rest) void findObject(dir, name).then(answer);
  }

  git.on('close', passOn).on('error', passOn);
  git.stdout.on('data', answerReader(settle));
  git.stderr.resume();
  return ask;
}

/** An answer is a line and, if the object is there, its content and a line end. */
function answerReader(settle: (found: GitObject | undefined) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let lacking = 0;
  return (chunk) => {
    chunks.push(chunk);
    lacking -= chunk.length;
    if (lacking > 0) return;
    let rest = Buffer.concat(chunks);
    for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
      const [, id, size] = FOUND.exec(rest.toString('latin1', 0, end)) ?? [];
      const last = id === undefined ? end : end + 1 + Number(size);
      lacking = last + 1 - rest.length;
      if (lacking > 0) break;
      settle(id === undefined ? undefined : { id, content: rest.subarray(end + 1, last) });
      rest = rest.subarray(last + 1);
    }
    chunks = [rest];
  };
}
