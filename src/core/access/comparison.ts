import { concat, remember } from '../collections.js';
import { sameTags } from '../tenancy/tags.js';
import type { Compartment, Grant, Tenancy } from '../tenancy/types.js';

/** Asks what `to` allows and `from` does not. Losses are the gains of the opposite comparison. */
export interface Comparison {
  /** Left out to compare with a tenancy in which nothing is allowed. */
  from?: Tenancy;
  to: Tenancy;
  /** Set when `to` is the side before the change. */
  backward: boolean;
  /** The compartments of `to` that have another parent, name or tags in `from`. */
  shifted: readonly Compartment[];
}

export function compareTenancies(
  from: Tenancy | undefined,
  to: Tenancy,
  backward = false,
): Comparison {
  const differs = (it: Compartment, twin: Compartment): boolean =>
    it.parent?.id !== twin.parent?.id ||
    it.name.toLowerCase() !== twin.name.toLowerCase() ||
    !sameTags(it.tags, twin.tags);
  const shifted =
    from && from.tree !== to.tree
      ? to.tree.all.filter((it) => differs(it, from.tree.counterpart(it)))
      : [];
  return { from, to, backward, shifted };
}

export function sidesOf({ from, to }: Comparison): Tenancy[] {
  return from ? [to, from] : [to];
}

const grantsByKey = new WeakMap<readonly Grant[], Map<string, Grant>>();

/** The grant of a tenancy that means the same as this one. */
export function twinOf(grant: Grant, tenancy: Tenancy | undefined): Grant | undefined {
  const peers = tenancy?.grants.get(grant.grantee.id);
  if (!peers) return undefined;
  const byKey = remember(grantsByKey, peers, () => new Map(peers.map((it) => [it.key, it])));
  return byKey.get(grant.key);
}

/** The grants that only one side has. Policies that both sides share are not looked into. */
export function grantsOnlyIn(tenancy: Tenancy, other: Tenancy | undefined): Grant[] {
  const shared = new Set(other?.policies);
  return tenancy.policies
    .filter((policy) => !shared.has(policy))
    .flatMap((policy) => policy.statements.flatMap((statement) => statement.grants))
    .filter((grant) => !twinOf(grant, other));
}

const everyGrant = new WeakMap<Tenancy, Grant[]>();

export function allGrants(tenancy: Tenancy): readonly Grant[] {
  return remember(everyGrant, tenancy, () => concat([...tenancy.grants.values()]));
}

export function isAllow({ effect }: Grant): boolean {
  return effect === 'allow';
}

export function isDeny({ effect }: Grant): boolean {
  return effect === 'deny';
}
