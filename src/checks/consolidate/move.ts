// The steps that attach statements to another compartment.
import { groupBy, remember } from '../../core/collections.js';
import { contains, isOcid, lineage } from '../../core/tenancy/compartment-tree.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import type { Compartment, Statement, Tenancy } from '../../core/tenancy/types.js';
import { countPaths } from '../limits/paths.js';
import { locationFrom, meansTheSame, withLocation } from '../rewrite.js';
import type { Limits } from '../types.js';
import type { Edit, Step } from './edit.js';
import { isPortable } from './merge.js';
import { editableStatements } from './shrink.js';
import { NO_VACANCY, vacancies } from './vacancies.js';

/** Picks from the compartments between a statement's policy and its location, the location last. */
type Destination = (way: Compartment[], tenancy: Tenancy) => Compartment | undefined;

export const moveDown = mover((way) => way[0]);
export const moveToTarget = mover((way) => way.at(-1));
export const moveToRoot = mover((_, { tree }) => tree.root);

function mover(destinationOf: Destination): Step {
  return (tenancy, limits, leave) => {
    const journeys = groupBy(editableStatements(tenancy), ({ scope, policy }) => {
      const inside = scope && contains(policy.compartment, scope);
      const way = inside ? lineage(scope).slice(lineage(policy.compartment).length) : [];
      const destination = destinationOf(way, tenancy);
      return destination === policy.compartment ? undefined : destination;
    });
    const vacancy = vacancies(tenancy, limits);
    const fitsAtRoot = rootRoom(tenancy, limits);
    const move = (statement: Statement, to: Compartment): Edit | string => {
      const text = textAt(statement, to, tenancy);
      if (text === undefined) return 'No location says for certain the same from there.';
      if (!to.parent && !fitsAtRoot(statement)) return 'A path would have too many statements.';
      const policy = vacancy(statement.policy, to);
      if (!policy) return NO_VACANCY;
      return { statements: [statement], into: { policy, text } };
    };
    const edits: Edit[] = [];
    // New policies are scarce, so they go to the compartments that take the most.
    for (const [to, statements] of [...journeys].sort(([, a], [, b]) => b.length - a.length)) {
      if (!to) continue;
      for (const statement of statements) {
        const outcome = obstacle(statement, to) ?? move(statement, to);
        if (typeof outcome === 'string') leave(statement, outcome);
        else edits.push(outcome);
      }
    }
    return edits;
  };
}

function obstacle(statement: Statement, to: Compartment): string | undefined {
  if (!isPortable(statement)) return 'It is invalid, may not exist, or is about another tenancy.';
  if (to.parent && statement.grants[0]?.effect === 'deny') {
    return "A deny stays above the compartment's own administrators, who could delete it.";
  }
  const addressable = statement.origin
    ? !lineage(to).some((it) => it.floating && !it.known)
    : isOcid(to.ocid ?? '');
  return addressable ? undefined : 'Its compartment is not known.';
}

function textAt(statement: Statement, to: Compartment, tenancy: Tenancy): string | undefined {
  const { text, scope } = statement;
  const rule = ruleOf(statement);
  if (!rule || !scope) return undefined;
  const byId = rule.location.kind === 'compartment-id';
  const moved = byId ? text : withLocation(text, rule, locationFrom(to, scope));
  return meansTheSame(moved, to, [statement], tenancy) ? moved : undefined;
}

/** Takes a place at the root, which lengthens every path but those that the statement was on. */
function rootRoom(tenancy: Tenancy, limits: Limits): (statement: Statement) => boolean {
  const paths = [...countPaths(tenancy)].map(([end, { most }]) => ({ end, length: most }));
  const elsewhere = new Map<Compartment, typeof paths>();
  return ({ policy: { compartment } }) => {
    const longer = remember(elsewhere, compartment, () =>
      paths.filter(({ end }) => !contains(compartment, end)),
    );
    if (longer.some(({ length }) => length >= limits.statements_per_path)) return false;
    for (const path of longer) path.length++;
    return true;
  };
}
