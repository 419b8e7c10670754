import { unique } from '../../core/collections.js';
import { knownParts } from '../../core/symbol.js';
import {
  mergeDeclarations,
  type CompartmentRef,
  type Declarations,
} from '../../core/tenancy/declarations.js';

/** How a file may name a compartment. JSON Schema's patterns have no flags, so case is spelt out. */
export const WRITTEN_COMPARTMENT = {
  pattern: /^(?:(?:ROOT|[Rr]oot)(?:\/[^/]+)*|ocid1\.\S+|\$\{.+)$/,
  hint: 'Write a path such as `ROOT/Apps/Prod`, or an OCID.',
};

const ROOT_WORDS = /^(?:root|tenancy)$/;
const FILLER_WORDS = /^(?:oci|ocid|id|compartment|cmp|your|my|the|replace|by|with|var|)$/;

/** Complete declarations, which know the references that stand for the tenancy itself. */
export function declare(some: Partial<Declarations>): Declarations {
  const declarations = { ...mergeDeclarations(), ...some };
  return { ...declarations, rootIds: compartmentRefsOf(declarations).filter(isRootId) };
}

/** Where the policies are attached, and what the compartments are in. */
export function compartmentRefsOf({ policies, compartments }: Declarations): CompartmentRef[] {
  return unique([
    ...policies.map(({ compartment }) => compartment),
    ...compartments.map(({ parent }) => parent),
  ]);
}

export function withUpperRoot(ref: CompartmentRef): CompartmentRef {
  return ref.replace(/^root/i, 'ROOT');
}

export function isSymbol(text: string): boolean {
  const parts = knownParts(text);
  return parts.length === 2 && parts.join('') === '';
}

/** A symbol is the root only if its name says nothing else: `${tenancy_ocid}`, not `${app_root}`. */
function isRootId(ref: CompartmentRef): boolean {
  if (!isSymbol(ref)) return ref.startsWith('ocid1.tenancy.');
  const words = ref.toLowerCase().split(/[^a-z0-9]+/);
  const telling = words.filter((word) => !FILLER_WORDS.test(word));
  return telling.length > 0 && telling.every((word) => ROOT_WORDS.test(word));
}
