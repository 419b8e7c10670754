import { uniqueBy } from '../collections.js';
import { FALSE } from '../logic/formula.js';
import { actorId, isShared, type Actor } from '../simulation/actor.js';
import { findActor, type NamedActor } from '../simulation/find-actor.js';
import { reaches } from '../simulation/scope.js';
import { contains } from '../tenancy/compartment-tree.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import type { Compartment, Tenancy } from '../tenancy/types.js';
import { compareTenancies, type Comparison } from './comparison.js';
import { isGone } from './doubts.js';
import { excusesOf, isExcepted } from './exceptions.js';
import { followLeads } from './follow.js';
import { actorLeads, findLeads } from './leads.js';
import type { Focus, Lead } from './probe.js';
import { byDanger, rowsOf } from './rows.js';
import { select } from './selector.js';
import type { Access, Guardrail } from './types.js';
import { usersOf } from './users.js';

export interface GuardrailResult {
  /** For `never`, the access that someone has; for `always`, the access that someone lacks. */
  violations: Access[];
  /** What the guardrail names that does not exist, so that it may guard less than was meant. */
  problems: string[];
}

/** A guardrail with its names looked up. */
interface Guard {
  never: boolean;
  /** Absent when it is about everyone. */
  principals?: Actor[];
  except: Actor[];
  after: Tenancy;
}

/** With `before`, only the violations that the change introduces or widens. */
export function checkGuardrail(
  guardrail: Guardrail,
  after: Tenancy,
  before?: Tenancy,
): GuardrailResult {
  const problems: string[] = [];
  const actorsOf = (keys: readonly string[]): NamedActor[] =>
    keys.flatMap((key) => {
      const actor = findActor(after, key);
      if (typeof actor === 'string') problems.push(actor);
      return typeof actor === 'string' ? [] : actor;
    });
  const named = guardrail.principals && actorsOf(guardrail.principals);
  problems.push(...(named ?? []).flatMap(({ missing }) => missing ?? []));
  const principals = named?.map((actor) => ({
    ...actor,
    alone: !actor.grantees.some(isShared),
  }));

  const never = 'never' in guardrail;
  const selector = never ? guardrail.never : guardrail.always;
  const selection = select(selector, never ? 'deny' : 'allow', after, before);
  const except = never ? actorsOf([ADMINISTRATORS, ...(guardrail.except ?? [])]) : [];
  const guard = { never, principals, except, after };
  const excused = excusesOf(except, after);
  const violations = selection.focuses.flatMap(({ top = after.tree.root, ...selected }) => {
    const within = (place: Compartment, since?: Tenancy): Access[] =>
      violationsOf(guard, { ...selected, top: place, excused }, since);
    if (!before) return within(top);
    const formerTop = before.tree.find(selector.compartment_path ?? top.path);
    const entering = enteringCompartments(top, formerTop, compareTenancies(before, after));
    const brought = entering.flatMap((place) => within(place));
    return entering.includes(top) ? brought : [...brought, ...within(top, before)];
  });
  return { violations: violations.sort(byDanger), problems: [...problems, ...selection.problems] };
}

/** A compartment that comes under a guardrail brings its violations, though no access changes. */
function enteringCompartments(
  top: Compartment,
  formerTop: Compartment,
  { from, shifted }: Comparison,
): Compartment[] {
  if (top.known && (!formerTop.known || formerTop.id !== top.id)) return [top];
  const entering = shifted.filter(
    (it) => from && contains(top, it) && !contains(formerTop, from.tree.counterpart(it)),
  );
  return entering.filter((it) => !entering.some((other) => other !== it && contains(other, it)));
}

function violationsOf(guard: Guard, given: Focus, before?: Tenancy): Access[] {
  const { never, principals, except, after } = guard;
  const comparison =
    never || !before ? compareTenancies(before, after) : compareTenancies(after, before, true);
  const focus = { ...given, top: given.top && comparison.to.tree.counterpart(given.top) };
  const leadsOf = (actor: Actor): Lead[] =>
    never || before ? actorLeads(actor, comparison) : [{ actor }];
  const rows = (leads: Lead[]): Access[] => {
    const relevant = leads.filter(({ actor }) => !isExcepted(actor, except, after));
    const gains = followLeads(relevant, comparison, focus);
    // Nobody is locked out of a compartment that the change deletes, or moves from under the rule.
    const due = gains.filter(({ top }) => {
      const now = after.tree.counterpart(top);
      return never || (!isGone(now, top) && reaches(given.top ?? now, now) !== FALSE);
    });
    return rowsOf(due, comparison, focus);
  };
  const leads = principals?.flatMap(leadsOf) ?? findLeads(comparison);
  const direct = rows(leads);
  // A user's other groups can supply, or deny, what no single group does.
  const combines = principals ?? focus.operation?.alternatives.some((it) => it.length > 1);
  if (direct.length > 0 || !combines) return direct;
  const actors =
    principals ??
    followLeads(leads, comparison, { ...focus, operation: undefined }).map((it) => it.probe.actor);
  const users = uniqueBy(actors, actorId).flatMap((actor) => usersOf(actor, after) ?? []);
  const members = uniqueBy(users, ({ id }) => id).map((user) => ({ user, grantees: [] }));
  // A part that everyone gains can complete the operation for any group that has the rest.
  const shared = !principals && actors.some(({ grantees }) => isShared(grantees[0]));
  const groups = (shared ? [...after.grants.values()] : []).map((grants) => ({
    grantees: grants.slice(0, 1).map(({ grantee }) => grantee),
  }));
  return rows([...groups, ...members].flatMap(leadsOf));
}
