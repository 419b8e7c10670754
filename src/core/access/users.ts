import { remember, unique } from '../collections.js';
import { FALSE, mentions, type Formula } from '../logic/formula.js';
import { known, OPEN, reduce, type Facts } from '../logic/reduce.js';
import { isGroupVariable, isUserVariable, PRINCIPAL_TYPE } from '../logic/variables.js';
import { kindOf, type Actor } from '../simulation/actor.js';
import { combineFacts, principalFacts } from '../simulation/facts.js';
import { identityOf } from '../simulation/principal.js';
import { isNear, reaches } from '../simulation/scope.js';
import { hasSymbol } from '../symbol.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import type { Grant, Tenancy, User } from '../tenancy/types.js';
import { bearsOn } from './classes.js';
import { sidesOf, type Comparison } from './comparison.js';
import { findGains, type Gain } from './gains.js';
import { mattersTo, type Focus } from './probe.js';

const EVERYONE = ['any-user:none/any-user', 'any-group:none/any-group'];

/** The known users who are this actor. Undefined if it is no kind of user, or cannot be told. */
export function usersOf(actor: Actor, { directory }: Tenancy): readonly User[] | undefined {
  const { user, grantees } = actor;
  if (user) return [user];
  if (['service', 'resource'].includes(kindOf(actor))) return undefined;
  if (grantees.some(({ id, tenancy }) => tenancy !== undefined || hasSymbol(id))) return undefined;
  const groups = grantees.filter(({ kind }) => kind === 'group').map(({ id }) => id);
  if (groups[0] === undefined) return [...directory.users.values()];
  return directory
    .membersOf(groups[0])
    .filter((it) => groups.every((id) => it.groups.includes(id)));
}

/** How many users really gain something, given all their other groups, if it is for users. */
export function countUsers(
  gains: readonly Gain[],
  comparison: Comparison,
  focus: Focus,
): number | undefined {
  const [first] = gains;
  if (!first || first.latent || first.witness.exhausted || !comparison.to.captured.users)
    return undefined;
  const asUser: Facts = (variable) => (variable === PRINCIPAL_TYPE ? known('user') : OPEN);
  if (gains.every(({ formula }) => reduce(formula, asUser) === FALSE)) return undefined;
  const users = usersOf(first.probe.actor, comparison.to);
  if (!users?.length) return users?.length;

  const { catalog } = comparison.to;
  const asked = focus.operation ? [focus.permissions ?? []] : gains.map((it) => it.permissions);
  const tests = asked.map((permissions) => bearsOn(permissions, catalog));
  const probes = unique(gains.map(({ probe }) => probe));
  const shifts = comparison.shifted.length > 0;
  const gainers = (only: boolean): ((user: User) => boolean) => {
    const likeness = sidesOf(comparison).map((side, index) => {
      const matters = (grant: Grant): boolean =>
        probes.some((probe) => mattersTo(probe, grant, index === 0 ? 'to' : 'from', focus));
      const top = side.tree.counterpart(first.top);
      const near = ({ scope }: Grant): boolean =>
        only ? reaches(scope, top) !== FALSE : shifts || isNear(scope, top);
      return likenessIn(
        side,
        (grant) => matters(grant) && near(grant) && tests.some((covers) => covers(grant)),
      );
    });
    const outcomes = new Map<string, boolean>();
    return (user) =>
      remember(
        outcomes,
        likeness.reduce((text, of) => `${text}|${of(user)}`, ''),
        () =>
          gains.some(({ probe, top, permissions }) => {
            const own = { ...probe, actor: { user, grantees: [] }, top, permissions };
            const [gain] = findGains(own, comparison, { ...focus, only });
            return gain?.latent === false;
          }),
      );
  };
  // Most users gain at the top, where few statements tell them apart.
  const [atTop, below] = [gainers(true), gainers(false)];
  return users.filter((user) => atTop(user) || (!focus.only && below(user))).length;
}

/** Gives the same text for users whom the grants that matter cannot tell apart. */
function likenessIn(tenancy: Tenancy, matters: (grant: Grant) => boolean): (user: User) => string {
  const isPersonal = (condition: Formula): boolean =>
    mentions(condition, (variable) => isUserVariable(variable) || isGroupVariable(variable));
  const cache = new Map<string, Formula[] | null>();
  /** The personal conditions of a grantee's grants; null when none of its grants matters. */
  const conditionsOf = (id: string): Formula[] | null =>
    remember(cache, id, () => {
      const grants = tenancy.grants.get(id)?.filter(matters) ?? [];
      if (grants.length === 0 && id !== ADMINISTRATORS) return null;
      return grants.map(({ condition }) => condition).filter(isPersonal);
    });
  let common: Formula[] | undefined;
  return (user) => {
    let conditions = (common ??= EVERYONE.flatMap((id) => conditionsOf(id) ?? []));
    let text = '';
    for (const id of tenancy.directory.users.get(user.id)?.groups ?? []) {
      const own = conditionsOf(id);
      if (own) text += `${id} `;
      if (own?.length) conditions = [...conditions, ...own];
    }
    if (conditions.length === 0) return text;
    const identity = principalFacts(identityOf(tenancy, { user, grantees: [] }), false);
    const facts = combineFacts([identity], () => OPEN);
    return text + conditions.map((condition) => reduce(condition, facts).key).join();
  };
}
