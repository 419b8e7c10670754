import { findOverlaps, type StatementOverlap } from '../core/access/overlap.js';
import { groupBy, unique } from '../core/collections.js';
import { mentions } from '../core/logic/formula.js';
import { isGroupVariable } from '../core/logic/variables.js';
import { actionKey } from '../core/tenancy/resolve-policy.js';
import { invalidReasons } from '../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../core/tenancy/types.js';
import { nearbyGrants, withOnly } from './nearby.js';
import { ruleOf } from './rewrite.js';

export interface Spare extends StatementOverlap {
  /** Its line also yields a statement that is needed, as in a module that is used twice. */
  sharesLine: boolean;
}

/** The overlaps among these statements. All but `always-true` can be removed together. */
export function findSpares(tenancy: Tenancy, statements: readonly Statement[]): Spare[] {
  const removed = new Set<Statement>();
  // One that OCI would refuse covers nothing.
  const counts = (statement: Statement): boolean =>
    !removed.has(statement) && invalidReasons(statement).length === 0;
  const overlaps: StatementOverlap[] = [];
  const needed = new Set<string>();
  for (const statement of statements.toReversed().filter(counts)) {
    const { grants } = statement;
    const others = grants
      .flatMap((it) => nearbyGrants(it, tenancy))
      .filter((it) => counts(it.statement));
    const alone = others.length === 0 && lonelyKey(statement);
    if (alone && needed.has(alone)) continue;
    const [overlap] = findOverlaps(withOnly(tenancy, unique([...grants, ...others])), [statement]);
    if (overlap) overlaps.push(overlap);
    else if (alone) needed.add(alone);
    if (overlap && overlap.kind !== 'always-true') removed.add(statement);
  }
  return markSharedLines(overlaps.reverse(), tenancy);
}

/** All that can make a statement idle when no other bears on it, so that its like share a verdict. */
function lonelyKey(statement: Statement): string | undefined {
  const [grant] = statement.grants;
  if (!grant || !ruleOf(statement)?.condition) return 'unconditional';
  const { grantee, effect, action, condition } = grant;
  if (mentions(condition, isGroupVariable)) return undefined;
  return `${effect} ${grantee.kind} ${actionKey(action)} ${condition.key}`;
}

function markSharedLines(overlaps: readonly StatementOverlap[], tenancy: Tenancy): Spare[] {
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
