import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../core/problem.js';
import { SNAPSHOT_FORMAT, type Snapshot } from '../core/tenancy/snapshot.js';
import { isMapping } from '../sources/documents/values.js';
import type { Built } from './build.js';
import { fileError, readBytes } from './files.js';
import { errorFromFlaws, parseJsonFile, type JsonFile } from './json-file.js';
import { knownKeys, LIST_NAMES } from './shape.js';
import { newerVersion } from './validate.js';

type Row = Record<string, unknown>;

/**
 * What stands in the file that a new snapshot will replace. It is not validated, as a new capture
 * is how a damaged snapshot is mended. Only a newer version is refused.
 */
export async function readReplaced(path: string): Promise<Row | undefined> {
  // A capture takes minutes, so a folder that is not there is told before it starts.
  await stat(dirname(path)).catch((error: unknown) => {
    throw fileError('write', path, error);
  });
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile() || file.size === 0) return undefined;
  const bytes = await readBytes(path);
  let json: JsonFile;
  try {
    json = parseJsonFile(bytes, path);
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
  const old = json.document.value;
  if (!isMapping(old) || old.format !== SNAPSHOT_FORMAT) return {};
  const newer = newerVersion(old.version);
  if (newer) throw errorFromFlaws(json, [newer]);
  return old;
}

/** Carries over what people added to the old file: `readers`, and keys unknown to this release. */
export function keepAdditions({ snapshot, warnings }: Built, old: Row | undefined): Built {
  if (old === undefined) return { snapshot, warnings };
  if (!isMapping(old.tenancy) || old.tenancy.id !== snapshot.tenancy.id) {
    const warning = 'The old file was no snapshot of this tenancy, so no `readers` were kept.';
    return { snapshot, warnings: [...warnings, warning] };
  }
  const kept: Row = { ...additions(old, knownKeys()), ...snapshot };
  kept.tenancy = { ...additions(old.tenancy, knownKeys('tenancy')), ...snapshot.tenancy };
  if (Array.isArray(old.readers)) kept.readers = old.readers.filter((r) => typeof r === 'string');
  for (const list of LIST_NAMES) {
    const [rows, oldRows] = [kept[list], old[list]];
    if (!Array.isArray(rows) || !Array.isArray(oldRows)) continue;
    const keys = knownKeys(list);
    const oldById = new Map(oldRows.filter(isMapping).map((row) => [identity(row), row]));
    kept[list] = rows.map((row) => ({ ...additions(oldById.get(identity(row)), keys), ...row }));
  }
  return { snapshot: kept as unknown as Snapshot, warnings };
}

function identity(row: Row): unknown {
  return row.id ?? row.name ?? row.captured_at;
}

function additions(row: Row = {}, known: string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([key]) => !known.includes(key)));
}
