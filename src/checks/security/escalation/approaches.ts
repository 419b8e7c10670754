// Who may be able to become one of some principals. It depends on nothing that those principals
// are granted, so it is the same on both sides of a change to that.
import { remember } from '../../../core/collections.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment, Grant, Grantee } from '../../../core/tenancy/types.js';
import { directoryLeads } from './directory-leads.js';
import { withLoan } from './holders.js';
import { homesUnder } from './homes.js';
import { directoryHomes } from './principals.js';
import { isAlmighty } from './start.js';
import { STEPS } from './steps.js';
import type { Holder, Step, World } from './types.js';

const INTO_GROUPS = ['GROUP_UPDATE', 'USER_UPDATE', 'DYNAMIC_GROUP_UPDATE'];
const ONTO_HOSTS: readonly Step[] = [
  ...[STEPS.launch, STEPS.launchTagged],
  ...[STEPS.command, STEPS.session, STEPS.tagInstance],
];
const ON_DIRECTORY: readonly Step[] = Object.values(STEPS).filter(({ permissions }) =>
  permissions.some((it) => INTO_GROUPS.includes(it)),
);
const DIRECTORY_FIRSTS = ON_DIRECTORY.map(({ permissions: [first] }) => first);

/** By grantee id, the steps toward them, or toward another on the way, that it can begin. */
export function approachesTo(principals: readonly Grantee[], world: World): Map<string, Step[]> {
  const begun = new Map<string, Step[]>();
  let targets = principals;
  while (targets.length > 0) {
    const stepsOf = stepsToward(targets, world);
    const further: Grantee[] = [];
    world.holders.forEach((own, id) => {
      for (const holder of own) {
        const steps = stepsOf(holder);
        if (steps.length === 0 || isAlmighty(holder, world)) continue;
        if (!begun.has(id)) further.push(...holder.grantees);
        remember(begun, id, () => []).push(...steps);
      }
    });
    targets = further;
  }
  return begun;
}

function stepsToward(targets: readonly Grantee[], world: World): (holder: Holder) => Step[] {
  const ids = new Set(targets.map(({ id }) => id));
  const homes = directoryHomes(world.tenancy);
  const mayHoldGroups = ({ scope }: Grant): boolean =>
    scope.floating || homes.some((it) => contains(scope, it));
  const above = new Map<Compartment, boolean>();
  const reachesHosts = ({ scope }: Grant): boolean =>
    remember(above, scope, () => homesUnder(scope, world).some(({ group }) => ids.has(group.id)));
  const hosts = targets.some(({ kind }) => kind === 'dynamic-group') ? ONTO_HOSTS : [];
  return (holder) => {
    const first = ({ permissions: [it] }: Step): readonly Grant[] => holder.holds.get(it) ?? [];
    const opens = (step: Step): boolean =>
      first(step).some(mayHoldGroups) &&
      directoryLeads(withLoan(holder, step), world, targets).length > 0;
    const onDirectory = DIRECTORY_FIRSTS.some((it) => holder.holds.get(it)?.some(mayHoldGroups))
      ? ON_DIRECTORY.filter(opens)
      : [];
    return [...hosts.filter((it) => first(it).some(reachesHosts)), ...onDirectory];
  };
}
