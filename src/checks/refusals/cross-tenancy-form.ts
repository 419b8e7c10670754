import { isShared } from '../../core/simulation/actor.js';
import { ANY_TENANCY_ALIAS } from '../../core/tenancy/principal-key.js';
import type { Statement } from '../../core/tenancy/types.js';
import type { Report, Strategy } from '../strategy.js';
import { cite, describePlace } from '../wording.js';
import { mayCoexist } from './coexist.js';
import { isBelowRoot } from './placement.js';

/** Flags `define`, `admit` and `endorse` statements that stand where OCI does not take them. */
export const crossTenancyForm: Strategy = {
  id: 'cross-tenancy-form',
  run: ({ statements }) =>
    statements
      .filter(({ origin, syntax }) => origin && syntax && syntax.kind !== 'local')
      .flatMap((statement) => {
        const report = lateDefine(statement) ?? belowRoot(statement) ?? namedGroup(statement);
        return report ? { ...report, statement } : [];
      }),
};

function lateDefine(statement: Statement): Report | undefined {
  const { syntax, policy, when } = statement;
  if (syntax?.kind !== 'define') return undefined;
  const earlier = policy.statements.slice(0, policy.statements.indexOf(statement));
  // Oracle's landing zones put `define` after unrelated statements, so that much must work.
  if (!earlier.some((it) => it.defines.includes(statement) && mayCoexist(it.when, when))) return;
  return {
    severity: 'medium',
    message: `The alias ${cite(syntax.alias)} is used before it is defined, and Oracle requires \`define\` to come first.`,
    hint: 'Move it to the top of the policy.',
  };
}

function belowRoot({ syntax, policy }: Statement): Report | undefined {
  if (!isBelowRoot(policy.compartment) || syntax?.kind === 'define') return undefined;
  return {
    severity: 'high',
    message: `An \`${syntax?.kind}\` statement must be in a policy of the root, and ${cite(policy.name)} is attached to ${describePlace(policy.compartment)}.`,
    hint: 'Move it, with its `define` statements, to a policy in the root compartment.',
  };
}

function namedGroup({ grants: [grant] }: Statement): Report | undefined {
  const grantee = grant?.grantee;
  if (grantee?.tenancy !== ANY_TENANCY_ALIAS || isShared(grantee)) return undefined;
  return {
    severity: 'medium',
    message: 'OCI is reported to take `of any-tenancy` only after `any-user` or `any-group`.',
    hint: 'Define the tenancy that the group is in, and write `of tenancy` with its alias.',
  };
}
