import { groupBy } from '../collections.js';
import { mayEqual } from '../logic/value-test.js';
import { once } from '../memoize.js';
import { hasSymbol } from '../symbol.js';
import { lineage } from './compartment-tree.js';
import { resolvePolicy, type World } from './resolve-policy.js';
import type { Snapshot } from './snapshot.js';
import type { Policy } from './types.js';

export const BUILT_IN_POLICY = 'Tenant Admin Policy';

/** A policy of the snapshot. It is not resolved for as long as the repository replaces it. */
export interface CapturedPolicy extends Pick<Policy, 'name' | 'compartment'> {
  texts: readonly string[];
  resolved: () => Policy;
}

export function capturedPolicies(snapshot: Snapshot | undefined, world: World): CapturedPolicy[] {
  return (snapshot?.policies ?? []).map(({ id, name, compartment_id, statements: texts }) => {
    const compartment = world.tree.find(compartment_id);
    const builtIn = name === BUILT_IN_POLICY && !compartment.parent;
    const head = { id, name, ocid: id, compartment, when: [], builtIn };
    const sources = (): { text: string }[] => texts.map((text) => ({ text }));
    return {
      name,
      compartment,
      texts,
      resolved: once(() => resolvePolicy(head, sources(), world)),
    };
  });
}

/**
 * Finds the captured policies that a declared one stands for: those of the same compartment and
 * name. Where either is a symbol, any that fits is taken, since a captured copy left in place
 * would hide the removal of a deny.
 */
export function capturedTwins(
  captured: readonly CapturedPolicy[],
): (declared: Policy) => CapturedPolicy[] {
  const byName = groupBy(captured, ({ name }) => name.toLowerCase());
  return (declared) => {
    const named = hasSymbol(declared.name)
      ? captured.filter((it) => mayEqual(declared.name, it.name) && shareStatement(declared, it))
      : (byName.get(declared.name.toLowerCase()) ?? []);
    const unplaced = lineage(declared.compartment).some(({ floating }) => floating);
    return named.filter((it) => unplaced || it.compartment.id === declared.compartment.id);
  };
}

function shareStatement({ statements }: Policy, { texts }: CapturedPolicy): boolean {
  const squeezed = (text: string): string => text.replaceAll(/\s+/g, '');
  const others = texts.map(squeezed);
  return statements.some(({ text }) => others.some((other) => mayEqual(squeezed(text), other)));
}
