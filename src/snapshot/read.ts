import type { Snapshot } from '../core/tenancy/snapshot.js';
import { readBytes } from './files.js';
import { errorFromFlaws, parseJsonFile } from './json-file.js';
import { validateSnapshot } from './validate.js';

const MAX_CACHED = 8;
const MAX_CACHED_CHARACTERS = 128 * 2 ** 20;

/** Most recently used first. Comparing the bytes is several times as quick as hashing them. */
const cache: { bytes: Buffer; characters: number; snapshot: Snapshot }[] = [];

/**
 * Reads a snapshot, plain or gzipped, or throws an `InputError` with every problem. The same bytes
 * give the same object, on which later stages memoise, so it must not be changed.
 */
export function parseSnapshot(bytes: Uint8Array, file: string): Snapshot {
  const index = cache.findIndex((entry) => entry.bytes.equals(bytes));
  const entry = (index < 0 ? undefined : cache.splice(index, 1)[0]) ?? parseAnew(bytes, file);
  cache.unshift(entry);
  while (cache.length > 1 && isOverfull()) cache.pop();
  return entry.snapshot;
}

export async function readSnapshotFile(path: string): Promise<Snapshot> {
  return parseSnapshot(await readBytes(path), path);
}

function parseAnew(bytes: Uint8Array, file: string): (typeof cache)[number] {
  const json = parseJsonFile(bytes, file);
  const snapshot = validateSnapshot(json.document.value, (flaws) => errorFromFlaws(json, flaws));
  return { bytes: Buffer.from(bytes), characters: json.characters, snapshot };
}

function isOverfull(): boolean {
  const characters = cache.reduce((sum, entry) => sum + entry.characters, 0);
  return cache.length > MAX_CACHED || characters > MAX_CACHED_CHARACTERS;
}
