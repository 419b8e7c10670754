import { groupBy } from '../collections.js';
import { mayEqual } from '../logic/value-test.js';
import { hasSymbol } from '../symbol.js';
import { lineage } from './compartment-tree.js';
import type { Policy } from './types.js';

/**
 * Finds the captured policies that a declared one stands for: those of the same compartment and
 * name. Where either is a symbol, any that fits is taken, since a captured copy left in place
 * would hide the removal of a deny.
 */
export function capturedTwins(captured: readonly Policy[]): (declared: Policy) => Policy[] {
  const byName = groupBy(captured, ({ name }) => name.toLowerCase());
  return (declared) => {
    const named = hasSymbol(declared.name)
      ? captured.filter((it) => mayEqual(declared.name, it.name) && shareStatement(declared, it))
      : (byName.get(declared.name.toLowerCase()) ?? []);
    const unplaced = lineage(declared.compartment).some(({ floating }) => floating);
    return named.filter((it) => unplaced || it.compartment.id === declared.compartment.id);
  };
}

function shareStatement(a: Policy, b: Policy): boolean {
  const texts = ({ statements }: Policy): string[] =>
    statements.map(({ text }) => text.replaceAll(/\s+/g, ''));
  const others = texts(b);
  return texts(a).some((text) => others.some((other) => mayEqual(text, other)));
}
