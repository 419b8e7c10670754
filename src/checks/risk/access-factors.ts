// What a statement grants, and how much of that its condition takes back.
import { permissionClasses, permissionsOf } from '../../core/access/classes.js';
import { remember } from '../../core/collections.js';
import { mentions, TRUE, type Formula } from '../../core/logic/formula.js';
import { OPEN, reduce } from '../../core/logic/reduce.js';
import { isPossible } from '../../core/logic/solve.js';
import { isGroupVariable, PERMISSION } from '../../core/logic/variables.js';
import { coverageOf, type Coverage } from '../../core/simulation/coverage.js';
import { combineFacts, principalFacts, withPermission } from '../../core/simulation/facts.js';
import { identityOf } from '../../core/simulation/principal.js';
import type { Grant, Tenancy } from '../../core/tenancy/types.js';
import { admitsStranger } from '../stranger.js';
import type { Factor } from '../types.js';
import { countOf } from '../wording.js';
import { weigh } from './weight.js';

/** What is left of a permission's weight under a condition that really narrows it. */
const NARROWED = 0.5;

export function exposureFactors({ catalog }: Tenancy): (grant: Grant) => Factor {
  const factors = new Map<Coverage, Factor>();
  return (grant) => {
    const coverage = coverageOf(grant, catalog);
    return remember(factors, coverage, () => ({
      name: 'exposure',
      value: weigh(coverage.permissions, catalog),
      note: `The weight of ${countOf(coverage.permissions.size, 'permission')}.`,
    }));
  };
}

/** From 1 for a condition that keeps no stranger out, to 0 for one that never holds. */
export function conditionShares(tenancy: Tenancy, now: Date): (grant: Grant) => number {
  const { catalog } = tenancy;
  const shares = new Map<string, number>();
  const splits = new Map<string, Map<Coverage, number>>();
  const stranger = { variables: () => true, now };
  const shareOf = (formula: Formula): number =>
    remember(shares, formula.key, () => {
      if (admitsStranger(formula, stranger)) return 1;
      return isPossible(formula) ? NARROWED : 0;
    });

  return (grant) => {
    if (grant.condition === TRUE) return 1;
    const condition = conditionForGrantee(grant, tenancy);
    if (!mentions(condition, (variable) => variable === PERMISSION)) return shareOf(condition);
    const coverage = coverageOf(grant, catalog);
    const byCoverage = remember(splits, condition.key, () => new Map());
    return remember(byCoverage, coverage, () => {
      const permissions = permissionsOf(grant, catalog);
      const left = permissionClasses(permissions, [grant], catalog).reduce((sum, members) => {
        const facts = withPermission(() => OPEN, members[0] ?? '', catalog);
        return sum + weigh(members, catalog) * shareOf(reduce(condition, facts));
      }, 0);
      return left / (weigh(permissions, catalog) || 1);
    });
  };
}

/** Asking a group's members to be users, or to be in that group, narrows nothing. */
function conditionForGrantee({ condition, grantee }: Grant, tenancy: Tenancy): Formula {
  const aboutPrincipal = (variable: string): boolean =>
    variable.startsWith('request.principal.') || isGroupVariable(variable);
  if (!mentions(condition, aboutPrincipal)) return condition;
  const known = principalFacts(identityOf(tenancy, { grantees: [grantee] }), true);
  return reduce(
    condition,
    combineFacts([known], () => OPEN),
  );
}

export function conditionFactor(value: number, written: boolean): Factor {
  const note = (text: string): Factor => ({ name: 'condition', value, note: text });
  if (!written) return note('It has none.');
  if (value === 1) return note('It keeps next to no request out.');
  return note(value === 0 ? 'It never holds.' : 'It narrows the grant.');
}
