import { SNAPSHOT_FORMAT } from '../../core/tenancy/snapshot.js';
import { isMapping } from '../../sources/documents/values.js';
import { warnOfGroupTags, type Built } from '../build.js';
import { readBytes } from '../files.js';
import { errorFromFlaws, parseJsonFile } from '../json-file.js';
import { validateSnapshot } from '../validate.js';
import { importCache } from './cache.js';
import { importCis } from './cis.js';
import type { ImportOptions } from './options.js';
import { findSource } from './source.js';

/**
 * Converts the CIS compliance script's CSV files or a cache of oci-policy-analysis, or throws an
 * `InputError` with every problem. A snapshot is taken as it is, so that it can be written again.
 */
export async function importSnapshot(path: string, options: ImportOptions = {}): Promise<Built> {
  const source = await findSource(path);
  if (source.kind === 'cis') return withLacks(await importCis(source.files, options), options);
  const json = parseJsonFile(await readBytes(source.file), source.file);
  const { value } = json.document;
  if (!isMapping(value) || value.format !== SNAPSHOT_FORMAT) {
    return withLacks(importCache(json, options), options);
  }
  const snapshot = validateSnapshot(value, (flaws) => errorFromFlaws(json, flaws));
  if (options.users === false) delete snapshot.users;
  return { snapshot, warnings: [] };
}

function withLacks({ snapshot, warnings }: Built, { users = true }: ImportOptions): Built {
  const lacks = (['compartments', 'policies', 'groups', 'dynamic_groups', 'users'] as const)
    .filter((list) => snapshot[list] === undefined && (users || list !== 'users'))
    .map(
      (list) =>
        `The source gives no ${list.replace('_', ' ')}, so reviews will take them as unknown.`,
    );
  // OCI lists a dynamic group without its rule unless asked, and an empty rule would match nothing.
  const bare = snapshot.dynamic_groups?.find(({ matching_rule }) => matching_rule === '');
  if (bare) {
    delete snapshot.dynamic_groups;
    lacks.push(
      `The source gives no matching rule for ${bare.name}, so reviews will take the dynamic groups as unknown.`,
    );
  }
  return { snapshot, warnings: [...lacks, ...warnings, ...warnOfGroupTags(snapshot)] };
}
