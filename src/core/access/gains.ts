import {
  and,
  FALSE,
  mentions,
  not,
  or,
  TRUE,
  variablesOf,
  type Formula,
} from '../logic/formula.js';
import { implies, type Witness } from '../logic/solve.js';
import { decide, decideAny, type Viewpoint } from '../simulation/decide.js';
import { contains } from '../tenancy/compartment-tree.js';
import type { Compartment } from '../tenancy/types.js';
import { bearingOn } from './bearing.js';
import { permissionClasses } from './classes.js';
import type { Comparison } from './comparison.js';
import { solveByDefault } from './defaults.js';
import type { Focus, Probe } from './probe.js';
import { Search, type Point, type Views } from './search.js';

/** Permissions that are gained together, in one subtree, under one condition. */
export interface Gain {
  probe: Probe;
  top: Compartment;
  except: Compartment[];
  permissions: readonly string[];
  formula: Formula;
  witness: Witness;
  /** No known compartment has the name or the tags that it needs. */
  latent: boolean;
  view: Viewpoint;
}

type GainAt = (top: Compartment, views: Views) => Gain | undefined;

/** The gains within a probe. It yields as it goes, so a caller that needs only one can stop. */
export function* findGains(
  probe: Probe,
  comparison: Comparison,
  focus: Focus,
  bearing = bearingOn(probe, comparison, focus),
): Generator<Gain> {
  const search = new Search(probe, comparison, focus, bearing);
  const points = search.points();
  const classes = focus.operation
    ? [probe.permissions]
    : permissionClasses(probe.permissions, search.grants, comparison.to.catalog);
  for (const permissions of classes) {
    const gainAt: GainAt = (top, views) => {
      const formula = gainFormula(probe, views, permissions, focus);
      const witness = solveByDefault(unexcused(formula, probe, focus));
      const view = views.to;
      return (
        witness && { probe, top, except: [], permissions, formula, witness, latent: false, view }
      );
    };
    const gains = gainsBelow(points, [], gainAt);
    const mayBeLatent = gains.length === 0 && search.variesByCompartment && !focus.only;
    for (const place of mayBeLatent ? search.starts() : []) {
      if (gains.some(({ top }) => contains(top, place))) continue;
      const gain = gainAt(place, search.latentViews(place));
      if (gain) gains.push({ ...gain, latent: true });
    }
    yield* gains;
  }
}

/** @param above the gains that so far speak for this compartment, and must not if it has none */
function gainsBelow(
  { place, views, below }: Point,
  above: readonly Gain[],
  gainAt: GainAt,
): Gain[] {
  const here = gainAt(place, views);
  if (!here) for (const gain of above) gain.except.push(place);
  const isSaid = ({ witness, formula }: Gain): boolean =>
    above.some((it) => witness.assumed.length > 0 || implies(formula, it.formula));
  const own = here && !isSaid(here) ? [here] : [];
  const open = here ? [...above, ...own] : [];
  return [...own, ...below.flatMap((point) => gainsBelow(point, open, gainAt))];
}

function gainFormula(
  { allow, deny }: Probe,
  views: Views,
  permissions: readonly string[],
  { operation }: Focus,
): Formula {
  const whole = (view: Viewpoint): Formula | undefined =>
    operation && decideAny(view, operation.alternatives);
  const formulas = (operation ? permissions : permissions.slice(0, 1)).map((permission) => {
    const to = decide(views.to, permission);
    if (!allow && !deny) return not(whole(views.to) ?? to.allowed);
    const granted = allow ? (to.effects.get(allow) ?? FALSE) : TRUE;
    const after = and([granted, not(to.denied), (allow && whole(views.to)) ?? TRUE]);
    if (after === FALSE || !views.from) return after;
    const from = decide(views.from, permission);
    const wasDenied = deny ? (from.effects.get(deny) ?? FALSE) : TRUE;
    return and([after, wasDenied, allow ? not(whole(views.from) ?? from.allowed) : TRUE]);
  });
  return or(formulas);
}

/** An excuse counts where the formula leaves the same variables open, or is about a resource. */
function unexcused(formula: Formula, { shift }: Probe, { excused = [] }: Focus): Formula {
  if (excused.length === 0) return formula;
  const open = new Set(variablesOf(formula));
  const applies = (excuse: Formula): boolean =>
    mentions(excuse, (name) => open.has(name)) ||
    (shift?.kind === 'matching-rule' && !mentions(excuse, (name) => name.startsWith('request.')));
  return and([formula, ...excused.filter(applies).map(not)]);
}
