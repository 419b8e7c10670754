import type { Access, Cause } from '../../core/access/types.js';
import { groupBy, uniqueBy } from '../../core/collections.js';

export type ShownAccess = Access & { change?: 'gained' | 'lost'; tenancy?: string };

/** Every one of the principals has the same access in every one of the places. */
export interface MergedAccess {
  /** The most dangerous row, which stands for what they all share. */
  first: ShownAccess;
  principals: ShownAccess[];
  places: ShownAccess[];
  causes: Cause[];
}

/** A cell stays readable up to this many names. More make another row: none is ever hidden. */
const MOST_NAMES = 8;

/** Joins rows that differ only by principal, and then those that differ only by compartment. */
export function mergeAccess(rows: readonly ShownAccess[]): MergedAccess[] {
  const single = rows.map((row) => ({
    first: row,
    principals: [row],
    places: [row],
    causes: row.causes,
  }));
  const byPrincipal = merge(single, 'principals', ({ first }) => [
    first.compartment_path,
    first.except_paths,
  ]);
  return merge(byPrincipal, 'places', ({ principals }) =>
    principals.map((row) => [row.principal_key, row.users]),
  );
}

function merge(
  rows: MergedAccess[],
  field: 'principals' | 'places',
  others: (row: MergedAccess) => unknown,
): MergedAccess[] {
  const groups = groupBy(rows, (row) => {
    const { change, tenancy, certain, doubts, member_of, summary, condition } = row.first;
    const shared = [change, tenancy, certain, doubts, member_of, summary, condition];
    return JSON.stringify([shared, others(row)]);
  });
  return [...groups.values()].flatMap((group) =>
    group.flatMap((row, index) => {
      if (index % MOST_NAMES !== 0) return [];
      const joined = group.slice(index, index + MOST_NAMES);
      const causes = uniqueBy(
        joined.flatMap((each) => each.causes),
        (cause) => JSON.stringify(cause),
      );
      return { ...row, [field]: joined.flatMap((each) => each[field]), causes };
    }),
  );
}
