// What capture and the imports share, so that one tenancy gives one snapshot by any route.

import { groupBy, unique } from '../core/collections.js';
import {
  SNAPSHOT_FORMAT,
  SNAPSHOT_VERSION,
  type DefinedTags,
  type Snapshot,
} from '../core/tenancy/snapshot.js';
import { storedText } from '../core/tenancy/user-name.js';
import { isMapping } from '../sources/documents/values.js';

export interface Built {
  snapshot: Snapshot;
  /** What the snapshot lacks, or what was left out of it. */
  warnings: string[];
}

export interface Tag {
  namespace: string;
  key: string;
  value: unknown;
}

export function header(time: Date): Pick<Snapshot, 'format' | 'version' | 'captured_at'> {
  const captured_at = time.toISOString().replace(/\.\d+Z$/, 'Z');
  return { format: SNAPSHOT_FORMAT, version: SNAPSHOT_VERSION, captured_at };
}

export function isGone(lifecycleState: unknown): boolean {
  return typeof lifecycleState === 'string' && /^delet(ed|ing)$/i.test(lifecycleState);
}

/** Nothing if there are no tags. Addresses are disguised: OCI puts one in Oracle-Tags.CreatedBy. */
export function tagsFromList(tags: readonly Tag[] = []): DefinedTags | undefined {
  if (tags.length === 0) return undefined;
  return Object.fromEntries(
    [...groupBy(tags, ({ namespace }) => namespace)].map(([namespace, keys]) => [
      namespace,
      Object.fromEntries(keys.map(({ key, value }) => [key, withoutAddresses(value)])),
    ]),
  );
}

export function tagsFromMap(tags: unknown): DefinedTags | undefined {
  const entries = (value: unknown): [string, unknown][] =>
    isMapping(value) ? Object.entries(value) : [];
  return tagsFromList(
    entries(tags).flatMap(([namespace, keys]) =>
      entries(keys).map(([key, value]) => ({ namespace, key, value })),
    ),
  );
}

/** Neither import has groups' tags, which matters only to a statement that tests them. */
export function warnOfGroupTags({ policies = [] }: Snapshot): string[] {
  const names = policies
    .filter(({ statements }) => statements.some((text) => /principal\.group\.tag\./i.test(text)))
    .map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `The source holds no tags of groups, but these policies test them: ${unique(names).join(', ')}. Use \`snapshot capture\` to have them.`,
  ];
}

function withoutAddresses(value: unknown): string {
  const text = typeof value === 'object' ? '' : String(value ?? '');
  return storedText(text);
}
