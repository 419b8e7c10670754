import type { Snapshot } from '../../core/tenancy/snapshot.js';
import { PART_NAMES, PARTS, type Part } from './parts.js';

export interface Scope {
  parts: Part[];
  /** The compartments whose policies were read, the top one first; all of them if absent. */
  compartmentIds?: string[];
}

type Refresh = NonNullable<Snapshot['refreshes']>[number];

/** The old snapshot with the parts that were captured again. Its age is that of its oldest part. */
export function mergeRefresh(old: Snapshot, fresh: Snapshot, scope: Scope): Snapshot {
  const { parts, compartmentIds } = scope;
  const existing = new Set([fresh.tenancy.id, ...(fresh.compartments ?? []).map(({ id }) => id)]);
  const merged: Snapshot = {
    ...old,
    tenancy: fresh.tenancy,
    // A compartment can be deleted only when it is empty: its policies are gone, its domains moved.
    policies: old.policies?.filter(({ compartment_id }) => existing.has(compartment_id)),
    domains: old.domains?.map((domain) =>
      existing.has(domain.compartment_id ?? '') ? domain : { ...domain, compartment_id: undefined },
    ),
  };
  const read = new Set(compartmentIds ?? existing);
  const unread = merged.policies?.filter(({ compartment_id }) => !read.has(compartment_id)) ?? [];
  for (const list of parts.flatMap((part) => PARTS[part])) {
    Object.assign(merged, { [list]: fresh[list] });
  }
  if (fresh.policies) merged.policies = [...unread, ...fresh.policies];

  const latest = { captured_at: fresh.captured_at, parts, compartment_id: compartmentIds?.[0] };
  const earlier = (old.refreshes ?? []).filter((refresh) => !covers(latest, refresh));
  return withAge(merged, [...earlier, latest]);
}

function covers(latest: Refresh, earlier: Refresh): boolean {
  return (
    earlier.parts.every((part) => latest.parts.includes(part)) &&
    [undefined, earlier.compartment_id].includes(latest.compartment_id)
  );
}

function withAge(snapshot: Snapshot, refreshes: Refresh[]): Snapshot {
  const time = ({ captured_at }: { captured_at: string }): number => Date.parse(captured_at);
  const lastRead = (part: Part): { captured_at: string } =>
    refreshes.findLast(({ parts, compartment_id }) => parts.includes(part) && !compartment_id) ??
    snapshot;
  const [oldest = snapshot] = PART_NAMES.filter((part) =>
    PARTS[part].some((list) => snapshot[list]),
  )
    .map(lastRead)
    .sort((a, b) => time(a) - time(b));
  const since = refreshes.filter((refresh) => time(refresh) > time(oldest));
  return {
    ...snapshot,
    captured_at: oldest.captured_at,
    refreshes: since.length > 0 ? since : undefined,
  };
}
