// A deny often spares a few principals by name. That leaves a route open only if one is a member.
import { usersOf } from '../../../core/access/users.js';
import { mentions, TRUE } from '../../../core/logic/formula.js';
import * as variables from '../../../core/logic/variables.js';
import { ADMINISTRATORS } from '../../../core/tenancy/principal-key.js';
import type { Grant, Grantee, User } from '../../../core/tenancy/types.js';
import { UNNAMED, type Binding } from '../binding.js';
import type { Holder, World } from './types.js';

const { GROUP_IDS, GROUP_NAMES, USER_NAME, isUserVariable } = variables;

export function sparesSome(holder: Holder, denies: readonly Grant[]): boolean {
  const personal = (it: string): boolean =>
    isUserVariable(it) || it === GROUP_IDS || it === GROUP_NAMES;
  return holder.pin === TRUE && denies.some(({ condition }) => mentions(condition, personal));
}

/** A member whom nobody names, and then each known one. */
export function* membersOf(holder: Holder, { tenancy }: World): Generator<Binding> {
  yield asMember(holder.grantees);
  for (const user of usersOf(holder, tenancy) ?? []) {
    const groups = user.groups.map((id) => tenancy.directory.member(id));
    if (!user.groups.includes(ADMINISTRATORS)) yield asMember(groups, user);
  }
}

function asMember(groups: readonly Grantee[], user?: User): Binding {
  return (variable) => {
    if (variable === GROUP_NAMES) return groups.map(({ name }) => name);
    // A group whose OCID is not known may be the one that is spared.
    if (variable === GROUP_IDS) {
      const known = groups.every(({ ocids, kind }) => ocids?.length ?? kind.startsWith('any-'));
      return known ? [...UNNAMED, ...groups.flatMap(({ ocids = [] }) => ocids)] : undefined;
    }
    if (!isUserVariable(variable)) return undefined;
    const value = variable === USER_NAME ? user?.name : user?.ocid;
    return value === undefined ? UNNAMED : [value];
  };
}
