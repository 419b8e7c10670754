import { contains } from '../../core/tenancy/compartment-tree.js';
import { directoryHomes } from '../security/escalation/principals.js';
import type { Strategy } from '../strategy.js';
import { cite, describePlace } from '../wording.js';
import { isBelowRoot } from './placement.js';

const IN_THE_ROOT = new Set(['users', 'groups', 'dynamic-groups', 'identity-providers']);

/** Flags grants on users and groups in a compartment, where there are none. */
export const rootOnlyType: Strategy = {
  id: 'root-only-type',
  run({ statements, tenancy }) {
    const homes = directoryHomes(tenancy);
    return statements.flatMap((statement) => {
      const [grant] = statement.grants;
      if (!grant || grant.kind === 'endorse' || grant.action.kind !== 'verb') return [];
      const { scope, action, effect } = grant;
      if (!IN_THE_ROOT.has(tenancy.catalog.type(action.type)?.name ?? '')) return [];
      if (!isBelowRoot(scope) || homes.some((home) => contains(scope, home))) return [];
      return {
        severity: effect === 'deny' ? 'medium' : 'low',
        message: `${cite(action.type)} live in the root, so this statement does nothing in ${describePlace(scope)}, unless an identity domain is there.`,
        hint: 'Write `in tenancy` with a condition on the target, or delete the statement.',
        statement,
      };
    });
  },
};
