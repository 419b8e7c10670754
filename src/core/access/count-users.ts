import { remember } from '../collections.js';
import { FALSE } from '../logic/formula.js';
import { known, OPEN, reduce, type Facts } from '../logic/reduce.js';
import { PRINCIPAL_TYPE } from '../logic/variables.js';
import type { User } from '../tenancy/types.js';
import { bearingOn } from './bearing.js';
import type { Comparison } from './comparison.js';
import { findGains, type Gain } from './gains.js';
import { likenessOf } from './likeness.js';
import type { Focus } from './probe.js';
import { usersOf } from './users.js';

const MANY_USERS = 200;

/** How many users really gain something, given all their other groups, if it is for users. */
export function countUsers(
  gains: readonly Gain[],
  comparison: Comparison,
  focus: Focus,
): number | undefined {
  const [first] = gains;
  if (!first || first.latent || first.witness.exhausted || !comparison.to.captured.users)
    return undefined;
  const asUser: Facts = (variable) => (variable === PRINCIPAL_TYPE ? known('user') : OPEN);
  if (gains.every(({ formula }) => reduce(formula, asUser) === FALSE)) return undefined;
  const users = usersOf(first.probe.actor, comparison.to);
  if (!users) return undefined;

  // Most users gain at the top, where few statements tell them apart.
  let left = users;
  for (const only of focus.only ? [true] : [true, false]) {
    for (const gain of gains) {
      if (left.length > 0) left = withoutGainers(left, gain, comparison, { ...focus, only });
    }
  }
  return users.length - left.length;
}

/** Below the top it looks only at those who may fare better there, so ask about the top first. */
function withoutGainers(
  users: readonly User[],
  { probe, top, permissions }: Gain,
  comparison: Comparison,
  focus: Focus,
): User[] {
  const narrowed = { ...probe, top, permissions };
  const bearing = bearingOn(narrowed, comparison, focus, users.length > MANY_USERS);
  const gains = (user: User): boolean => {
    const own = { ...narrowed, actor: { user, grantees: [] } };
    for (const { latent } of findGains(own, comparison, focus, bearing)) if (!latent) return true;
    return false;
  };
  if (probe.actor.user) return users.filter((user) => !gains(user));
  const { keyOf, variesBelow } = likenessOf(bearing, top, comparison);
  const outcomes = new Map<string, boolean>();
  return users.filter(
    (user) =>
      !(focus.only || variesBelow(user)) || !remember(outcomes, keyOf(user), () => gains(user)),
  );
}
