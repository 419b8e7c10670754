import { groupBy, remember } from '../collections.js';
import { mayEqual } from '../logic/value-test.js';
import { hasSymbol, splitOutsideSymbols } from '../symbol.js';
import type { Compartment } from './types.js';

export const ROOT = 'ROOT';
/** The top of a second tree, which holds other tenancies and their compartments. */
export const ANY_TENANCY = 'ANY-TENANCY';

export function isOcid(text: string): boolean {
  return /^ocid\d/i.test(text);
}

/** The compartment and all above it, from the top down. */
export function lineage(compartment: Compartment): Compartment[] {
  const chain: Compartment[] = [];
  for (let at: Compartment | undefined = compartment; at; at = at.parent) chain.push(at);
  return chain.reverse();
}

/** Whether `inner` is known to be `outer` or to lie below it. */
export function contains(outer: Compartment, inner: Compartment): boolean {
  for (let at: Compartment | undefined = inner; at; at = at.parent) {
    if (at.id === outer.id) return true;
  }
  return false;
}

export function newCompartment(name: string, parent?: Compartment): Compartment {
  const path = parent ? `${parent.path}/${name}` : name;
  const id = parent ? `${parent.id}/${name.toLowerCase()}` : name.toLowerCase();
  return { id, name, path, parent, tags: {}, known: false, closed: false, floating: false };
}

/** The compartments of one tenancy. A name that is not known gives an assumed compartment. */
export class CompartmentTree {
  readonly foreign = newCompartment(ANY_TENANCY);
  readonly #byId = new Map<string, Compartment>();
  readonly #children: Map<Compartment | undefined, Compartment[]>;
  /** By the parent's id, and then by the name in lower case. */
  readonly #byName = new Map<string | undefined, Map<string, Compartment>>();

  /**
   * @param all the captured and declared compartments and their ancestors, parents first
   * @param references each by its OCIDs and declared ids, in lower case
   */
  constructor(
    readonly root: Compartment,
    readonly all: readonly Compartment[],
    readonly references: ReadonlyMap<string, Compartment>,
  ) {
    this.#children = groupBy(all, (compartment) => compartment.parent);
    this.#byId.set(this.foreign.id, this.foreign);
    for (const compartment of all) {
      this.#byId.set(compartment.id, compartment);
      this.#named(compartment.parent).set(compartment.name.toLowerCase(), compartment);
    }
  }

  childrenOf(parent: Compartment): readonly Compartment[] {
    return this.#children.get(parent) ?? [];
  }

  /** The compartment and the known ones below it, parents first. */
  subtree(top: Compartment): Compartment[] {
    const found: Compartment[] = [];
    const visit = (place: Compartment): void => {
      found.push(place);
      this.#children.get(place)?.forEach(visit);
    };
    visit(top);
    return found;
  }

  knownChild(parent: Compartment, name: string): Compartment | undefined {
    const child = this.#named(parent).get(name.toLowerCase());
    return child?.known ? child : undefined;
  }

  child(parent: Compartment, name: string): Compartment {
    return remember(this.#named(parent), name.toLowerCase(), () => {
      const assumed = newCompartment(name, parent);
      // A child of a compartment whose name is unknown may be that compartment, named again.
      assumed.floating = hasSymbol(name) || (parent.floating && !parent.known);
      if (!assumed.floating && parent !== this.foreign && isOcid(name)) assumed.floating = true;
      if (isOcid(name) || (parent === this.root && /^\$\{[^{}]*\}$/.test(name)))
        assumed.ocid = name;
      // The id of a compartment that was moved away stays with that compartment.
      while (this.#byId.has(assumed.id)) assumed.id += '+';
      this.#byId.set(assumed.id, assumed);
      return assumed;
    });
  }

  /** Finds a path from `ROOT`, an OCID, a symbol or a declared id. */
  find(reference: string): Compartment {
    const known = this.references.get(reference.toLowerCase());
    if (known) return known;
    const [top = '', ...rest] = splitOutsideSymbols(reference, '/').filter((name) => name !== '');
    const start = [this.root, this.foreign].find((it) => it.name === top.toUpperCase());
    const names = start ? rest : [top, ...rest];
    return names.reduce((parent, name) => this.child(parent, name), start ?? this.root);
  }

  /** The same compartment in this tree; if it has none, where it would be. */
  counterpart(other: Compartment): Compartment {
    const same = this.#byId.get(other.id);
    if (same || !other.parent) return same ?? this.root;
    return this.child(this.counterpart(other.parent), other.name);
  }

  /** The first compartment on the way down to this one that is known not to exist. */
  missing(compartment: Compartment): Compartment | undefined {
    let highest: Compartment | undefined;
    for (let at: Compartment | undefined = compartment; at; at = at.parent) {
      if (at.known ? at.removed : this.#cannotExist(at)) highest = at;
    }
    return highest;
  }

  #cannotExist({ parent, name, removed = false }: Compartment): boolean {
    if (!parent?.closed || hasSymbol(name)) return removed;
    // A declared compartment whose name or parent is a symbol may be the one that is meant.
    return !this.all.some(
      (it) =>
        it.known &&
        (it.parent === parent ? it.floating : it.parent?.floating && !it.parent.known) &&
        mayEqual(it.name, name),
    );
  }

  #named(parent: Compartment | undefined): Map<string, Compartment> {
    return remember(this.#byName, parent?.id, () => new Map());
  }
}
