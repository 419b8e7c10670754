// Who a guardrail's `except` leaves out.
import { oneOf, type Formula } from '../logic/formula.js';
import { GROUP_IDS, GROUP_NAMES, PRINCIPAL_ID, USER_ID, USER_NAME } from '../logic/variables.js';
import { includes, type Actor } from '../simulation/actor.js';
import { granteesOf } from '../simulation/principal.js';
import { hasSymbol } from '../symbol.js';
import type { Group, Tenancy } from '../tenancy/types.js';

export function isExcepted(actor: Actor, except: readonly Actor[], tenancy: Tenancy): boolean {
  const own = granteesOf(tenancy, actor);
  return except.some(({ user, grantees }) =>
    user
      ? actor.user?.id === user.id
      : grantees.some((outer) => own.some((inner) => includes(outer, inner))),
  );
}

/** A statement's condition, or a matching rule, can single out someone who is excepted. */
export function excusesOf(except: readonly Actor[], { directory }: Tenancy): Formula[] {
  const users = except.flatMap(({ user }) => user ?? []);
  const groups = except.flatMap(({ grantees }) =>
    grantees.flatMap(({ id }) => directory.groups.get(id) ?? []),
  );
  // A name says nothing of the domain, so it must not fit a group that is not excepted.
  const others = [...directory.groups.values()].filter((group) => !groups.includes(group));
  const isUnique = ({ name }: Group): boolean =>
    !others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  const userIds = users.flatMap(({ ocid }) => ocid ?? []);
  const values = {
    [USER_ID]: userIds,
    [PRINCIPAL_ID]: userIds,
    [USER_NAME]: users.map(({ name }) => name),
    [GROUP_IDS]: groups.flatMap(({ ocids }) => ocids),
    [GROUP_NAMES]: groups.filter(isUnique).map(({ name }) => name),
  };
  return [
    ...Object.entries(values).map(([variable, all]) =>
      oneOf(
        variable,
        all.filter((it) => !hasSymbol(it)),
      ),
    ),
    ...groups.flatMap(({ matchingRule }) => matchingRule?.formula ?? []),
  ];
}
