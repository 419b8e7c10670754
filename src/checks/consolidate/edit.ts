import { remember } from '../../core/collections.js';
import { resolvePolicy, type StatementSource } from '../../core/tenancy/resolve-policy.js';
import type { Policy, Statement, Tenancy } from '../../core/tenancy/types.js';
import type { Limits } from '../types.js';

/** Takes statements out, and may put one text in their place or in another policy. */
export interface Edit {
  statements: readonly Statement[];
  into?: { policy: Policy; text: string };
}

/** @param leave is told of each statement that the step would have changed, but cannot */
export type Step = (
  tenancy: Tenancy,
  limits: Limits,
  leave: (statement: Statement, reason: string) => void,
) => Edit[];

/** A policy before and after a step. With no statements, it does not exist. */
export interface Revision {
  before: Policy;
  after: Policy;
  /** For each statement afterwards, those before that it stands for. */
  sources: (readonly Statement[])[];
}

/** A policy that receives a statement comes before the one that gives it up. */
export function revise(edits: readonly Edit[], tenancy: Tenancy): Revision[] {
  const editOf = new Map(edits.flatMap((edit) => edit.statements.map((it) => [it, edit] as const)));
  const incoming = new Map<Policy, Edit[]>();
  const receivers = new Map<Policy, Set<Policy>>();
  for (const edit of edits) {
    const { statements, into } = edit;
    if (into && into.policy !== statements[0]?.policy)
      remember(incoming, into.policy, () => []).push(edit);
    for (const { policy } of statements) {
      const others = remember(receivers, policy, () => new Set());
      if (into && into.policy !== policy) others.add(into.policy);
    }
  }
  const order = new Set<Policy>();
  const visit = (policy: Policy): void => {
    const others = receivers.get(policy) ?? [];
    receivers.delete(policy);
    for (const other of others) visit(other);
    order.add(policy);
  };
  for (const policy of receivers.keys()) visit(policy);

  return [...order].map((before) => {
    const lines = [
      ...before.statements.flatMap((statement) => lineFor(statement, editOf.get(statement))),
      ...(incoming.get(before) ?? []).flatMap(written),
    ];
    const after = resolvePolicy(before, lines, tenancy);
    return { before, after, sources: lines.map(({ sources }) => sources) };
  });
}

type Line = StatementSource & { sources: readonly Statement[] };

function lineFor(statement: Statement, edit: Edit | undefined): Line[] {
  const { text, origin, when, policy } = statement;
  if (!edit) return [{ text, origin, when: when.slice(policy.when.length), sources: [statement] }];
  return edit.into?.policy === policy && edit.statements[0] === statement ? written(edit) : [];
}

function written({ statements, into }: Edit): Line[] {
  return into ? [{ text: into.text, origin: statements[0]?.origin, sources: statements }] : [];
}
