// A grant that depends on a tag belongs to whoever can set the tag.
import { groupBy, remember, unique } from '../../../core/collections.js';
import { and, variablesOf } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { COMPARTMENT_TAG, GROUP_TAG } from '../../../core/logic/variables.js';
import { includes } from '../../../core/simulation/actor.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Grant } from '../../../core/tenancy/types.js';
import { isAssumption, project } from '../binding.js';
import { takesEffect } from '../effect.js';
import { cite, describeAccess } from '../../wording.js';
import { isShared } from '../shared-grants.js';
import { mayTake } from './allows.js';
import { isLocalAllow } from './holders.js';
import { allowsOf, asTarget } from './principals.js';
import { proverOf } from './prove.js';
import { directoryProver, scopesOf } from './sites.js';
import { STEPS } from './steps.js';
import { ADMINISTRATOR, type Holder, type Proof, type Way, type World } from './types.js';
import { isCovered, worthOf } from './worth.js';

interface Lock {
  grant: Grant;
  variable: string;
  namespace: string;
  /** `namespace.key` */
  tag: string;
}

const NAMESPACE = 'target.tag-namespace.name';
const surveyed = new WeakMap<World, Map<string, Lock[]>>();

export function tagWays(holder: Holder, world: World): Way[] {
  const steps = [STEPS.tagGroup, STEPS.tagCompartment];
  if (holder.lent ? !steps.includes(holder.lent) : !mayTake(holder, STEPS.useTags)) return [];
  const canRetag = ['GROUP_UPDATE', 'COMPARTMENT_UPDATE'].some((it) => holder.holds.has(it));
  const locks = remember(surveyed, world, () => survey(world));
  const own = holder.grantees.flatMap((it) => (isShared(it) ? [] : (locks.get(it.id) ?? [])));
  const common = (canRetag ? (locks.get('') ?? []) : []).filter(({ grant }) =>
    holder.grantees.some((it) => includes(grant.grantee, it)),
  );
  return [...own, ...common].flatMap((lock) => {
    const { grant, tag, variable } = lock;
    const opened = canRetag ? retag(lock, without(lock, holder), world) : undefined;
    const proof =
      opened ?? (own.includes(lock) ? useTags(lock, without(lock, holder), world) : undefined);
    if (!proof || !takesEffect(grant, world)) return [];
    const others = allowsOf(holder, world).filter((it) => it !== grant);
    if (isCovered(grant, others, world)) return [];
    const condition = and([proof.condition, project(grant.condition, isAssumption)]);
    if (!isPossible(condition)) return [];
    const total = opened && !grant.scope.parent && writesPolicies(grant, world);
    const worth = writesPolicies(grant, world) ? 'high' : worthOf(grant, world);
    const severity = total ? 'critical' : opened ? worth : 'low';
    const carrier = variable.startsWith(GROUP_TAG) ? 'their own group' : 'a compartment';
    return {
      ...{ ...proof, condition, statements: [...proof.statements, grant.statement] },
      ...{ route: 'set a tag', severity, scope: grant.scope },
      outcome: total ? ADMINISTRATOR : `tags ${severity}`,
      chain: `set the tag ${cite(tag)} on ${opened ? carrier : 'whatever they can update'}, and so meet the condition to ${describeAccess(grant)}`,
      hint: `Keep tags that confer access in a namespace of their own, and shut it out with \`${NAMESPACE}\`.`,
    };
  });
}

/** By grantee id, and under the empty id those of `any-user` and `any-group`. */
function survey({ tenancy }: World): Map<string, Lock[]> {
  const locks = tenancy.statements.flatMap(({ grants }) =>
    grants.filter(isLocalAllow).flatMap((grant) => locksOf(grant)),
  );
  return groupBy(locks, ({ grant: { grantee } }) => (isShared(grantee) ? '' : grantee.id));
}

function locksOf(grant: Grant): Lock[] {
  return unique(variablesOf(grant.condition)).flatMap((variable) => {
    const [, tag, namespace] = /\.tag\.(([^.]+)\..+)$/.exec(variable) ?? [];
    return tag && namespace ? { grant, variable, tag, namespace } : [];
  });
}

/** A key that lies behind the lock opens nothing. */
function without({ variable }: Lock, holder: Holder): Holder {
  const isFree = ({ condition }: Grant): boolean => !variablesOf(condition).includes(variable);
  if ([...holder.holds.values()].every((grants) => grants.every(isFree))) return holder;
  const holds = [...holder.holds].map(([it, grants]) => [it, grants.filter(isFree)] as const);
  return { ...holder, holds: new Map(holds) };
}

function retag(lock: Lock, holder: Holder, world: World): Proof | undefined {
  const { grant, variable, namespace } = lock;
  const tag = { [NAMESPACE]: [namespace] };
  const [group] = holder.grantees;
  if (variable.startsWith(GROUP_TAG) && group?.kind === 'group') {
    const { target, home } = asTarget(group, world);
    const prove = directoryProver(world, holder, STEPS.tagGroup, home);
    return prove?.({ ...target, ...tag, 'target.group.member': ['true'] });
  }
  if (!variable.startsWith(COMPARTMENT_TAG) || isShared(grant.grantee)) return undefined;
  const reached = scopesOf(holder, STEPS.tagCompartment).some((it) => contains(it, grant.scope));
  if (!reached) return undefined;
  return proverOf(world, holder, STEPS.tagCompartment, { place: grant.scope })?.(tag);
}

function useTags({ namespace }: Lock, holder: Holder, world: World): Proof | undefined {
  return scopesOf(holder, STEPS.useTags)
    .map((place) =>
      proverOf(world, holder, STEPS.useTags, { place })?.({ [NAMESPACE]: [namespace] }),
    )
    .find(Boolean);
}

function writesPolicies(grant: Grant, world: World): boolean {
  const permissions = ['POLICY_CREATE', 'POLICY_UPDATE'];
  const covered = coverageOf(grant, world.tenancy.catalog).permissions;
  return permissions.some((it) => covered.has(it)) && takesEffect(grant, world, { permissions });
}
