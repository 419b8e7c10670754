import { placeOf } from '../core/problem.js';
import { ADMINISTRATORS } from '../core/tenancy/principal-key.js';
import type { Strategy } from './strategy.js';
import { countOf, describeGrantee } from './wording.js';

/** An identity domain puts every user in this group without listing them. */
export const ALL_DOMAIN_USERS = 'all domain users';

/** Flags captured groups with no members. One that the repository has yet to create has had no chance. */
export const unusedGroups: Strategy = {
  id: 'unused-group',
  needs: ['groups', 'users'],
  run({ tenancy: { directory, grants, snapshot }, overlay }) {
    const captured = new Set(snapshot?.groups?.map(({ id }) => id));
    return [...directory.groups.values()]
      .filter(({ id, ocids }) => ocids.some((it) => captured.has(it)) && id !== ADMINISTRATORS)
      .filter(({ name }) => name.toLowerCase() !== ALL_DOMAIN_USERS)
      .filter(({ id }) => directory.membersOf(id).length === 0)
      .map((group) => {
        const { id, key, origin } = group;
        const naming = grants.get(id)?.length ?? 0;
        const message = `The group ${describeGrantee(group)} has no members.`;
        overlay.cleanup_items.unused_groups.push({
          name: key,
          reason: message,
          ...placeOf(origin),
        });
        const what = naming > 0 ? `it and the ${countOf(naming, 'statement')} naming it` : 'it';
        const hint = `Delete ${what}, unless it is filled at sign-in or kept for emergencies.`;
        return { severity: naming > 0 ? 'low' : 'info', message, hint, origin, identity: id };
      });
  },
};
