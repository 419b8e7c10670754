import { uniqueBy } from '../collections.js';
import { not, oneOf, or, type Formula } from '../logic/formula.js';
import { GROUP_IDS, GROUP_NAMES, PRINCIPAL_ID, USER_ID, USER_NAME } from '../logic/variables.js';
import { actorId, includes, type Actor } from '../simulation/actor.js';
import { findActor, type NamedActor } from '../simulation/find-actor.js';
import { hasSymbol } from '../symbol.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import type { Tenancy } from '../tenancy/types.js';
import { compareTenancies, type Comparison } from './comparison.js';
import { followLeads } from './gains.js';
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

/** With `before`, only the violations that the change introduces or widens. */
export function checkGuardrail(
  guardrail: Guardrail,
  after: Tenancy,
  before?: Tenancy,
): GuardrailResult {
  const problems: string[] = [];
  const actorsOf = (keys: readonly string[] = []): NamedActor[] =>
    keys.flatMap((key) => {
      const actor = findActor(after, key);
      if (typeof actor === 'string') problems.push(actor);
      return typeof actor === 'string' ? [] : actor;
    });
  const principals = actorsOf(guardrail.principals);
  problems.push(...principals.flatMap(({ missing }) => missing ?? []));

  const never = 'never' in guardrail;
  const comparison =
    never || !before ? compareTenancies(before, after) : compareTenancies(after, before, true);
  const selector = never ? guardrail.never : guardrail.always;
  problems.push(...select(selector, 'allow', after).problems);
  const except = never ? actorsOf([ADMINISTRATORS, ...(guardrail.except ?? [])]) : [];
  const leadsOf = (actor: Actor): Lead[] =>
    never || before ? actorLeads(actor, comparison) : [{ actor }];

  const violations = select(selector, never ? 'deny' : 'allow', comparison.to).focuses.flatMap(
    (selected) => {
      const focus = { ...selected, guard: never ? not(isAnyOf(except, after)) : undefined };
      const rows = (leads: Lead[]): Access[] => {
        const relevant = leads.filter(
          ({ actor }) => !except.some((it) => isWithin(actor, it, after)),
        );
        return rowsOf(followLeads(relevant, comparison, focus), comparison, focus);
      };
      const leads = guardrail.principals ? principals.flatMap(leadsOf) : findLeads(comparison);
      const direct = rows(leads);
      // A user's other groups can supply, or deny, what no single group does.
      const combines =
        guardrail.principals ?? focus.operation?.alternatives.some((it) => it.length > 1);
      if (direct.length > 0 || !combines) return direct;
      return rows(
        membersOf(leads, guardrail.principals && principals, comparison, focus).flatMap(leadsOf),
      );
    },
  );
  return { violations: violations.sort(byDanger), problems };
}

/** The real users behind the principals, or else behind the leads that bear on the focus. */
function membersOf(
  leads: Lead[],
  principals: Actor[] | undefined,
  comparison: Comparison,
  focus: Focus,
): Actor[] {
  const partial = { ...focus, operation: undefined };
  const actors =
    principals ?? followLeads(leads, comparison, partial).map(({ probe }) => probe.actor);
  const sides = [comparison.to, comparison.from ?? comparison.to];
  const users = uniqueBy(actors, actorId).flatMap((actor) =>
    sides.flatMap((side) => usersOf(actor, side) ?? []),
  );
  return uniqueBy(users, ({ id }) => id).map((user) => ({ user, grantees: [] }));
}

function isWithin(actor: Actor, excepted: Actor, { directory }: Tenancy): boolean {
  if (excepted.user) return actor.user?.id === excepted.user.id;
  const groups = (actor.user && directory.users.get(actor.user.id)?.groups) ?? [];
  const own = [...actor.grantees, ...groups.map((id) => directory.member(id))];
  return excepted.grantees.some((outer) => own.some((inner) => includes(outer, inner)));
}

/** A statement can single out an excepted user or group in its condition. */
function isAnyOf(except: readonly Actor[], { directory }: Tenancy): Formula {
  const users = except.flatMap(({ user }) => user ?? []);
  const groups = except.flatMap(({ grantees }) =>
    grantees.flatMap(({ id }) => directory.groups.get(id) ?? []),
  );
  const ids = users.flatMap(({ ocid }) => ocid ?? []);
  return or([
    oneOf(USER_ID, ids),
    oneOf(PRINCIPAL_ID, ids),
    oneOf(
      USER_NAME,
      users.map(({ name }) => name),
    ),
    oneOf(
      GROUP_IDS,
      groups.flatMap(({ ocids }) => ocids.filter((id) => !hasSymbol(id))),
    ),
    oneOf(
      GROUP_NAMES,
      groups.map(({ name }) => name).filter((name) => !hasSymbol(name)),
    ),
  ]);
}
