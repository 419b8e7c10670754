import { lineage } from '../../core/tenancy/compartment-tree.js';
import type { Compartment } from '../../core/tenancy/types.js';

/** A compartment that is only a symbol may be the root. */
export function isBelowRoot(compartment: Compartment): boolean {
  return lineage(compartment).some(({ parent, known, floating }) => parent && (known || !floating));
}
