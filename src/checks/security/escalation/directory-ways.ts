// Routes through the directory that count even when it is not known where they lead.
import { allowsOf } from './principals.js';
import { directoryProver } from './sites.js';
import { STEPS } from './steps.js';
import { OTHERS, type Holder, type Step, type Way, type World } from './types.js';
import { isFenced } from './world.js';

type Reach = Pick<Way, 'route' | 'outcome' | 'severity' | 'chain' | 'hint'>;

export const EDIT_RULE = {
  route: 'edit a dynamic group',
  hint: 'Use `inspect dynamic-groups`, or name the harmless ones with `target.dynamicgroup.name`.',
};

export function directoryWays(holder: Holder, world: World): Way[] {
  const by = (step: Step, reach: () => Reach): Way[] => {
    const proof = directoryProver(world, holder, step)?.();
    return proof ? [{ ...proof, ...reach(), scope: world.tenancy.tree.root }] : [];
  };
  return [
    ...by(STEPS.editRule, () => anyDynamicGroup(world)),
    ...by(STEPS.editNetworkSource, () => networkSources(holder, world)),
    ...by(STEPS.createUser, () => ({
      route: 'create users',
      outcome: 'users',
      severity: 'medium',
      chain: 'create users, and so keep a way in after their own account is gone',
      hint: 'Take `USER_CREATE` out of the grant, unless they administer users.',
    })),
  ];
}

function anyDynamicGroup(world: World): Reach {
  const harmless =
    world.tenancy.captured.policies &&
    !world.setting.granted.some(({ kind }) => kind === 'dynamic-group');
  return {
    ...EDIT_RULE,
    outcome: harmless ? 'dynamic groups' : OTHERS,
    severity: harmless ? 'low' : 'high',
    chain: "add a resource of their own to any dynamic group, and so take that group's access",
  };
}

function networkSources(holder: Holder, world: World): Reach {
  const own = allowsOf(holder, world).some(isFenced);
  return {
    route: 'edit network sources',
    outcome: `network sources${own ? ' that bind' : ''}`,
    severity: own ? 'high' : world.setting.fenced ? 'medium' : 'low',
    chain: `edit network sources, and so lift the limit on addresses in ${own ? 'their own grants' : 'any grant that has one'}`,
    hint: 'Use `inspect network-sources`.',
  };
}
