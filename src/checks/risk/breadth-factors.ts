// How far a statement reaches: in compartments, and in principals.
import { remember } from '../../core/collections.js';
import { TRUE } from '../../core/logic/formula.js';
import { isUserVariable } from '../../core/logic/variables.js';
import { isShared } from '../../core/simulation/actor.js';
import { lineage } from '../../core/tenancy/compartment-tree.js';
import { ANY_TENANCY_ALIAS } from '../../core/tenancy/principal-key.js';
import type { Compartment, Grant, Grantee, Tenancy } from '../../core/tenancy/types.js';
import { admitsStranger } from '../stranger.js';
import type { Factor } from '../types.js';
import { countOf } from '../wording.js';

/** By depth: what a compartment counts for when those below it were not captured. */
const UNSEEN = [8, 4, 2];

/** Half of `any-group`, which so outweighs any list even where only it earns a condition's credit. */
const MOST_FOR_A_LIST = 20;
const BREADTH: Partial<Record<Grantee['kind'], number>> = {
  service: 0.5,
  'any-group': 40,
  'any-user': 50,
};

/** Beside the principal's own name and id, these say which workload or resource it is. */
const PINS = /^request\.principal\.(cluster_id|service_account|compartment\.id)$/;

export function reachFactors({ tree, captured }: Tenancy): (scope: Compartment) => Factor {
  const factors = new Map<Compartment, Factor>();
  return (scope) =>
    remember(factors, scope, () => {
      const [top, ...below] = lineage(scope);
      const known = tree.subtree(scope).length;
      const complete = captured.compartments && top === tree.root;
      const value = complete ? known : known - 1 + (UNSEEN[below.length] ?? 1);
      const note = `${countOf(known, 'compartment')}${complete ? '' : ', and those not captured'}.`;
      return { name: 'reach', value, note };
    });
}

/** Groups add up, so merging or splitting statements leaves a tenancy's total as it is. */
export function subjectFactors(tenancy: Tenancy): (grants: readonly Grant[]) => Factor {
  const pinned = new Map<string, boolean>();
  const stranger = { variables: (it: string) => isUserVariable(it) || PINS.test(it) };
  return (grants) => {
    const { grantee, condition = TRUE } = grants[0] ?? {};
    const everyone = isShared(grantee);
    const sum = grants.reduce((total, it) => total + breadthOf(it.grantee, tenancy), 0);
    const breadth = everyone ? sum : Math.min(sum, MOST_FOR_A_LIST);
    const few =
      breadth > 1 && remember(pinned, condition.key, () => !admitsStranger(condition, stranger));
    const foreign = foreignFactor(grantee?.tenancy);
    const who = everyone ? 'Every principal' : countOf(grants.length, 'named principal');
    const note = `${few ? 'Those that the condition names' : who}${foreign > 1 ? ', from outside' : ''}.`;
    return { name: 'subject', value: (few ? 1 : breadth) * foreign, note };
  };
}

/** A group counts once for each digit in its number of members. */
function breadthOf({ kind, id }: Grantee, { directory }: Tenancy): number {
  return BREADTH[kind] ?? String(directory.membersOf(id).length).length;
}

function foreignFactor(home: Grantee['tenancy']): number {
  if (home === undefined) return 1;
  return home === ANY_TENANCY_ALIAS ? 4 : 2;
}
