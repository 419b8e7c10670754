import { kindOf, type Actor } from '../simulation/actor.js';
import { hasSymbol } from '../symbol.js';
import type { Tenancy, User } from '../tenancy/types.js';

/** The known users who are this actor. Undefined if it is no kind of user, or cannot be told. */
export function usersOf(actor: Actor, { directory }: Tenancy): readonly User[] | undefined {
  const { user, grantees } = actor;
  if (user) return [user];
  if (['service', 'resource'].includes(kindOf(actor))) return undefined;
  if (grantees.some(({ id, tenancy }) => tenancy !== undefined || hasSymbol(id))) return undefined;
  const [first, ...others] = grantees.filter(({ kind }) => kind === 'group');
  if (!first) return [...directory.users.values()];
  const members = directory.membersOf(first.id);
  return others.length > 0
    ? members.filter(({ groups }) => others.every(({ id }) => groups.includes(id)))
    : members;
}
