import { doubt, FALSE, TRUE, type Formula } from '../logic/formula.js';
import { mayEqual } from '../logic/value-test.js';
import { lineage } from '../tenancy/compartment-tree.js';
import type { Compartment } from '../tenancy/types.js';

/** Whether a grant on `scope` reaches `place`. It is an unknown when either cannot be placed. */
export function reaches(scope: Compartment, place: Compartment): Formula {
  let floating = false;
  for (let at: Compartment | undefined = place; at; at = at.parent) {
    if (at.id === scope.id) return TRUE;
    floating ||= at.floating;
  }
  for (let at: Compartment | undefined = scope; at; at = at.parent) floating ||= at.floating;
  if (!floating || !mayReach(scope, place)) return FALSE;
  return doubt(labelOf(scope), 'is or contains', labelOf(place));
}

/** `ROOT/${var.id}` would suggest that it is a child of the root. */
function labelOf(compartment: Compartment): string {
  const { name, path, parent } = compartment;
  return isAnywhere(compartment) && !parent?.parent ? name : path;
}

function mayReach(scope: Compartment, place: Compartment): boolean {
  const [outer, inner] = [lineage(scope), lineage(place)];
  const fork = outer.findIndex((it, index) => it.id !== inner[index]?.id);
  const [a, b] = [outer[fork], inner[fork]];
  if (fork === 0 || !a) return false;
  if (!b) return outer.slice(fork).every(isAnywhere);
  if (isAnywhere(a) || isAnywhere(b)) return !areSiblings(a, b);
  // Two compartments that are both declared are two, whatever their names turn out to be.
  return (a.floating || b.floating) && !(a.origin && b.origin) && mayEqual(a.name, b.name);
}

/** Whatever `${prefix}` is, `${prefix}-app` and `${prefix}-net` stand side by side. */
function areSiblings(a: Compartment, b: Compartment): boolean {
  const stem = (name: string): string => name.slice(0, name.lastIndexOf('}') + 1);
  // A policy can also name the compartment that it is attached to.
  const isBelow = ({ name, parent }: Compartment): boolean =>
    name !== stem(name) && (!parent?.parent || !mayEqual(name, parent.name));
  return stem(a.name) !== '' && stem(a.name) === stem(b.name) && isBelow(a) && isBelow(b);
}

/** It may be its parent, or any compartment below. */
function isAnywhere({ floating, known }: Compartment): boolean {
  return floating && !known;
}

/** Whether some compartment may lie in both. */
export function isNear(a: Compartment, b: Compartment): boolean {
  return reaches(a, b) !== FALSE || reaches(b, a) !== FALSE;
}
