// A probe is one place to look for a gain. Every gained request is found by some probe, because
// a request that is newly allowed has an allow that newly applies, or a deny that no longer does.
// It stays gained when its principal leaves every group but those of that allow and that deny,
// and when it moves up to where their locations meet.
import type { Operation } from '../catalog/types.js';
import { remember, uniqueBy } from '../collections.js';
import { FALSE, TRUE, type Formula } from '../logic/formula.js';
import type { Actor } from '../simulation/actor.js';
import { coverageOf, type Coverage } from '../simulation/coverage.js';
import { reaches } from '../simulation/scope.js';
import type { WhereContext } from '../simulation/types.js';
import { contains } from '../tenancy/compartment-tree.js';
import type { Compartment, Grant, Group } from '../tenancy/types.js';
import type { Comparison } from './comparison.js';

/** Narrows a search to some requests. */
export interface Focus {
  permissions?: readonly string[];
  /** The whole operation must be gained. `permissions` then lists all that it can need. */
  operation?: Operation;
  /** The resource type that `permissions` come from. */
  type?: string;
  top?: Compartment;
  /** Looks at `top` alone, and not below it. */
  only?: boolean;
  context?: WhereContext;
  /** Requests of which one of these holds are left out. */
  excused?: readonly Formula[];
}

/** Something that changes access though no statement does. */
export type Shift =
  | { kind: 'compartment'; compartment: Compartment }
  | { kind: 'group-tags'; group: Group }
  | { kind: 'matching-rule'; groups: readonly Group[] }
  | { kind: 'membership' };

/**
 * With a deny and no allow, it looks for what is no longer denied, whoever may grant it.
 * With neither, it looks for what is not allowed.
 */
export interface Lead {
  actor: Actor;
  /** Takes effect in `to`. */
  allow?: Grant;
  /** Took effect in `from`. */
  deny?: Grant;
  shift?: Shift;
  /** Stands for this lead and its like once too many of them have been listed. */
  summary?: Lead;
  /** It is followed only if none of these, which come before it, led to a gain. */
  unless?: readonly Lead[];
}

export interface Probe extends Lead {
  top: Compartment;
  permissions: readonly string[];
}

export function probesOf(lead: Lead, comparison: Comparison, focus: Focus): Probe[] {
  const { catalog } = comparison.to;
  const coverages = [lead.allow, lead.deny].flatMap((it) => (it ? coverageOf(it, catalog) : []));
  const [first, second = first] = coverages;
  const permissions = focus.permissions
    ? coverages.reduce(coveredAmong, focus.permissions)
    : first && second
      ? sharedPermissions(first, second)
      : [];
  if (permissions.length === 0) return [];
  return meetings(lead, comparison, focus).map((top) => ({ ...lead, top, permissions }));
}

const among = new WeakMap<readonly string[], WeakMap<Coverage, string[]>>();

function coveredAmong(permissions: readonly string[], coverage: Coverage): readonly string[] {
  return remember(
    remember(among, permissions, () => new WeakMap()),
    coverage,
    () => permissions.filter((name) => coverage.covers(name) !== FALSE),
  );
}

const shared = new WeakMap<Coverage, WeakMap<Coverage, string[]>>();

/** The permissions that both may cover. */
function sharedPermissions(a: Coverage, b: Coverage): readonly string[] {
  return remember(
    remember(shared, a, () => new WeakMap()),
    b,
    () => {
      if (a === b) return [...a.permissions];
      const inBoth = new Set<string>();
      for (const name of b.exact ? [] : a.permissions)
        if (b.covers(name) !== FALSE) inBoth.add(name);
      for (const name of b.permissions) if (a.covers(name) !== FALSE) inBoth.add(name);
      return [...inBoth];
    },
  );
}

/** The highest compartments that the lead's statements and the focus all reach. */
function meetings(
  { allow, deny, shift }: Lead,
  comparison: Comparison,
  focus: Focus,
): Compartment[] {
  const { to, from = to, shifted } = comparison;
  const bounds = [
    allow?.scope,
    focus.top,
    shift?.kind === 'compartment' ? shift.compartment : undefined,
  ].filter((bound) => bound !== undefined);
  const reach = (place: Compartment): Formula[] => [
    ...bounds.map((bound) => reaches(bound, place)),
    deny ? reaches(deny.scope, from.tree.counterpart(place)) : TRUE,
  ];
  const possible = (place: Compartment): boolean => !reach(place).includes(FALSE);
  if (focus.only && focus.top) return [focus.top].filter(possible);

  const named = deny ? [...bounds, to.tree.counterpart(deny.scope)] : bounds;
  const sure = named.filter((place) => reach(place).every((it) => it === TRUE));
  const found = sure.length > 0 ? sure : named.filter(possible);
  const tops = uniqueBy([...found, ...(deny ? shifted.filter(possible) : [])], ({ id }) => id);
  return tops.filter((top) => !tops.some((other) => other !== top && contains(other, top)));
}
