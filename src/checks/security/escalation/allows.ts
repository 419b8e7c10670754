// Which grants bear on a holder's step.
import { remember } from '../../../core/collections.js';
import { FALSE, leavesOf, TRUE, type Formula } from '../../../core/logic/formula.js';
import { OPEN, reduce } from '../../../core/logic/reduce.js';
import { implies } from '../../../core/logic/solve.js';
import { includes, kindOf } from '../../../core/simulation/actor.js';
import { combineFacts, principalFacts } from '../../../core/simulation/facts.js';
import { principalOf, type Identity, type Principal } from '../../../core/simulation/principal.js';
import { contains } from '../../../core/tenancy/compartment-tree.js';
import type { Compartment, Grant } from '../../../core/tenancy/types.js';
import { deniesOf } from '../effect.js';
import { sensitiveParts } from './holders.js';
import { needsOf } from './steps.js';
import type { Holder, Setting, Step, World } from './types.js';

const knownHelpers = new WeakMap<Holder, Holder[]>();
const sharedByKind = new WeakMap<Setting, Map<string, Holder[]>>();
const knownDenies = new WeakMap<Holder, { grant: Grant; parts: string[] }[]>();
const principals = new WeakMap<Holder, Principal>();

/** The holder with its denies for grants. */
export function principalFor(holder: Holder, { tenancy }: World): Principal {
  return remember(principals, holder, () => principalOf(deniesOf(tenancy), holder));
}

export function mayTake({ holds, lent }: Holder, step: Step): boolean {
  return lent ? lent === step : needsOf(step).some((it) => holds.has(it));
}

export function deniesOn(holder: Holder, step: Step, world: World): Grant[] {
  const needs = needsOf(step);
  const denies = remember(knownDenies, holder, () =>
    principalFor(holder, world)
      .grants.map(({ grant }) => ({ grant, parts: sensitiveParts(grant, world.tenancy.catalog) }))
      .filter(({ parts }) => parts.length > 0),
  );
  return denies.filter(({ parts }) => needs.some((it) => parts.includes(it))).map((it) => it.grant);
}

/** Every allow and deny that may bear on the step, wherever it is taken. */
export function grantsOn(holder: Holder, step: Step, world: World): Grant[] {
  const allows = [holder, ...helpersOf(holder, world)].flatMap(({ holds }) =>
    needsOf(step).flatMap((it) => holds.get(it) ?? []),
  );
  return [...allows, ...deniesOn(holder, step, world)];
}

/**
 * By permission, the holder's own allows and those that everyone has, unless the latter are a route
 * by themselves. Undefined when some permission is not held at all.
 */
export function allowsFor(
  world: World,
  holder: Holder,
  step: Step,
  place: Compartment,
): Map<string, Grant[]> | undefined {
  if (!mayTake(holder, step)) return undefined;
  const needs = holder.lent ? [step.permissions[0]] : needsOf(step);
  const held = (by: Holder, permission: string): Grant[] =>
    (by.holds.get(permission) ?? []).filter(
      ({ scope }) => !step.permissions.includes(permission) || contains(scope, place),
    );
  const helpers = needs.length > 1 ? helpersOf(holder, world) : [];
  const common = needs.map((permission) => helpers.flatMap((it) => held(it, permission)));
  const helping = common.every((it) => it.length > 0) ? [] : common;
  const allows = new Map<string, Grant[]>();
  for (const [at, permission] of needs.entries()) {
    const grants = held(holder, permission).concat(helping[at] ?? []);
    if (grants.length === 0) return undefined;
    allows.set(permission, grants);
  }
  return allows;
}

/** The `any-user` and `any-group` holders that are sure to take this one in. */
function helpersOf(holder: Holder, world: World): Holder[] {
  return remember(knownHelpers, holder, () => {
    const pinFor = (principal: Identity, { pin }: Holder): Formula =>
      reduce(
        pin,
        combineFacts([principalFacts(principal, true)], () => OPEN),
      );
    const kind = kindOf(holder);
    const possible = remember(
      remember(sharedByKind, world.setting, () => new Map()),
      kind,
      () => {
        const anyone = { kind, groups: [], possibleGroups: [] };
        return world.shared.filter((it) => pinFor(anyone, it) !== FALSE);
      },
    );
    return possible.filter((other) => {
      const [outer] = other.grantees;
      if (other.id === holder.id || !outer) return false;
      if (!holder.grantees.some((inner) => includes(outer, inner))) return false;
      if (holder.pin === TRUE) return pinFor(principalFor(holder, world), other) === TRUE;
      // Most pins name different principals, which their leaves show without the solver.
      const keys = new Set(leavesOf(holder.pin).map(({ key }) => key));
      return (
        leavesOf(other.pin).every(({ key }) => keys.has(key)) && implies(holder.pin, other.pin)
      );
    });
  });
}
