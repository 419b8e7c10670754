import { findOverlaps, type StatementOverlap } from '../core/access/overlap.js';
import { groupBy, recall, unique, type Derived } from '../core/collections.js';
import { mentions } from '../core/logic/formula.js';
import { isGroupVariable } from '../core/logic/variables.js';
import { contains } from '../core/tenancy/compartment-tree.js';
import { ADMINISTRATORS } from '../core/tenancy/principal-key.js';
import { actionKey } from '../core/tenancy/resolve-policy.js';
import { invalidReasons, ruleOf } from '../core/tenancy/statement.js';
import type { Grant, Statement, Tenancy } from '../core/tenancy/types.js';
import { nearbyGrants, withOnly } from './nearby.js';

export interface Spare extends StatementOverlap {
  /** Why it should not be changed mechanically, though access would stay the same. */
  caveat?: string;
}

/** As in a module that is used twice. */
const SHARED_LINE = 'Its line also yields a statement that is needed.';

const verdicts = new WeakMap<Statement, Derived<StatementOverlap | undefined>>();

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
    const overlap = overlapAmong(statement, others, tenancy);
    if (overlap) overlaps.push(overlap);
    else if (alone) needed.add(alone);
    if (overlap && overlap.kind !== 'always-true') removed.add(statement);
  }
  return withCaveats(overlaps.reverse(), tenancy);
}

/** A statement that both sides of a change share is judged once, if the same others bear on it. */
function overlapAmong(
  statement: Statement,
  others: readonly Grant[],
  tenancy: Tenancy,
): StatementOverlap | undefined {
  const { catalog, directory } = tenancy;
  return recall(verdicts, statement, [catalog, directory, ...others], () => {
    const grants = unique([...statement.grants, ...others]);
    return findOverlaps(withOnly(tenancy, grants), [statement])[0];
  });
}

/** All that can make a statement idle when no other bears on it, so that its like share a verdict. */
function lonelyKey(statement: Statement): string | undefined {
  const [grant] = statement.grants;
  if (!grant || !ruleOf(statement)?.condition) return 'unconditional';
  const { grantee, effect, action, condition } = grant;
  const exempt = statement.grants.some((it) => it.grantee.id === ADMINISTRATORS);
  if (exempt || mentions(condition, isGroupVariable)) return undefined;
  return `${effect} ${grantee.kind} ${actionKey(action)} ${condition.key}`;
}

function withCaveats(overlaps: readonly StatementOverlap[], tenancy: Tenancy): Spare[] {
  if (overlaps.length === 0) return [];
  const kinds = new Map(overlaps.map(({ statement, kind }) => [statement, kind]));
  const files = new Set(overlaps.map(({ statement }) => statement.origin?.file));
  const byLine = groupBy(
    tenancy.statements.filter(({ origin }) => origin && files.has(origin.file)),
    lineOf,
  );
  const mixed = new Set(
    [...byLine].flatMap(([line, [first, ...rest]]) =>
      first && rest.some((it) => kinds.get(it) !== kinds.get(first)) ? line : [],
    ),
  );
  return overlaps.map((it) => ({
    ...it,
    caveat: mixed.has(lineOf(it.statement)) ? SHARED_LINE : denyCaveat(it),
  }));
}

function denyCaveat({ statement, evidence }: StatementOverlap): string | undefined {
  const lower = ({ policy }: Statement): boolean =>
    !contains(policy.compartment, statement.policy.compartment);
  return statement.grants[0]?.effect === 'deny' && evidence.some(lower)
    ? 'The deny that covers it is attached lower down, where more people may be able to delete it.'
    : undefined;
}

/** Literals that share a line are told apart by their text; what a template yields is not. */
function lineOf({ origin, text }: Statement): string {
  return `${origin?.file}:${origin?.line} ${origin?.literal ? text : ''}`;
}
