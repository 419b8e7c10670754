import { opaquePermission, OTHER_TYPES } from '../core/catalog/opaque.js';
import { OPERATION } from '../core/logic/variables.js';
import { ALL_RESOURCES } from '../core/simulation/coverage.js';
import { ADMINISTRATORS } from '../core/tenancy/principal-key.js';
import { ruleOf } from '../core/tenancy/statement.js';
import type { Grant } from '../core/tenancy/types.js';
import { reportOpenings, type Opening } from './openings.js';
import type { Strategy } from './strategy.js';
import type { Severity } from './types.js';
import { unhindered } from './unhindered.js';
import { describeAccess, describeGrantee } from './wording.js';

/** Only a condition on what is done, and to what, makes `all-resources` less than everything. */
const ANY_TARGET = {
  variables: (variable: string) => variable.startsWith('target.') || variable === OPERATION,
};

/** Flags whoever can change every kind of resource, beside the Administrators. */
export const tooOpen: Strategy = {
  id: 'too-open',
  run({ tenancy, statements, overlay }) {
    const openings = statements
      .flatMap(({ grants }) => grants.filter(isCandidate))
      .flatMap((grant): Opening[] => {
        const permissions = unhindered(grant, tenancy, ANY_TARGET);
        const verb = (['manage', 'use'] as const).find((it) =>
          permissions.includes(opaquePermission(OTHER_TYPES, it)),
        );
        if (!verb) return [];
        const { grantee, scope, action, condition } = grant;
        const access = describeAccess({
          scope,
          action: { kind: 'verb', verb, type: ALL_RESOURCES },
        });
        const despite = ruleOf(grant.statement)?.condition
          ? ': the condition picks out no resources'
          : '';
        const can = action.kind === 'verb' ? 'can' : 'may be able to';
        return [
          {
            ...{ grant, permissions, severity: severityOf(grant, verb) },
            message: `${describeGrantee(grantee)} ${can} ${access}${despite}.`,
            hint: scope.parent
              ? 'That is right for the owners of the compartment. For others, name the resource types.'
              : 'Name the resource types that are needed, or limit the statement to a compartment.',
            identity: `${grantee.id} ${scope.id} ${condition.key}`,
          },
        ];
      });
    return reportOpenings(openings, overlay.cleanup_items.statements_too_open, tenancy);
  },
};

/** What an `endorse` opens is for the other tenancy to judge. */
function isCandidate({ effect, kind, action, grantee }: Grant): boolean {
  const reads = action.kind === 'verb' && (action.verb === 'inspect' || action.verb === 'read');
  const grantsAll = effect === 'allow' && action.type === ALL_RESOURCES && !reads;
  return grantsAll && kind !== 'endorse' && grantee.id !== ADMINISTRATORS;
}

function severityOf({ scope, grantee, action }: Grant, verb: 'use' | 'manage'): Severity {
  if (scope.parent) return verb === 'manage' ? 'medium' : 'low';
  // Oracle runs the services, and has told customers to write this for some of them.
  if (grantee.kind === 'service' || action.kind !== 'verb') return 'medium';
  return verb === 'manage' ? 'critical' : 'high';
}
