// A grant that depends on a tag belongs to whoever can set the tag.
import { remember, unique } from '../../../core/collections.js';
import { and, TRUE, variablesOf } from '../../../core/logic/formula.js';
import { isPossible } from '../../../core/logic/solve.js';
import { COMPARTMENT_TAG, GROUP_TAG } from '../../../core/logic/variables.js';
import { includes, isShared, kindOf } from '../../../core/simulation/actor.js';
import { coverageOf } from '../../../core/simulation/coverage.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import { byList } from '../../../core/tenancy/grant-lists.js';
import type { Grant } from '../../../core/tenancy/types.js';
import { mayApplyTo } from '../../nearby.js';
import type { Severity } from '../../types.js';
import { isAssumption, project } from '../binding.js';
import { takesEffect } from '../effect.js';
import { cite, describeAccess } from '../../wording.js';
import { mayTake, principalFor } from './allows.js';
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
const POLICY_WRITES = ['POLICY_CREATE', 'POLICY_UPDATE'];

export function tagWays(holder: Holder, world: World): Way[] {
  const steps = [STEPS.tagGroup, STEPS.tagCompartment];
  if (holder.lent ? !steps.includes(holder.lent) : !mayTake(holder, STEPS.useTags)) return [];
  const canRetag = ['GROUP_UPDATE', 'COMPARTMENT_UPDATE'].some((it) => holder.holds.has(it));
  const { grants, catalog } = world.tenancy;
  const locksOn = (id: string): Lock[] => locksIn(grants.get(id) ?? [], catalog);
  const own = holder.grantees.flatMap((it) => (isShared(it) ? [] : locksOn(it.id)));
  const common = (canRetag ? [...principalFor(holder, world).memberships.keys()] : [])
    .filter((id) => id.startsWith('any-'))
    .flatMap(locksOn)
    .filter(
      ({ grant }) =>
        mayApplyTo(grant, kindOf(holder)) &&
        holder.grantees.some((it) => includes(grant.grantee, it)),
    );
  if (own.length + common.length === 0) return [];
  const keyholders = new Map<string, Holder>();
  const keys = new Map<string, Proof | null>();
  const allows = allowsOf(holder, world);
  const ways = new Map<string, Way>();
  for (const [index, lock] of [...own, ...common].entries()) {
    const { grant, variable } = lock;
    const keyholder = remember(keyholders, variable, () => without(variable, holder));
    const worth = worthBehind(grant, world);
    const opened = canRetag && !ways.has(worth) ? retag(lock, keyholder, world) : undefined;
    const severity = opened ? worth : 'low';
    if (ways.has(severity) || (!opened && index >= own.length)) continue;
    const proof = opened ?? remember(keys, variable, () => useTags(lock, keyholder, world) ?? null);
    if (!proof || !takesEffect(grant, world)) continue;
    const condition = and([proof.condition, project(grant.condition, isAssumption)]);
    const others = allows.filter((it) => it.key !== grant.key);
    if (!isPossible(condition) || isCovered(grant, others, world)) continue;
    const carrier = variable.startsWith(GROUP_TAG) ? 'their own group' : 'a compartment';
    ways.set(severity, {
      ...{ ...proof, condition, statements: [...proof.statements, grant.statement] },
      ...{ route: 'set a tag', severity, scope: grant.scope },
      outcome: severity === 'critical' ? ADMINISTRATOR : `tags ${severity}`,
      chain: `set the tag ${cite(lock.tag)} on ${opened ? carrier : 'whatever they can update'}, and so meet the condition to ${describeAccess(grant)}`,
      hint: `Keep tags that confer access in a namespace of their own, and shut it out with \`${NAMESPACE}\`.`,
    });
  }
  return [...ways.values()];
}

const locksIn = byList((grants) =>
  grants.filter((it) => it.condition !== TRUE && isLocalAllow(it)).flatMap(locksOf),
);

function locksOf(grant: Grant): Lock[] {
  return unique(variablesOf(grant.condition)).flatMap((variable) => {
    const [, tag, namespace] = /\.tag\.(([^.]+)\..+)$/.exec(variable) ?? [];
    return tag && namespace ? { grant, variable, tag, namespace } : [];
  });
}

/** A key that lies behind the lock opens nothing. */
function without(variable: string, holder: Holder): Holder {
  const isFree = ({ condition }: Grant): boolean => !variablesOf(condition).includes(variable);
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
  for (const place of scopesOf(holder, STEPS.useTags)) {
    const proof = proverOf(world, holder, STEPS.useTags, { place })?.({ [NAMESPACE]: [namespace] });
    if (proof) return proof;
  }
  return undefined;
}

function worthBehind(grant: Grant, world: World): Severity {
  const { permissions } = coverageOf(grant, world.tenancy.catalog);
  const writes = POLICY_WRITES.some((it) => permissions.has(it));
  if (!writes || !takesEffect(grant, world, { permissions: POLICY_WRITES }))
    return worthOf(grant, world);
  return grant.scope.parent ? 'high' : 'critical';
}
