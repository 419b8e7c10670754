import { remember } from '../collections.js';
import { mentions } from '../logic/formula.js';
import { isGroupVariable, isUserVariable } from '../logic/variables.js';
import { kindOf, type Actor } from '../simulation/actor.js';
import { principalOf } from '../simulation/principal.js';
import { hasSymbol } from '../symbol.js';
import type { Grant, Tenancy, User } from '../tenancy/types.js';
import { bearsOn } from './classes.js';
import type { Comparison } from './comparison.js';
import { findGains, type Gain } from './gains.js';
import type { Focus } from './probe.js';

/** The known users who are this actor. Undefined if it is no kind of user, or cannot be told. */
export function usersOf(actor: Actor, { directory }: Tenancy): readonly User[] | undefined {
  const { user, grantees } = actor;
  if (user) return [user];
  if (['service', 'resource'].includes(kindOf(actor))) return undefined;
  if (grantees.some(({ id, tenancy }) => tenancy !== undefined || hasSymbol(id))) return undefined;
  const groups = grantees.filter(({ kind }) => kind === 'group').map(({ id }) => id);
  if (groups[0] === undefined) return [...directory.users.values()];
  return directory
    .membersOf(groups[0])
    .filter((it) => groups.every((id) => it.groups.includes(id)));
}

/** How many users really gain something, given all their other groups. */
export function countUsers(
  gains: readonly Gain[],
  comparison: Comparison,
  focus: Focus,
): number | undefined {
  const { from, to } = comparison;
  const actor = gains[0]?.probe.actor;
  const users = actor && to.captured.users ? usersOf(actor, to) : undefined;
  if (!actor || !users) return undefined;

  const sides = from ? [from, to] : [to];
  const covers = bearsOn(
    focus.permissions ?? gains.flatMap((gain) => gain.permissions),
    to.catalog,
  );
  const isPersonal = ({ condition }: Grant): boolean =>
    mentions(condition, (variable) => isUserVariable(variable) || isGroupVariable(variable));
  const common = sides.flatMap((side) => principalOf(side, actor).grants.map(({ grant }) => grant));
  const personal = common.some((grant) => isPersonal(grant) && covers(grant));
  const grantsByGroup = new Map<string, Grant[]>();
  const bearing = (id: string): Grant[] =>
    remember(grantsByGroup, id, () =>
      sides.flatMap((side) => side.grants.get(id) ?? []).filter(covers),
    );

  // Users who are alike in all that bears on these permissions are decided once.
  const outcomes = new Map<string, boolean>();
  return users.filter((user) => {
    const groups = sides.map(({ directory }) =>
      (directory.users.get(user.id)?.groups ?? []).filter((id) => bearing(id).length > 0),
    );
    const alone = personal || groups.flat().some((id) => bearing(id).some(isPersonal));
    return remember(outcomes, alone ? user.id : groups.join('\n'), () =>
      gains.some(({ probe, top, permissions }) => {
        const own = { ...probe, actor: { user, grantees: [] }, top, permissions };
        return !findGains(own, comparison, focus).next().done;
      }),
    );
  }).length;
}
