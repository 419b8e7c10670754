import { and, FALSE, not, or, TRUE, type Formula } from '../logic/formula.js';
import { reduce } from '../logic/reduce.js';
import { implies, solve, type Witness } from '../logic/solve.js';
import { decide, decideAny, type Viewpoint } from '../simulation/decide.js';
import { contains } from '../tenancy/compartment-tree.js';
import type { Compartment } from '../tenancy/types.js';
import { permissionClasses } from './classes.js';
import type { Comparison } from './comparison.js';
import { probesOf, type Focus, type Lead, type Probe } from './probe.js';
import { Search, type Point, type Views } from './search.js';

/** Of the pairs of groups that share no known user, this many are listed for one deny. */
const MOST_IMAGINED_PAIRS = 12;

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

export function followLeads(
  leads: readonly Lead[],
  comparison: Comparison,
  focus: Focus = {},
): Gain[] {
  const follow = (lead: Lead): Gain[] =>
    probesOf(lead, comparison, focus).flatMap((probe) => [...findGains(probe, comparison, focus)]);
  const listed = new Map<Lead, number>();
  return leads.flatMap((lead) => {
    const { summary } = lead;
    const count = (summary && listed.get(summary)) ?? 0;
    const gains = count > MOST_IMAGINED_PAIRS ? [] : follow(lead);
    if (!summary || gains.length === 0) return gains;
    listed.set(summary, count + 1);
    return count < MOST_IMAGINED_PAIRS ? gains : follow(summary);
  });
}

/** The gains within a probe. It yields as it goes, so a caller that needs only one can stop. */
export function* findGains(probe: Probe, comparison: Comparison, focus: Focus): Generator<Gain> {
  const search = new Search(probe, comparison, focus);
  const { grants } = search;
  const top = search.points();
  const classes = focus.operation
    ? [probe.permissions]
    : permissionClasses(probe.permissions, grants, comparison.to.catalog);
  for (const permissions of classes) {
    const gains: Gain[] = [];
    const gainAt = (place: Compartment, views: Views, latent: boolean): Gain | undefined => {
      const formula = gainFormula(probe, views, permissions, focus);
      const witness = solve(formula);
      return (
        witness && {
          probe,
          top: place,
          except: [],
          permissions,
          formula,
          witness,
          latent,
          view: views.to,
        }
      );
    };
    const visit = ({ place, views, below }: Point, above?: Gain): void => {
      const here = gainAt(place, views, false);
      if (!here) above?.except.push(place);
      const folded =
        here && above && (here.witness.assumed.length > 0 || implies(here.formula, above.formula));
      if (here && !folded) gains.push(here);
      for (const point of below) visit(point, folded ? above : here);
    };
    visit(top);
    if (gains.length === 0 && search.variesByCompartment && !focus.only) {
      for (const place of search.starts()) {
        const latent = gainAt(place, search.latentViews(place), true);
        if (latent && !gains.some((it) => contains(it.top, place))) gains.push(latent);
      }
    }
    yield* gains;
  }
}

function gainFormula(
  { allow, deny }: Probe,
  views: Views,
  permissions: readonly string[],
  { operation, guard = TRUE }: Focus,
): Formula {
  const formulas = (operation ? permissions : permissions.slice(0, 1)).map((permission) => {
    const to = decide(views.to, permission);
    const from = views.from && decide(views.from, permission);
    const wasDenied = deny ? (from?.effects.get(deny) ?? FALSE) : TRUE;
    if (!allow && deny) return and([wasDenied, not(to.denied)]);
    const whole = (view: Viewpoint): Formula | undefined =>
      operation && decideAny(view, operation.alternatives);
    if (!allow) return not(whole(views.to) ?? to.allowed);
    const before = views.from && (whole(views.from) ?? from?.allowed);
    const after = and([to.effects.get(allow) ?? FALSE, not(to.denied), whole(views.to) ?? TRUE]);
    return and([after, wasDenied, not(before ?? FALSE)]);
  });
  return and([or(formulas), reduce(guard, views.to.facts)]);
}
