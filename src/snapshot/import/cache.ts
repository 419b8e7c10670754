import { groupBy, remember } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import type {
  DefinedTags,
  Snapshot,
  SnapshotPolicy,
  SnapshotTagNamespace,
} from '../../core/tenancy/snapshot.js';
import { isMapping } from '../../sources/documents/values.js';
import { header, isGone, tagsFromList, type Built } from '../build.js';
import { errorFromFlaws, type JsonFile } from '../json-file.js';
import { validateSnapshot } from '../validate.js';
import { readPrincipals } from './cache-principals.js';
import { CacheReader, type CacheRow } from './cache-reader.js';
import type { ImportOptions } from './options.js';
import { CAPTURED_AT_HINT, parseTime } from './time.js';

const NEWEST_VERSION = 2;
const RELOAD_HINT = 'Load the whole tenancy again in oci-policy-analysis, with Recursive on.';

/** Converts a combined cache of oci-policy-analysis. */
export function importCache(json: JsonFile, options: ImportOptions): Built {
  const reader = new CacheReader(json);
  const { top } = reader;
  checkKind(top, json.file);
  const warnings: string[] = [];
  const data = {
    ...header(options.capturedAt ?? timeOf(reader, json.file)),
    ...readTree(reader),
    policies: readPolicies(reader),
    ...readPrincipals(reader, options.users ?? true, warnings),
    tag_namespaces: readTagNamespaces(top),
  };
  checkComplete(reader, data);
  if (reader.flaws.length > 0) throw errorFromFlaws(json, reader.flaws);
  if (top.get('snapshot_kind') === 'policy_reload' || top.has('policy_data_reloaded')) {
    warnings.push(
      'Only the policies were reloaded in this cache; its groups and users may be older.',
    );
  }
  if (top.get('recursive') === false && !data.compartments?.length) {
    warnings.push(`The cache holds only the root compartment. ${RELOAD_HINT}`);
  }
  return { snapshot: validateSnapshot(data, (flaws) => reader.errorFrom(data, flaws)), warnings };
}

function checkKind(top: CacheRow, file: string): void {
  if (!top.has('tenancy_ocid') || !top.has('policies')) {
    throw new InputError({
      message:
        'This is not a combined cache of oci-policy-analysis: it lacks `tenancy_ocid` or `policies`.',
      hint: 'Give a `combined_cache_*.json` from ~/.oci-policy-analysis/cache. The split files in ~/.oci/cache are not read.',
      file,
    });
  }
  const version = top.get('version');
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new InputError({
      message: `The cache's version is ${version}, which is newer than this release reads (${NEWEST_VERSION}).`,
      hint: 'Upgrade oci-policy-review.',
      file,
    });
  }
}

function checkComplete({ top, flaws }: CacheReader, snapshot: Snapshot): void {
  const { tenancy, compartments = [], policies = [] } = snapshot;
  if (top.get('inventory_complete') === false) {
    const message = 'is false: requests failed while the cache was made, so it may lack policies.';
    flaws.push({ path: ['inventory_complete'], message, hint: RELOAD_HINT });
  }
  const rootOnly = policies.every(({ compartment_id }) => compartment_id === tenancy.id);
  if (top.get('recursive') === false && rootOnly && compartments.length > 0) {
    const message = 'is false: the cache lacks every policy below the root.';
    flaws.push({ path: ['recursive'], message, hint: RELOAD_HINT });
  }
}

/** `captured_at` is only when the file was saved, which may be long after the data was read. */
function timeOf({ top, flaws }: CacheReader, file: string): Date {
  const [, day, clock] = /(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)-UTC\.json/.exec(file) ?? [];
  const named = `${day} ${clock?.replaceAll('-', ':')}`;
  const time = [top.get('data_as_of'), top.get('captured_at'), named].map(parseTime).find(Boolean);
  if (time) return time;
  flaws.push({ path: ['data_as_of'], message: 'is not a time.', hint: CAPTURED_AT_HINT });
  return new Date();
}

function readTree(reader: CacheReader): Pick<Snapshot, 'tenancy' | 'compartments'> {
  const { top } = reader;
  const id = top.text('tenancy_ocid');
  const tenancy: Snapshot['tenancy'] = { id, name: top.text('tenancy_name', 'tenancy_ocid') };
  const compartments = reader.read('compartments', (row) => {
    if (isGone(row.get('lifecycle_state'))) return undefined;
    const defined_tags = definedTags(row.get('tags'));
    if (row.get('id') !== id) {
      return {
        id: row.text('id'),
        name: row.text('name'),
        parent_id: row.text('parent_id'),
        defined_tags,
      };
    }
    tenancy.defined_tags = defined_tags;
    return undefined;
  });
  return { tenancy, compartments };
}

/** Free-form tags stand beside the defined ones, which are those named `namespace:key`. */
function definedTags(tags: unknown): DefinedTags | undefined {
  return tagsFromList(
    Object.entries(isMapping(tags) ? tags : {}).flatMap(([name, value]) => {
      const [, namespace, key] = /^([^:]+):(.+)$/.exec(name) ?? [];
      return namespace && key ? [{ namespace, key, value }] : [];
    }),
  );
}

/** Only the lists are read: the maps named `_by_key` lose statements whose keys collide. */
function readPolicies(reader: CacheReader): SnapshotPolicy[] {
  const toPolicy = (row: CacheRow): SnapshotPolicy => ({
    id: row.text('policy_ocid'),
    name: row.text('policy_name'),
    compartment_id: row.text('compartment_ocid'),
    statements: [],
  });
  // Before version 2, `policies` is the list of statements.
  const versioned = Number(reader.top.get('version')) >= 2 || reader.top.has('policy_statements');
  if (versioned && !reader.top.has('policy_statements')) {
    reader.flaws.push({ path: ['policy_statements'], message: 'is missing.', hint: RELOAD_HINT });
  }
  const policies = (versioned && reader.read('policies', toPolicy)) || [];
  const byId = new Map(policies.map((policy) => [policy.id, policy]));
  const lists = versioned
    ? ['defined_aliases', 'policy_statements', 'cross_tenancy_statements']
    : ['defined_aliases', 'policies', 'cross_tenancy_policies'];
  for (const list of lists) {
    const rows = reader.read(list, (row) => row) ?? [];
    for (const [id, group] of groupBy(rows, (row) => row.text('policy_ocid'))) {
      const policy = remember(byId, id, () => {
        const unlisted = toPolicy(group[0] as CacheRow);
        policies.push(unlisted);
        return unlisted;
      });
      // A statement that could not be parsed may stand in two of the lists.
      const held = new Set(policy.statements);
      const texts = group.map((row) => row.text('statement_text'));
      policy.statements = policy.statements.concat(texts.filter((text) => !held.has(text)));
    }
  }
  return policies;
}

/** An empty catalogue is what the tool writes when it did not look. */
function readTagNamespaces(top: CacheRow): SnapshotTagNamespace[] | undefined {
  const catalogue = top.get('defined_tag_namespace_keys');
  const namespaces = Object.entries(isMapping(catalogue) ? catalogue : {}).map(([name, entry]) => {
    const keys = isMapping(entry) ? entry.keys : entry;
    const names = Array.isArray(keys) ? keys : Object.keys(isMapping(keys) ? keys : {});
    return { name, keys: names.filter((key) => typeof key === 'string') };
  });
  return namespaces.length > 0 ? namespaces : undefined;
}
