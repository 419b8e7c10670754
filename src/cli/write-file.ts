import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from '../snapshot/files.js';

/** Leaves the file either as it was or complete. It keeps its mode, and a symlink to it stays. */
export async function writeAtomically(file: string, content: string): Promise<void> {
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
