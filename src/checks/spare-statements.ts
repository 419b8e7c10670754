import { findOverlaps, type StatementOverlap } from '../core/access/overlap.js';
import { groupBy } from '../core/collections.js';
import { invalidReasons } from '../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../core/tenancy/types.js';

export interface Spare extends StatementOverlap {
  /** Its line also yields a statement that is needed, as in a module that is used twice. */
  sharesLine: boolean;
}

/** Overlaps among valid statements. One that OCI would refuse covers nothing. */
export function findSpares(tenancy: Tenancy, statements: readonly Statement[]): Spare[] {
  const isValid = (statement: Statement): boolean => invalidReasons(statement).length === 0;
  const overlaps = findOverlaps(tenancy, statements.filter(isValid)).filter(({ evidence }) =>
    evidence.every(isValid),
  );
  const kinds = new Map(overlaps.map(({ statement, kind }) => [statement, kind]));
  const byLine = groupBy(
    overlaps.length > 0 ? tenancy.statements.filter((it) => it.origin) : [],
    lineOf,
  );
  const mixed = new Set(
    [...byLine].flatMap(([line, [first, ...rest]]) =>
      first && rest.some((it) => kinds.get(it) !== kinds.get(first)) ? line : [],
    ),
  );
  return overlaps.map((it) => ({ ...it, sharesLine: mixed.has(lineOf(it.statement)) }));
}

/** Literals that share a line are told apart by their text; what a template yields is not. */
function lineOf({ origin, text }: Statement): string {
  return `${origin?.file}:${origin?.line} ${origin?.literal ? text : ''}`;
}
