import { PERMISSION } from '../core/logic/variables.js';
import { isShared } from '../core/simulation/actor.js';
import { levelOf } from '../core/simulation/coverage.js';
import { actionKey } from '../core/tenancy/resolve-policy.js';
import { ruleOf } from '../core/tenancy/statement.js';
import type { Grant, Tenancy } from '../core/tenancy/types.js';
import { reportOpenings, type Opening } from './openings.js';
import type { Strategy } from './strategy.js';
import { admitsStranger } from './stranger.js';
import type { Severity } from './types.js';
import { unhindered } from './unhindered.js';
import { describeAccess, describeGrantee } from './wording.js';

/** Flags grants that every principal receives, with no condition or one that keeps nobody out. */
export const anyUserNoWhere: Strategy = {
  id: 'any-user-no-where',
  run({ tenancy, statements, overlay, now }) {
    const openings = statements
      .flatMap(({ grants }) => grants)
      .flatMap((grant): Opening[] => {
        const permissions = openToAnyone(grant, tenancy, now);
        if (permissions.length === 0) return [];
        const { grantee, action, scope, statement } = grant;
        const vacuous = ruleOf(statement)?.condition
          ? ': the condition keeps next to nobody out'
          : '';
        return [
          {
            ...{ grant, permissions, severity: severityOf(grant, permissions, tenancy) },
            message: `Anyone (${describeGrantee(grantee)}) can ${describeAccess(grant)}${vacuous}.`,
            hint: 'Name a group, or say who is meant with `=` on a `request.principal` variable.',
            identity: `${grantee.id} ${action.type ?? actionKey(action)} ${scope.id}`,
          },
        ];
      });
    return reportOpenings(openings, overlay.cleanup_items.anyuser_no_where, tenancy);
  },
};

/** The permissions that an `any-user` or `any-group` allow gives to whoever asks, for whatever. */
export function openToAnyone(grant: Grant, tenancy: Tenancy, now: Date): readonly string[] {
  if (grant.effect !== 'allow' || !isShared(grant.grantee)) return [];
  const stranger = { variables: (it: string) => it !== PERMISSION, now, certain: true };
  // Most conditions settle it alone, with no need to look for denies.
  return admitsStranger(grant.condition, stranger) ? unhindered(grant, tenancy, stranger) : [];
}

function severityOf(
  { kind }: Grant,
  permissions: readonly string[],
  { catalog }: Tenancy,
): Severity {
  // It opens nothing in this tenancy, and nothing in the other until that admits it.
  if (kind === 'endorse') return 'medium';
  return permissions.some((it) => levelOf(it, catalog) === 'manage') ? 'critical' : 'high';
}
