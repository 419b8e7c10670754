// Where an instance must be for a dynamic group to take it in.
import { remember, unique } from '../../../core/collections.js';
import { leavesOf, variablesOf, type Formula } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { RESOURCE_TYPE } from '../../../core/logic/variables.js';
import { lineage } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment, Grantee } from '../../../core/tenancy/types.js';
import { bind, UNNAMED, valuesNamed } from '../binding.js';
import { principalsOf } from './principals.js';
import type { World } from './types.js';

export interface Home {
  group: Grantee;
  place: Compartment;
  /** Which of the instances there are members. */
  takes: 'all' | 'tagged' | 'named';
  /** The namespaces of the tags that the rule tests. */
  namespaces: string[];
  instances: string[];
}

interface Homes {
  /** By each compartment at or above them. */
  under: Map<Compartment, Home[]>;
  /** Rules that take in instances of compartments that they do not name. */
  roaming: { home: Omit<Home, 'place'>; named: Compartment[] }[];
}

const COMPARTMENT = 'resource.compartment.id';
const surveyed = new WeakMap<World, Homes>();

/** The dynamic groups that instances at or below a compartment are in, or could be. */
export function homesUnder(place: Compartment, world: World): Home[] {
  const { under, roaming } = remember(surveyed, world, () => survey(world));
  // Only a grant on the whole tenancy is sure to reach an instance that is given by its OCID.
  const here = roaming.filter(
    ({ home, named }) => !named.includes(place) && (home.takes !== 'named' || !place.parent),
  );
  return [...(under.get(place) ?? []), ...here.map(({ home }) => ({ ...home, place }))];
}

function survey(world: World): Homes {
  const { directory, tree } = world.tenancy;
  const homes: Homes = { under: new Map(), roaming: [] };
  for (const group of principalsOf(world, 'dynamic-group')) {
    const rule = directory.groups.get(group.id)?.matchingRule?.formula;
    const leaves = rule ? leavesOf(rule) : [];
    if (!rule || leaves.some(({ kind }) => kind === 'unknown')) continue;
    const tags = variablesOf(rule).filter((it) => it.startsWith('tag.'));
    const namespaces = unique(tags.map((it) => it.split('.')[1] ?? ''));
    const about = { group, namespaces, instances: valuesNamed(leaves, 'resource.id') };
    const ids = unique(valuesNamed(leaves, COMPARTMENT));
    for (const id of ids) {
      const [takes, place] = [takenIn(rule, [id]), tree.find(id)];
      if (!takes) continue;
      for (const at of lineage(place)) {
        remember(homes.under, at, () => []).push({ ...about, takes, place });
      }
    }
    const takes = takenIn(rule, UNNAMED);
    const named = ids.map((id) => tree.find(id));
    if (takes) homes.roaming.push({ home: { ...about, takes }, named });
  }
  return homes;
}

function takenIn(rule: Formula, compartment: readonly string[]): Home['takes'] | undefined {
  const matches = (id?: readonly string[], tags?: readonly string[]): boolean => {
    const values = { [RESOURCE_TYPE]: ['instance'], [COMPARTMENT]: compartment, 'resource.id': id };
    const known = new Map(Object.entries(values));
    return isPossible(bind(rule, (it) => (known.has(it) ? known.get(it) : tags)));
  };
  if (matches(UNNAMED, [])) return 'all';
  if (matches(UNNAMED)) return 'tagged';
  return matches() ? 'named' : undefined;
}
