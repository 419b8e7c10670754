import { gzipSync } from 'node:zlib';
import type { Snapshot } from '../core/tenancy/snapshot.js';
import { writeAtomically } from './files.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';
import { serialiseSnapshot } from './serialise.js';

/** Gzipped if the name ends in `.gz`. */
export async function writeSnapshotFile(path: string, snapshot: Snapshot): Promise<void> {
  const bytes = Buffer.from(serialiseSnapshot(snapshot));
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge(path);
  await writeAtomically(path, /\.gz$/i.test(path) ? gzipSync(bytes) : bytes);
}
