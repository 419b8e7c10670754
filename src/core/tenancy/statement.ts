import { remember } from '../collections.js';
import type { Rule } from '../language/ast.js';
import { formatStatement } from '../language/format.js';
import { parseStatement } from '../language/parse.js';
import { lineage } from './compartment-tree.js';
import type { Compartment, Statement, Tenancy } from './types.js';

export function ruleOf({ syntax }: Statement): Rule | undefined {
  return syntax?.kind === 'define' ? undefined : syntax;
}

export function invalidReasons({ problems }: Statement): string[] {
  return problems
    .filter(({ rule }) => rule !== 'ambiguous-compartment')
    .map(({ message, hint }) => `${message} ${hint}`);
}

/** It starts with a symbol, so not even whether it allows or denies is known. */
export function isUnknown({ text }: Pick<Statement, 'text'>): boolean {
  return text.trimStart().startsWith('${') && !parseStatement(text).ok;
}

/** The statement's text with case, spacing and needless quotes evened out. */
export function canonicalText({ syntax, text }: Pick<Statement, 'syntax' | 'text'>): string {
  return (syntax ? formatStatement(syntax) : text.trim().replaceAll(/\s+/g, ' ')).toLowerCase();
}

/** The same for two statements that mean the same, whichever policy or file holds them. */
export function statementIdentity(statement: Statement): string {
  const keys = statement.grants.map(({ key }) => key);
  return keys.length > 0 ? keys.sort().join('\n') : canonicalText(statement);
}

export interface StatementCount {
  direct: number;
  /** With those attached above it: what OCI's limit along a path counts. */
  cumulative: number;
}

/** Counts for every known compartment, and for any other that has a policy attached. */
export function statementCounts(
  { tree, policies }: Tenancy,
  counts: (statement: Statement) => boolean = () => true,
): Map<Compartment, StatementCount> {
  const result = new Map(tree.all.map((it) => [it, { direct: 0, cumulative: 0 }]));
  for (const { compartment, statements } of policies) {
    for (const at of lineage(compartment)) {
      const count = remember(result, at, () => ({ direct: 0, cumulative: 0 }));
      if (at === compartment) count.direct += statements.filter(counts).length;
    }
  }
  for (const [{ parent }, count] of result) {
    count.cumulative = count.direct + ((parent && result.get(parent)?.cumulative) ?? 0);
  }
  return result;
}
