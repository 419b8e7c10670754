// Trying statements out: what they would mean in a tenancy, and the tenancy that they would make.
import { groupBy, uniqueBy } from '../core/collections.js';
import type { Location, Rule } from '../core/language/ast.js';
import { formatLocation, formatStatement } from '../core/language/format.js';
import { parseStatement } from '../core/language/parse.js';
import { hasSymbol } from '../core/symbol.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import { resolvePolicy } from '../core/tenancy/resolve-policy.js';
import { statementIdentity } from '../core/tenancy/statement.js';
import type { Compartment, Grant, Policy, Statement, Tenancy } from '../core/tenancy/types.js';

export function draftPolicy(
  tenancy: Tenancy,
  { name, compartment }: Pick<Policy, 'name' | 'compartment'>,
  texts: readonly string[],
): Policy {
  const head = { id: `draft ${compartment.path}/${name}`, name, compartment };
  const sources = texts.map((text) => ({ text }));
  return resolvePolicy({ ...head, when: [], builtIn: false }, sources, tenancy);
}

/** The other policies stay the same objects, so that a comparison can skip them. */
export function replacePolicies(
  tenancy: Tenancy,
  removed: readonly Policy[],
  added: readonly Policy[],
): Tenancy {
  const gone = new Set(removed);
  const policies = [...tenancy.policies.filter((policy) => !gone.has(policy)), ...added];
  const grantsOf = (list: readonly Policy[]): Map<string, Grant[]> =>
    groupBy(
      list.flatMap((policy) => policy.statements.flatMap((statement) => statement.grants)),
      ({ grantee }) => grantee.id,
    );
  const grants = new Map(tenancy.grants);
  for (const [id, lost] of grantsOf(removed)) {
    const taken = new Set(lost);
    const kept = grants.get(id)?.filter((grant) => !taken.has(grant)) ?? [];
    if (kept.length > 0) grants.set(id, kept);
    else grants.delete(id);
  }
  for (const [id, fresh] of grantsOf(added)) grants.set(id, [...(grants.get(id) ?? []), ...fresh]);
  const statements = policies.flatMap((policy) => policy.statements);
  const symbolicGrantees = [...grants.keys()].filter(hasSymbol);
  return { ...tenancy, policies, statements, grants, symbolicGrantees };
}

/** How a policy attached at or above a compartment names it. */
export function locationFrom(attachment: Compartment, scope: Compartment): Location {
  if (!scope.parent) return { kind: 'tenancy' };
  const byId = scope.ocid !== undefined && scope.name === scope.ocid;
  if (byId) return { kind: 'compartment-id', id: scope.name };
  const below = lineage(scope).slice(lineage(attachment).length);
  return {
    kind: 'compartment',
    path: below.length > 0 ? below.map((it) => it.name) : [scope.name],
  };
}

/** Proves that one text, in a policy attached there, grants just what the statements do. */
export function meansTheSame(
  text: string,
  compartment: Compartment,
  statements: readonly Statement[],
  tenancy: Tenancy,
): boolean {
  const [draft] = draftPolicy(tenancy, { name: '', compartment }, [text]).statements;
  if (!draft || draft.problems.length > 0) return false;
  const grants = uniqueBy(
    statements.flatMap((it) => it.grants),
    ({ key }) => key,
  );
  return statementIdentity(draft) === statementIdentity({ ...draft, grants });
}

/** A rule as text. The edit of the author's own text is preferred, if it says the same. */
export function reword(rule: Rule, edited: string): string {
  const wanted = formatStatement(rule);
  const parsed = parseStatement(edited);
  return parsed.ok && formatStatement(parsed.value) === wanted ? edited : wanted;
}

export function withLocation(text: string, rule: Rule, location: Location): string {
  const written = /(?<=\sin\s)(tenancy|compartment\s+(id\s+)?\S+)/i;
  return reword(
    { ...rule, location },
    text.replace(written, () => formatLocation(location)),
  );
}
