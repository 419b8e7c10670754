import { groupBy, remember } from '../collections.js';
import { constant, FALSE, mapLeaves } from '../logic/formula.js';
import { implies } from '../logic/solve.js';
import { includes, isShared, type Actor } from '../simulation/actor.js';
import { contains } from '../tenancy/compartment-tree.js';
import type { Tenancy } from '../tenancy/types.js';
import { setOf } from './classes.js';
import type { Gain } from './gains.js';

/** Who a row is about. A resource that a changed rule matches is shown as its dynamic group. */
export function shownActor({ probe }: Gain, { directory }: Tenancy): Actor {
  const { shift, actor } = probe;
  const [group, other] = shift?.kind === 'matching-rule' ? shift.groups : [];
  return group && !other ? { grantees: [directory.grantee(group)] } : actor;
}

/** Whether the witness proves the gain, with nothing assumed. */
export function isProved({ witness, probe }: Gain): boolean {
  const unseenAllow = probe.deny && !probe.allow;
  return !unseenAllow && !witness.exhausted && witness.assumed.length === 0;
}

/** Takes from each gain what a wider one already says. */
export function distinctGains(all: readonly Gain[], tenancy: Tenancy): Gain[] {
  const entries = all.map((gain) => ({
    gain,
    actor: shownActor(gain, tenancy),
    left: gain.permissions,
  }));
  const index = groupBy(entries, ({ actor: { user, grantees } }) => {
    const broad = isShared(grantees[0]);
    return user?.id ?? (broad ? 'any' : grantees[0]?.id);
  });
  // Of two equal gains the later gives way, so that a row names the statement that comes first.
  for (const entry of entries.toReversed()) {
    const { user, grantees } = entry.actor;
    const keys = user ? [user.id] : ['any', ...grantees.map(({ id }) => id)];
    for (const other of keys.flatMap((key) => index.get(key) ?? [])) {
      if (entry.left.length === 0) break;
      if (other === entry || !spans(other.gain, entry.gain)) continue;
      if (!isWider(other.actor, entry.actor) || !overlap(entry.left, other.left)) continue;
      if (escapes(entry.gain, other.gain) || !implies(entry.gain.formula, other.gain.formula))
        continue;
      const said = setOf(other.left);
      entry.left = entry.left.filter((permission) => !said.has(permission));
    }
  }
  return entries.flatMap(({ gain, left }) =>
    left.length > 0 ? { ...gain, permissions: left } : [],
  );
}

/**
 * Whether the unknowns that show one gain can rule the other out. Variants of one statement differ
 * in dozens of unknowns, and the solver would search them all for each pair.
 */
function escapes({ witness }: Gain, { formula }: Gain): boolean {
  if (witness.exhausted) return false;
  const values = new Map(witness.assumed.map(({ leaf, holds }) => [leaf.key, holds]));
  const rest = mapLeaves(formula, (leaf, positive) =>
    leaf.kind === 'some' ? leaf : constant(remember(values, leaf.key, () => !positive)),
  );
  return rest === FALSE;
}

function overlap(a: readonly string[], b: readonly string[]): boolean {
  if (a.length > b.length) return overlap(b, a);
  const longer = setOf(b);
  return a.some((permission) => longer.has(permission));
}

function isWider(outer: Actor, inner: Actor): boolean {
  return outer.grantees.every((it) => inner.grantees.some((own) => includes(it, own)));
}

function spans(outer: Gain, inner: Gain): boolean {
  return (
    contains(outer.top, inner.top) &&
    (isProved(outer) || !isProved(inner)) &&
    (!outer.latent || inner.latent) &&
    outer.except.every(
      (hole) =>
        !contains(hole, inner.top) &&
        (!contains(inner.top, hole) || inner.except.some((it) => contains(it, hole))),
    )
  );
}
