import { readFile, stat } from 'node:fs/promises';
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

export function fileError(verb: 'read' | 'write', file: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({ message: `Cannot ${verb} it: ${REASONS.get(code) ?? message}.`, file });
}
