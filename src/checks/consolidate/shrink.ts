// The steps that leave every statement attached where it is.
import { groupBy, remember } from '../../core/collections.js';
import type { Policy, Statement, Tenancy } from '../../core/tenancy/types.js';
import { findSpares, type Spare } from '../spare-statements.js';
import type { Edit, Step } from './edit.js';
import { findMergers, isPortable, shelfOf } from './merge.js';
import { NO_VACANCY, vacancies } from './vacancies.js';

export function editableStatements({ statements }: Tenancy): Statement[] {
  return statements.filter(({ policy }) => !policy.builtIn);
}

/** Several plans start from one tenancy, and this is the slowest part of each. */
const spares = new WeakMap<Tenancy, Spare[]>();

export const dropRedundant: Step = (tenancy, _, leave) =>
  remember(spares, tenancy, () => findSpares(tenancy, editableStatements(tenancy))).flatMap(
    (spare) => {
      const { statement, kind, evidence, caveat } = spare;
      if (kind !== 'redundant') return [];
      if (caveat) {
        leave(statement, caveat);
      } else if (!statement.origin && evidence.some(({ origin }) => origin)) {
        leave(statement, 'What covers it is in the repository, and may not be applied yet.');
      } else {
        return { statements: [statement] };
      }
      return [];
    },
  );

/** Each goes to the first policy that holds a part of it, so statements only move one way. */
export const mergeSubjects: Step = (tenancy) =>
  findMergers(tenancy, tenancy.statements).flatMap(({ statements, text }) => {
    const [first] = statements;
    return first ? { statements, into: { policy: first.policy, text } } : [];
  });

/** Empties whole policies into others, the largest first. */
export const packPolicies: Step = ({ policies }, limits) => {
  const movable = policies.filter(
    ({ statements }) => statements.length > 0 && statements.every(isPortable),
  );
  const edits: Edit[] = [];
  for (const shelf of groupBy(movable, shelfOf).values()) {
    const open = new Map<Policy, number>();
    for (const giver of shelf.sort((a, b) => b.statements.length - a.statements.length)) {
      const size = giver.statements.length;
      const [policy = giver, room = limits.statements_per_policy] = firstFit(open, size) ?? [];
      if (room > size) open.set(policy, room - size);
      else open.delete(policy);
      if (policy === giver) continue;
      for (const it of giver.statements)
        edits.push({ statements: [it], into: { policy, text: it.text } });
    }
  }
  return edits;
};

/** Takes the last statements out of each policy that has too many. */
export const splitPolicies: Step = (tenancy, limits, leave) => {
  const vacancy = vacancies(tenancy, limits);
  return tenancy.policies.flatMap((from) => {
    const excess = from.statements.length - limits.statements_per_policy;
    return (excess > 0 ? from.statements.filter(isPortable).slice(-excess) : []).flatMap((it) => {
      const policy = vacancy(from, from.compartment);
      if (!policy) leave(it, NO_VACANCY);
      return policy ? { statements: [it], into: { policy, text: it.text } } : [];
    });
  });
};

function firstFit(open: ReadonlyMap<Policy, number>, size: number): [Policy, number] | undefined {
  for (const entry of open) if (entry[1] >= size) return entry;
  return undefined;
}
