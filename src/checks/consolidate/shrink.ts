// The steps that leave every statement attached where it is.
import { groupBy } from '../../core/collections.js';
import type { Policy, Statement, Tenancy } from '../../core/tenancy/types.js';
import { findSpares } from '../spare-statements.js';
import type { Edit, Step } from './edit.js';
import { findMergers, isPortable, shelfOf } from './merge.js';

export function editableStatements({ statements }: Tenancy): Statement[] {
  return statements.filter(({ policy }) => !policy.builtIn);
}

export const dropRedundant: Step = (tenancy, _, leave) =>
  findSpares(tenancy, editableStatements(tenancy)).flatMap((spare) => {
    const { statement, kind, evidence, sharesLine } = spare;
    if (kind !== 'redundant') return [];
    if (sharesLine) {
      leave(statement, 'Its line also yields a statement that is needed.');
    } else if (!statement.origin && evidence.some(({ origin }) => origin)) {
      leave(statement, 'What covers it is in the repository, and may not be applied yet.');
    } else {
      return { statements: [statement] };
    }
    return [];
  });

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

function firstFit(open: ReadonlyMap<Policy, number>, size: number): [Policy, number] | undefined {
  for (const entry of open) if (entry[1] >= size) return entry;
  return undefined;
}
