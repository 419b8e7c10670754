import { remember, unique } from '../collections.js';
import { mentions } from '../logic/formula.js';
import { known } from '../logic/reduce.js';
import { isCompartmentVariable, OPERATION } from '../logic/variables.js';
import { contextFacts } from '../simulation/context.js';
import type { Viewpoint } from '../simulation/decide.js';
import { subtreeFacts, unlistedId, type FactSource } from '../simulation/facts.js';
import { principalOf, type Principal } from '../simulation/principal.js';
import { contains, lineage } from '../tenancy/compartment-tree.js';
import type { Compartment, Grant, Tenancy } from '../tenancy/types.js';
import type { Bearing } from './bearing.js';
import { sidesOf, type Comparison } from './comparison.js';
import type { Focus, Probe } from './probe.js';
import { variantsOf } from './variants.js';
import { placeFacts, viewpointOf } from './views.js';

export interface Views {
  to: Viewpoint;
  from?: Viewpoint;
}

/** A compartment at which the outcome may differ from that above it. */
export interface Point {
  place: Compartment;
  views: Views;
  below: Point[];
}

/** The grants and compartments that bear on one probe. */
export class Search {
  readonly grants: Grant[];
  readonly variesByCompartment: boolean;
  readonly #to: Principal;
  readonly #from?: Principal;
  readonly #given: FactSource;
  readonly #shifted: Compartment[];

  constructor(
    readonly probe: Probe,
    readonly comparison: Comparison,
    readonly focus: Focus,
    bearing: Bearing,
  ) {
    const { from, to } = comparison;
    this.#shifted = comparison.shifted.filter((it) => contains(probe.top, it));
    this.#to = principalOf(to, probe.actor, bearing.to);
    this.#from = from && principalOf(from, probe.actor, bearing.from);
    this.grants = [...this.#to.grants, ...(this.#from?.grants ?? [])].map(({ grant }) => grant);
    this.variesByCompartment = this.grants.some((it) =>
      mentions(it.condition, isCompartmentVariable),
    );
    const context = contextFacts(focus.context);
    const operation = focus.operation && known(focus.operation.name);
    this.#given = (variable) =>
      context(variable) ?? (variable === OPERATION ? operation : undefined);
  }

  /** The top, and below it the compartments that shifted or that a statement names, highest first. */
  starts(): Compartment[] {
    const { top } = this.probe;
    const scopes = this.grants.map(({ scope }) => this.comparison.to.tree.counterpart(scope));
    return unique([top, ...this.#shifted, ...scopes])
      .filter((place) => place === top || (contains(top, place) && !place.removed))
      .sort((a, b) => a.path.length - b.path.length);
  }

  points(): Point {
    const { top } = this.probe;
    const points = new Map<string, Point>();
    const pointAt = (place: Compartment): Point =>
      remember(points, place.id, () => ({ place, views: this.#viewsAt(place), below: [] }));
    if (this.focus.only) return pointAt(top);
    const variants = this.grants.flatMap(({ condition }) =>
      variantsOf(condition, top, this.comparison),
    );
    for (const place of [...this.starts(), ...variants]) pointAt(place);
    for (const point of points.values()) {
      const above = lineage(point.place).findLast((it) => it !== point.place && points.has(it.id));
      if (above) pointAt(above).below.push(point);
    }
    return pointAt(top);
  }

  /** For a compartment that does not exist yet, directly below the place. */
  latentViews(place: Compartment): Views {
    return this.#subtreeViews(place);
  }

  /** Where the compartments below a place are not all known, it speaks for them too. */
  #viewsAt(place: Compartment): Views {
    const closed = place.closed || this.comparison.from?.tree.counterpart(place).closed;
    return closed || this.focus.only ? this.#views(place) : this.#subtreeViews(place, place);
  }

  #subtreeViews(top: Compartment, including?: Compartment): Views {
    const id = unlistedId(sidesOf(this.comparison), including);
    return this.#views(top, (_, at) => subtreeFacts(at, id));
  }

  #views(place: Compartment, factsOf = placeFacts): Views {
    const { from, to } = this.comparison;
    const twin = from?.tree.counterpart(place);
    const view = (
      tenancy: Tenancy,
      principal: Principal,
      at: Compartment,
      other?: Compartment,
    ): Viewpoint => viewpointOf(tenancy, principal, at, [this.#given, factsOf(tenancy, at, other)]);
    return {
      to: view(to, this.#to, place, twin),
      from: from && this.#from && twin && view(from, this.#from, twin, place),
    };
  }
}
