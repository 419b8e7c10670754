// Whoever has a shell on an instance has the rights of its dynamic groups.
import { remember } from '../../../core/collections.js';
import type { Compartment } from '../../../core/tenancy/types.js';
import { UNNAMED } from '../binding.js';
import { describeGrantee, describePlace } from '../../wording.js';
import { grantsOn } from './allows.js';
import { homesUnder, type Home } from './homes.js';
import { proverOf, type Prover } from './prove.js';
import { picksCompartments, scopesOf } from './sites.js';
import { STEPS } from './steps.js';
import type { Holder, Hop, Lead, Step, World } from './types.js';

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

export function hostLeads(holder: Holder, world: World): Lead[] {
  return ROUTES.flatMap((route) => {
    const homes = scopesOf(holder, route.step)
      .flatMap((scope) => homesUnder(scope, world))
      .filter(({ takes }) => route.takes.includes(takes));
    if (homes.length === 0) return [];
    const proverAt = proversOf(holder, route.step, world);
    return homes.map((home) => ({
      target: home.group,
      hop: () => hopTo(home, route, proverAt(home.place)),
    }));
  });
}

function hopTo(home: Home, { route, text, takes }: Route, prove: Prover | null): Hop | undefined {
  const { group, place, namespaces, instances } = home;
  const proof = prove?.({
    'target.tag-namespace.name': namespaces,
    'target.instance.id': home.takes === 'named' ? instances : UNNAMED,
  });
  if (!proof) return undefined;
  const where = describePlace(place);
  // An instance that has the tag may be anywhere, so only the whole tenancy is sure to hold one.
  const unsure = takes === ANY && home.takes === 'tagged' && place.parent;
  return {
    ...{ ...proof, route, hint: HINT },
    doubt: unsure ? `an instance in ${where} has the tag` : proof.doubt,
    text: `${text} in ${where}, and so act as ${describeGrantee(group)}`,
  };
}

/** A compartment is like the nearest above it that some grant names, unless conditions tell them apart. */
function proversOf(holder: Holder, step: Step, world: World): (at: Compartment) => Prover | null {
  const grants = grantsOn(holder, step, world);
  const named = new Set(grants.map(({ scope }) => scope));
  const alike = !grants.some(picksCompartments);
  const provers = new Map<Compartment, Prover | null>();
  return (at) => {
    let place = at;
    while (alike && place.parent && !named.has(place)) place = place.parent;
    return remember(provers, place, () => proverOf(world, holder, step, { place }) ?? null);
  };
}
