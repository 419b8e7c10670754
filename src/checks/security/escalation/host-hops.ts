// Whoever has a shell on an instance has the rights of its dynamic groups.
import { remember } from '../../../core/collections.js';
import type { Compartment } from '../../../core/tenancy/types.js';
import { UNNAMED } from '../binding.js';
import { describeGrantee, describePlace } from '../../wording.js';
import { homesUnder, type Home } from './homes.js';
import { proverOf, type Prover } from './prove.js';
import { scopesOf } from './sites.js';
import { STEPS } from './steps.js';
import type { Holder, Hop, Step, World } from './types.js';

interface Route {
  route: string;
  step: Step;
  text: string;
  takes: readonly Home['takes'][];
}

const ANY = ['all', 'tagged', 'named'] as const;

const ROUTES: readonly Route[] = [
  { route: 'launch an instance', step: STEPS.launch, text: 'launch an instance', takes: ['all'] },
  {
    route: 'launch an instance',
    step: STEPS.launchTagged,
    text: 'launch a tagged instance',
    takes: ['tagged'],
  },
  { route: 'run commands', step: STEPS.command, text: 'run commands on an instance', takes: ANY },
  {
    route: 'open bastion sessions',
    step: STEPS.session,
    text: 'open a bastion session to an instance',
    takes: ANY,
  },
  { route: 'tag an instance', step: STEPS.tagInstance, text: 'tag an instance', takes: ['tagged'] },
];

const HINT =
  'Narrow the matching rule to instances that they cannot control, or give the dynamic group less.';

export function hostHops(holder: Holder, world: World): Hop[] {
  return ROUTES.flatMap(({ route, step, text, takes }) => {
    const provers = new Map<Compartment, Prover | null>();
    const homes = scopesOf(holder, step).flatMap((scope) => homesUnder(scope, world));
    return homes.flatMap(({ group, place, namespaces, instances, takes: taken }) => {
      if (!takes.includes(taken) || holder.grantees.some(({ id }) => id === group.id)) return [];
      // An instance that has the tag may be anywhere, so only the whole tenancy is sure to hold one.
      const existing = takes === ANY && taken === 'tagged' && place.parent;
      const prove = remember(
        provers,
        place,
        () => proverOf(world, holder, step, { place }) ?? null,
      );
      const proof = prove?.({
        'target.tag-namespace.name': namespaces,
        'target.instance.id': taken === 'named' ? instances : UNNAMED,
      });
      if (!proof) return [];
      return {
        ...proof,
        ...(existing && { doubt: `an instance in ${describePlace(place)} has the tag` }),
        ...{ route, hint: HINT, target: group },
        text: `${text} in ${describePlace(place)}, and so act as ${describeGrantee(group)}`,
      };
    });
  });
}
