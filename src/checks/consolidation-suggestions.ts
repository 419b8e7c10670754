import { groupBy, unique } from '../core/collections.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import type { Grant, Statement } from '../core/tenancy/types.js';
import { findMergers, isPortable, shelfOf } from './consolidate/merge.js';
import { statementRef } from './statement-ref.js';
import type { Strategy } from './strategy.js';
import type { Consolidation } from './types.js';
import { cite, countOf, describeGrantee, describePlace, listOf } from './wording.js';

/** Suggests how to say the same in fewer statements and policies. None of it is a finding. */
export const consolidationSuggestions: Strategy = {
  id: 'consolidation-suggestions',
  run({ tenancy, statements, overlay }) {
    const overlapping = new Set(overlay.overlaps.map((it) => it.statement_internal_id));
    const portable = statements.filter((it) => isPortable(it) && !overlapping.has(it.id));
    const mergers = findMergers(tenancy, portable).map(({ statements, text }) => {
      const reason = `${statements.length} statements differ only in their subject, and can be one.`;
      return { ...suggestion('merge-subjects', reason, statements), replacement: text };
    });
    const grants = portable.flatMap((statement) => statement.grants);
    overlay.consolidations = overlay.consolidations.concat(
      mergers,
      singleStatementPolicies(portable),
      duplicateScopes(grants),
      placements(portable),
    );
    return [];
  },
};

function suggestion(type: string, reason: string, statements: Statement[]): Consolidation {
  return { type, reason, statements: statements.map(statementRef) };
}

function singleStatementPolicies(statements: readonly Statement[]): Consolidation[] {
  const singles = statements.filter(({ policy }) => policy.statements.length === 1);
  return [...groupBy(singles, ({ policy }) => shelfOf(policy)).values()].flatMap((group) => {
    const [first, second] = group;
    if (!first || !second) return [];
    const place = describePlace(first.policy.compartment);
    const reason = `${group.length} policies attached to ${place} hold one statement each, and can be one policy.`;
    return suggestion('single-statement-policies', reason, group);
  });
}

function duplicateScopes(grants: readonly Grant[]): Consolidation[] {
  const typed = grants.filter(({ action }) => action.kind === 'verb');
  const keyOf = ({ grantee, effect, action, scope }: Grant): string =>
    `${grantee.id} ${effect} ${action.type} ${scope.id}`;
  return [...groupBy(typed, keyOf).values()].flatMap((group) => {
    const [first, second] = group;
    if (!first || !second) return [];
    const policies = unique(group.map(({ statement }) => statement.policy));
    if (policies.length === 1) return [];
    const what = `${cite(first.action.type ?? '')} in ${describePlace(first.scope)}`;
    const names = listOf(policies.map(({ name }) => cite(name)));
    const reason = `What ${describeGrantee(first.grantee)} can do with ${what} is spread over the policies ${names}.`;
    const statements = group.map(({ statement }) => statement);
    return suggestion('duplicate-scope', reason, statements);
  });
}

/** A statement counts against the limit of every path below its policy. A deny is safer high up. */
function placements(statements: readonly Statement[]): Consolidation[] {
  const far = statements.filter(({ scope, policy, grants }) => {
    const way = scope ? lineage(scope).slice(lineage(policy.compartment).length) : [];
    return way.length >= 2 && !way.some((it) => it.floating) && grants[0]?.effect === 'allow';
  });
  return [...groupBy(far, ({ policy }) => policy)].map(([{ name }, group]) => {
    const reason = `The policy ${cite(name)} has ${countOf(group.length, 'statement')} for compartments two or more levels below it. Attached there, they would count against fewer paths.`;
    return suggestion('policy-placement', reason, group);
  });
}
