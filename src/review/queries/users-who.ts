import { bearsOn } from '../../core/access/classes.js';
import { allGrants, compareTenancies } from '../../core/access/comparison.js';
import { followLeads } from '../../core/access/follow.js';
import { actorLeads } from '../../core/access/leads.js';
import { rowsOf } from '../../core/access/rows.js';
import { select } from '../../core/access/selector.js';
import type { Access, AccessSelector } from '../../core/access/types.js';
import { compareText, remember, unique } from '../../core/collections.js';
import { FALSE, mentions } from '../../core/logic/formula.js';
import { isGroupVariable, isUserVariable } from '../../core/logic/variables.js';
import type { Focus } from '../../core/access/probe.js';
import { reaches } from '../../core/simulation/scope.js';
import { hasSymbol } from '../../core/symbol.js';
import type { Grant, Tenancy, User } from '../../core/tenancy/types.js';
import { citing, grantsBehind } from './evidence.js';

export interface UserAccess extends Pick<
  Access,
  'principal_key' | 'certain' | 'doubts' | 'permissions' | 'summary' | 'condition' | 'causes'
> {
  /** The groups that grant it, or `any-user` and `any-group`. */
  through: string[];
}

/** The users who have the selected access, with the grants and denies of all their groups. */
export function usersWho(tenancy: Tenancy, selector: AccessSelector): UserAccess[] {
  const users = [...tenancy.directory.users.values()];
  return select(selector, 'deny', tenancy)
    .focuses.flatMap((focus) => {
      const likeness = likenessFor(tenancy, focus);
      const decided = new Map<string, Omit<UserAccess, 'principal_key'>[]>();
      return users.flatMap((user) =>
        remember(decided, likeness(user), () => accessOfUser(user, tenancy, focus)).map((row) => ({
          principal_key: user.key,
          ...row,
        })),
      );
    })
    .sort((a, b) => compareText(a.principal_key, b.principal_key));
}

function accessOfUser(
  user: User,
  tenancy: Tenancy,
  selected: Focus,
): Omit<UserAccess, 'principal_key'>[] {
  const focus = { ...selected, only: true };
  const comparison = compareTenancies(undefined, tenancy);
  const gains = followLeads(actorLeads({ user, grantees: [] }, comparison), comparison, focus);
  return rowsOf(gains, comparison, focus).map((row) => {
    const grants = grantsBehind(row, tenancy, focus.context);
    const { certain, doubts, permissions, summary, condition, causes } = citing(row, grants);
    const through = unique(grants.flatMap((it) => (it.effect === 'allow' ? it.grantee.key : [])));
    return {
      through,
      certain,
      doubts,
      permissions,
      summary,
      ...(condition && { condition }),
      causes,
    };
  });
}

/** Gives one key to the users whom no statement that bears on the question can tell apart. */
function likenessFor(tenancy: Tenancy, { permissions = [], top }: Focus): (user: User) => string {
  const covers = bearsOn(permissions, tenancy.catalog);
  const bearing = allGrants(tenancy).filter(
    (grant) => covers(grant) && (!top || reaches(grant.scope, top) !== FALSE),
  );
  const heldBy = (grants: readonly Grant[]): ((user: User) => boolean) => {
    const ids = new Set(grants.map(({ grantee }) => grantee.id));
    const anyone = [...ids].some((id) => id.startsWith('any-') || hasSymbol(id));
    return ({ groups }) => anyone || groups.some((id) => ids.has(id));
  };
  const byUser = heldBy(bearing.filter(({ condition }) => mentions(condition, isUserVariable)));
  const byGroups = heldBy(
    bearing.filter((it) => mentions(it.condition, isGroupVariable) || hasSymbol(it.grantee.id)),
  );
  const named = new Set(bearing.map(({ grantee }) => grantee.id));
  return (user) => {
    if (byUser(user) || hasSymbol(user.key)) return user.id;
    return (byGroups(user) ? user.groups : user.groups.filter((id) => named.has(id))).join('\n');
  };
}
