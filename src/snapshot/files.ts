import { randomUUID } from 'node:crypto';
import { readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../core/problem.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
]);

export async function readBytes(file: string): Promise<Uint8Array> {
  const refuse = (error: unknown): never => {
    throw fileError('read', file, error);
  };
  if ((await stat(file).catch(refuse)).size > MAX_FILE_BYTES) throw tooLarge(file);
  return readFile(file).catch(refuse);
}

/** Leaves the file either as it was or complete. It keeps its mode, and a symlink to it stays. */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  const target = await realpath(file).catch(() => file);
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    // A device or a pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) return await writeFile(file, content);
    await writeFile(draft, content, { flag: 'wx', mode: existing?.mode, flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError('write', file, error);
  }
}

export function fileError(verb: 'read' | 'write', file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({ message: `Cannot ${verb} it: ${REASONS.get(code) ?? message}.`, file });
}
