// Thousands of users come in few kinds, as far as the grants that bear on one probe can tell.
import { remember } from '../collections.js';
import type { Effect } from '../language/ast.js';
import { mentions, TRUE } from '../logic/formula.js';
import { OPEN, reduce } from '../logic/reduce.js';
import { isCompartmentVariable, isGroupVariable, isUserVariable } from '../logic/variables.js';
import { combineFacts, principalFacts } from '../simulation/facts.js';
import { identityOf, type GrantPicker } from '../simulation/principal.js';
import { reaches } from '../simulation/scope.js';
import { hasSymbol } from '../symbol.js';
import { contains } from '../tenancy/compartment-tree.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import { actionKey } from '../tenancy/resolve-policy.js';
import type { Compartment, Grant, Tenancy, User } from '../tenancy/types.js';
import type { Bearing } from './bearing.js';
import type { Comparison } from './comparison.js';

export interface Likeness {
  /** The same for users who fare the same. */
  keyOf: (user: User) => string;
  /** False when a user who gains nothing at the top gains nothing below it either. */
  variesBelow: (user: User) => boolean;
}

/** What being in one group adds, on one side. */
interface Trait {
  /** The same for groups whose grants mean the same. Empty when there are none. */
  key: string;
  /** The grants whose conditions ask who the user is. */
  personal: Grant[];
  variesBelow: boolean;
}

const EVERYONE = ['any-user:none/any-user', 'any-group:none/any-group'];
const NOTHING: Trait = { key: '', personal: [], variesBelow: false };

/** For the users that the comparison's `to` lists. */
export function likenessOf(bearing: Bearing, top: Compartment, comparison: Comparison): Likeness {
  const { from, to, shifted } = comparison;
  const after = likenessIn(to, bearing.to, top, ({ groups }) => groups, 'allow');
  const formerGroups = ({ id, groups }: User): readonly string[] =>
    from?.directory === to.directory ? groups : (from?.directory.users.get(id)?.groups ?? []);
  const before =
    from && likenessIn(from, bearing.from, from.tree.counterpart(top), formerGroups, 'deny');
  const shifts = shifted.some((it) => contains(top, it));
  return {
    keyOf: before ? (user) => `${after.keyOf(user)}|${before.keyOf(user)}` : after.keyOf,
    variesBelow: (user) => shifts || after.variesBelow(user) || before?.variesBelow(user) === true,
  };
}

/** @param helpful the effect with which a grant below the top, on this side, can make a gain */
function likenessIn(
  tenancy: Tenancy,
  pick: GrantPicker,
  top: Compartment,
  groupsOf: (user: User) => readonly string[],
  helpful: Effect,
): Likeness {
  const isAbove = ({ scope }: Grant): boolean => reaches(scope, top) === TRUE;
  const meaningOf = (grant: Grant): string =>
    `${grant.effect} ${actionKey(grant.action)} ${isAbove(grant) ? '' : grant.scope.id} ${grant.condition.key}`;
  const varies = (grant: Grant): boolean => {
    if (isAbove(grant)) return mentions(grant.condition, isCompartmentVariable);
    return !contains(top, grant.scope) || grant.effect === helpful;
  };
  const keys = new Map<string, string>();
  const traits = new Map<string, Trait>();
  const traitOf = (id: string): Trait =>
    remember(traits, id, () => {
      const grants = pick(id) ?? [];
      const special = id === ADMINISTRATORS || hasSymbol(id);
      if (grants.length === 0 && !special) return NOTHING;
      const meaning = special ? id : grants.map(meaningOf).sort().join('\n');
      return {
        key: remember(keys, meaning, () => String(keys.size)),
        personal: grants.filter(isPersonal),
        variesBelow: special || grants.some(varies),
      };
    });
  const common = EVERYONE.map(traitOf).filter((it) => it !== NOTHING);
  const traitsOf = (user: User): Trait[] => {
    const own = [...common];
    for (const id of groupsOf(user)) {
      const trait = traits.get(id) ?? traitOf(id);
      if (trait !== NOTHING) own.push(trait);
    }
    return own;
  };
  return {
    keyOf(user) {
      const keys = traitsOf(user).map(({ key, personal }) =>
        personal.length > 0 ? `${key} ${outcomesFor(user, personal, tenancy)}` : key,
      );
      return keys.length > 1 ? keys.sort().join() : (keys[0] ?? '');
    },
    variesBelow: (user) => traitsOf(user).some((it) => it.variesBelow),
  };
}

function isPersonal({ condition }: Grant): boolean {
  return mentions(condition, (variable) => isUserVariable(variable) || isGroupVariable(variable));
}

function outcomesFor(user: User, grants: readonly Grant[], tenancy: Tenancy): string {
  const identity = principalFacts(identityOf(tenancy, { user, grantees: [] }), false);
  const facts = combineFacts([identity], () => OPEN);
  return JSON.stringify(
    grants.map(({ condition }) => [condition.key, reduce(condition, facts).key]).sort(),
  );
}
