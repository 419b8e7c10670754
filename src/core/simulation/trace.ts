import { groupBy, unique } from '../collections.js';
import { describeFormula } from '../logic/describe.js';
import { FALSE, not, or, TRUE, variablesOf } from '../logic/formula.js';
import { isPossible } from '../logic/solve.js';
import type { Grant } from '../tenancy/types.js';
import { coverageOf } from './coverage.js';
import { decide, type Viewpoint } from './decide.js';
import type { TraceStatement } from './types.js';

/** What each statement that applies to the principal and the compartment did to the request. */
export function traceStatements(view: Viewpoint, needed: readonly string[]): TraceStatement[] {
  const decisions = needed.map((permission) => decide(view, permission));
  const byStatement = groupBy(
    view.grants.map(({ grant }) => grant),
    (grant) => grant.statement,
  );
  return [...byStatement].flatMap(([statement, grants]) => {
    const [grant] = grants;
    if (!grant) return [];
    const coverage = coverageOf(grant, view.catalog);
    const permissions = needed.filter((permission) => coverage.covers(permission) !== FALSE);
    const effect = or(
      grants.flatMap((it) => decisions.flatMap(({ effects }) => effects.get(it) ?? [])),
    );
    const passed = isPossible(effect) && (isPossible(not(effect)) ? null : true);
    const reason = (): string => {
      if (passed === null) return `It applies only if \`${describeFormula(effect)}\`.`;
      return permissions.length > 0 ? whyNot(view, grant) : 'It covers no needed permission.';
    };
    return {
      internal_id: statement.id,
      statement_text: statement.text,
      policy_name: statement.policy.name,
      ...(statement.origin && { file: statement.origin.file, line: statement.origin.line }),
      is_prospective: statement.origin !== undefined,
      action: grant.effect,
      permissions,
      conditional: grant.condition !== TRUE,
      passed,
      fail_reason: passed ? '' : reason(),
    };
  });
}

export function explainRefusal(view: Viewpoint, missing: readonly string[]): string {
  const reasons = groupBy(missing, (permission) => {
    const { effects } = decide(view, permission);
    const deny = [...effects].find(([grant, when]) => grant.effect === 'deny' && when === TRUE);
    if (deny) return `The policy \`${deny[0].statement.policy.name}\` denies`;
    const covered = view.grants.some(
      ({ grant }) =>
        grant.effect === 'allow' && coverageOf(grant, view.catalog).covers(permission) !== FALSE,
    );
    return covered ? 'Conditions rule out' : 'No statement grants';
  });
  return [...reasons]
    .map(([reason, names]) => `${reason} ${names.map((name) => `\`${name}\``).join(', ')}.`)
    .join(' ');
}

function whyNot(view: Viewpoint, grant: Grant): string {
  if (grant.effect === 'deny' && view.exempt === TRUE) return 'No deny applies to Administrators.';
  const absent = unique(variablesOf(grant.condition)).filter((variable) => {
    const { values, open } = view.facts(variable);
    return values.length === 0 && !open;
  });
  if (absent.length === 0) return 'Its condition is false.';
  return `Its condition is false: the request has no ${absent.map((it) => `\`${it}\``).join(', ')}.`;
}
