import type { Access, Cause } from '../../core/access/types.js';
import { groupBy, uniqueBy } from '../../core/collections.js';
import type { InTenancy } from '../../review/types.js';

export type ShownAccess = Access &
  Partial<InTenancy> & {
    change?: 'gained' | 'lost';
    /** The doubts of rows that are the same in all else: further ways for it to hold. */
    otherDoubts?: string[][];
  };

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
  const single = mergeDoubts(rows).map((row) => ({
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

function mergeDoubts(rows: readonly ShownAccess[]): ShownAccess[] {
  const groups = groupBy(rows, (row) => {
    const { principal_key, users, compartment_path, except_paths } = row;
    return JSON.stringify([accessOf(row), principal_key, users, compartment_path, except_paths]);
  });
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first || rest.length === 0) return first ?? [];
    const causes = distinctCauses([first, ...rest]);
    // What holds with no doubt says it all.
    const plain = [first, ...rest].find(({ doubts }) => doubts.length === 0);
    if (plain) return { ...plain, causes };
    const [, ...others] = uniqueBy([first, ...rest], ({ doubts }) => doubts.join());
    return { ...first, causes, otherDoubts: others.map(({ doubts }) => doubts) };
  });
}

function accessOf({
  change,
  tenancy,
  also_in,
  certain,
  member_of,
  summary,
  condition,
}: ShownAccess): unknown {
  return [change, tenancy, also_in, certain, member_of, summary, condition];
}

function distinctCauses(rows: { causes: Cause[] }[]): Cause[] {
  return uniqueBy(
    rows.flatMap(({ causes }) => causes),
    (cause) => JSON.stringify(cause),
  );
}

function merge(
  rows: MergedAccess[],
  field: 'principals' | 'places',
  others: (row: MergedAccess) => unknown,
): MergedAccess[] {
  const groups = groupBy(rows, (row) => {
    const { doubts, otherDoubts } = row.first;
    return JSON.stringify([accessOf(row.first), doubts, otherDoubts, others(row)]);
  });
  return [...groups.values()].flatMap((group) =>
    group.flatMap((row, index) => {
      if (index % MOST_NAMES !== 0) return [];
      const joined = group.slice(index, index + MOST_NAMES);
      const causes = distinctCauses(joined);
      return { ...row, [field]: joined.flatMap((each) => each[field]), causes };
    }),
  );
}
