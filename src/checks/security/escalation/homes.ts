// Where an instance must be for a dynamic group to take it in.
import { recall, remember, unique, type Derived } from '../../../core/collections.js';
import { leavesOf, variablesOf, type Formula } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { RESOURCE_TYPE } from '../../../core/logic/variables.js';
import { lineage, type CompartmentTree } from '../../../core/tenancy/compartment-tree.js';
import type { Directory } from '../../../core/tenancy/directory.js';
import type { Compartment, Grantee } from '../../../core/tenancy/types.js';
import { bind, UNNAMED, valuesNamed } from '../binding.js';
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
const surveyed = new WeakMap<Directory, Derived<Homes>>();

/** The dynamic groups that instances at or below a compartment are in, or could be. */
export function homesUnder(place: Compartment, world: World): Home[] {
  const { directory, tree } = world.tenancy;
  const { under, roaming } = recall(surveyed, directory, [tree], () => survey(directory, tree));
  // Only a grant on the whole tenancy is sure to reach an instance that is given by its OCID.
  const here = roaming.filter(
    ({ home, named }) => !named.includes(place) && (home.takes !== 'named' || !place.parent),
  );
  return [...(under.get(place) ?? []), ...here.map(({ home }) => ({ ...home, place }))];
}

function survey(directory: Directory, tree: CompartmentTree): Homes {
  const homes: Homes = { under: new Map(), roaming: [] };
  for (const declared of directory.groups.values()) {
    const rule = declared.matchingRule?.formula;
    const leaves = rule ? leavesOf(rule) : [];
    if (!rule || leaves.some(({ kind }) => kind === 'unknown')) continue;
    const tags = variablesOf(rule).filter((it) => it.startsWith('tag.'));
    const namespaces = unique(tags.map((it) => it.split('.')[1] ?? ''));
    const group = directory.grantee(declared);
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
