import { unique } from '../core/collections.js';
import type { Condition } from '../core/language/ast.js';
import { compileCondition } from '../core/logic/compile.js';
import { mentions } from '../core/logic/formula.js';
import { isPossible } from '../core/logic/solve.js';
import { isIgnoredByDeny, PERMISSION } from '../core/logic/variables.js';
import { ruleOf } from '../core/tenancy/statement.js';
import type { Grant, Statement } from '../core/tenancy/types.js';
import { reword } from './rewrite.js';
import { findSpares, type Spare } from './spare-statements.js';
import { statementRef } from './statement-ref.js';
import type { Report, Strategy } from './strategy.js';
import { cite, describeAccess, describeGrantee, listOf } from './wording.js';

const RULES: Record<Spare['kind'], string> = {
  redundant: 'redundant-statement',
  cancelled: 'cancelled-statement',
  'never-true': 'never-true-condition',
  'always-true': 'always-true-condition',
};

/** Names the statements that do nothing, and the conditions that do nothing. */
export const overlaps: Strategy = {
  id: 'overlaps',
  run({ tenancy, statements, overlay }) {
    return findSpares(tenancy, statements).flatMap((spare) => {
      const { statement, kind, evidence } = spare;
      const [grant] = statement.grants;
      if (!grant || (kind === 'never-true' && isUnenforced(statement))) return [];
      const said = explain(spare, grant);
      overlay.overlaps.push({
        ...statementRef(statement),
        ...{ kind, reason: said.message, evidence: evidence.map(statementRef) },
      });
      const fix = spare.caveat ? undefined : fixFor(spare, grant);
      const hint = [said.hint, spare.caveat].filter(Boolean).join(' ');
      return { ...said, hint, rule: RULES[kind], statement, fix };
    });
  },
};

function explain(
  { statement, kind, evidence }: Spare,
  grant: Grant,
): Pick<Report, 'severity' | 'message' | 'hint'> {
  const who = listOf(statement.grants.map(({ grantee }) => describeGrantee(grantee)));
  const what = describeAccess(grant);
  const others = listOf(unique(evidence.map(sourceOf)));
  const denies = grant.effect === 'deny';
  const subject = `${denies ? 'deny that forbids' : 'statement that allows'} ${who} to ${what}`;
  switch (kind) {
    case 'redundant':
      return {
        severity: 'low',
        message: `The ${subject} adds nothing.`,
        hint: `It is covered by ${others}.`,
      };
    case 'cancelled':
      return {
        severity: 'medium',
        message: `${who} cannot ${what} as this statement says, because a deny takes all of it back.`,
        hint: `If the access is wanted, narrow ${others}.`,
      };
    case 'never-true':
      return {
        severity: 'medium',
        message: `The ${subject} never applies, because its condition cannot hold.`,
        hint: neverHint(grant),
      };
    case 'always-true':
      return {
        severity: 'medium',
        message: `The ${subject} always applies, because its condition cannot fail.`,
        hint: exclusionsOf(statement)
          ? 'A value always differs from one of two others. To exclude several, use `all`.'
          : 'Check that it tests what it was meant to.',
      };
  }
}

/** A deny whose condition is right and which OCI ignores, as `unenforced-deny` reports. */
function isUnenforced(statement: Statement): boolean {
  const rule = ruleOf(statement);
  return (
    rule?.effect === 'deny' && mentions(compileCondition(rule.condition, 'allow'), isIgnoredByDeny)
  );
}

function neverHint(grant: Grant): string {
  if (!isPossible(grant.condition)) {
    return 'A variable holds one value at a time: check that `all` is not meant to be `any`.';
  }
  return testsPermission(grant)
    ? 'Check that the verb and the type include the permission that it names.'
    : "A group's members are users. For a resource, name a dynamic group or write `any-user`.";
}

function fixFor({ statement, kind, evidence }: Spare, grant: Grant): Report['fix'] {
  const rule = ruleOf(statement);
  const conditions = kind === 'always-true' && exclusionsOf(statement);
  if (rule && conditions) {
    const edited = statement.text.replace(/(?<=\swhere\s+)any/i, 'all');
    return {
      description: 'Exclude every one of the values. This narrows the statement.',
      replacement: [reword({ ...rule, condition: { kind: 'all', conditions } }, edited)],
    };
  }
  // Such a condition may name a permission that the catalog lacks; and a deny needs repair instead.
  const doubtful = testsPermission(grant) || grant.effect === 'deny';
  if (!rule || (kind.endsWith('-true') && doubtful)) return undefined;
  if (kind === 'always-true') {
    const bare = statement.text.replace(/\swhere\b.*$/is, '').trimEnd();
    return {
      description: 'If that is meant, drop the condition. Access stays the same.',
      replacement: [reword({ ...rule, condition: undefined }, bare)],
    };
  }
  const what =
    statement.policy.statements.length > 1 ? 'statement' : 'policy, which holds no other';
  const pending = !statement.origin && evidence.some(({ origin }) => origin);
  const when = pending ? " once the repository's policies are applied" : '';
  return { description: `Delete the ${what}. Access stays the same${when}.`, replacement: [] };
}

function testsPermission({ condition }: Grant): boolean {
  return mentions(condition, (variable) => variable === PERMISSION);
}

/** The parts of `any {x != 'a', x != 'b'}`, which is the usual way to write `all` wrongly. */
function exclusionsOf(statement: Statement): Condition[] | undefined {
  const condition = ruleOf(statement)?.condition;
  if (condition?.kind !== 'any' || condition.conditions.length < 2) return undefined;
  const excludes = (it: Condition): boolean => it.kind === 'compare' && it.operator === '!=';
  return condition.conditions.every(excludes) ? condition.conditions : undefined;
}

function sourceOf({ origin, policy }: Statement): string {
  return origin ? cite(`${origin.file}:${origin.line}`) : `the policy ${cite(policy.name)}`;
}
