// Deleting or flipping a scenario, and loosening a guardrail, need approval.
import type { AccessSelector, Guardrail } from '../../core/access/types.js';
import { remember } from '../../core/collections.js';
import { digest } from '../../core/digest.js';
import { VERBS } from '../../core/language/ast.js';
import type { Scenario } from '../../core/simulation/types.js';
import type { Located } from '../../sources/types.js';
import type { PlacedReport } from '../compare/findings.js';
import type { Change } from '../workspace/change.js';
import { isWithin } from '../workspace/paths.js';
import { sitesFor } from '../workspace/targets.js';

export function weakenedScenarios(change: Change): PlacedReport[] {
  const expected = change.base.scenarios.filter(({ value }) => value.expect);
  const keeps = (old: Scenario, now: Scenario): boolean =>
    old.expect === now.expect && requestKey(old) === requestKey(now);
  return unkept(expected, change.sources.scenarios, keeps, change).map(([old, now]) => {
    const flipped = now?.value.expect && requestKey(now.value) === requestKey(old.value);
    const what = flipped
      ? `now expects \`${now.value.expect}\``
      : `no longer checks the same ${old.value.expect}`;
    return weakened('scenario', old, now, now ? what : 'is deleted');
  });
}

export function weakenedGuardrails(change: Change): PlacedReport[] {
  return unkept(change.base.guardrails, change.sources.guardrails, guardsAsMuch, change).map(
    ([old, now]) => weakened('guardrail', old, now, now ? 'guards less than before' : 'is deleted'),
  );
}

const requestKeys = new WeakMap<Scenario, string>();

/** The same for two scenarios that make the same request. */
export function requestKey(scenario: Scenario): string {
  return remember(requestKeys, scenario, () => {
    const { principal_key, compartment_path, api_operation, where_context = {} } = scenario;
    const lists = [scenario.member_of, scenario.permissions, scenario.checked_statements].map(
      (it) => it?.toSorted(),
    );
    const operation = api_operation?.replace(/^oci:/i, '');
    return JSON.stringify([
      principal_key,
      compartment_path,
      operation,
      lists,
      Object.entries(where_context).sort(),
    ]).toLowerCase();
  });
}

/** Whether all that broke `old` also breaks `now`. It errs toward no. */
export function guardsAsMuch(old: Guardrail, now: Guardrail): boolean {
  const everyone =
    !now.principals ||
    (old.principals !== undefined && includesAll(now.principals, old.principals));
  if ('never' in old && 'never' in now) {
    return (
      everyone && includesAll(old.except, now.except) && selectsAsMuch(old.never, now.never, -1)
    );
  }
  return 'always' in old && 'always' in now && everyone && selectsAsMuch(old.always, now.always, 1);
}

/** @param direction 1 if a higher verb selects more, -1 if a lower one does */
function selectsAsMuch(old: AccessSelector, now: AccessSelector, direction: number): boolean {
  const place = ({ compartment_path = 'ROOT' }: AccessSelector): string =>
    compartment_path.toLowerCase();
  const context = ({ where_context = {} }: AccessSelector): string[] =>
    Object.entries(where_context).map((it) => JSON.stringify(it));
  const verbs =
    !old.verb ||
    (now.verb !== undefined &&
      old.resource_type?.toLowerCase() === now.resource_type?.toLowerCase() &&
      (VERBS.indexOf(now.verb) - VERBS.indexOf(old.verb)) * direction >= 0);
  return (
    verbs &&
    includesAll(now.permissions, old.permissions) &&
    includesAll(now.operations, old.operations) &&
    includesAll(context(old), context(now)) &&
    (place(now) === 'root' || isWithin(place(old), place(now)))
  );
}

function includesAll(outer: readonly string[] = [], inner: readonly string[] = []): boolean {
  return inner.every((item) => outer.some((other) => other.toLowerCase() === item.toLowerCase()));
}

/** Each old one that nothing in the head stands in for, with its namesake there if it has one. */
function unkept<T extends { name: string }>(
  before: readonly Located<T>[],
  after: readonly Located<T>[],
  keeps: (old: T, now: T) => boolean,
  { sites, sources }: Change,
): [Located<T>, Located<T> | undefined][] {
  const appliesAsWidely = (old: Located<T>, now: Located<T>): boolean =>
    (old.origin.file === now.origin.file && old.tenancy === now.tenancy) ||
    sitesFor(old, sites).every((site) => sitesFor(now, sites).includes(site));
  // A file that can no longer be read is a gap already.
  const unread = new Set(sources.unread.map(({ file }) => file));
  return before
    .filter((old) => !unread.has(old.origin.file))
    .filter((old) => !after.some((now) => keeps(old.value, now.value) && appliesAsWidely(old, now)))
    .map((old) => [old, after.find(({ value }) => value.name === old.value.name)]);
}

function weakened<T extends { name: string }>(
  kind: string,
  old: Located<T>,
  now: Located<T> | undefined,
  what: string,
): PlacedReport {
  return {
    rule: `weakened-${kind}`,
    severity: 'high',
    message: `The ${kind} \`${old.value.name}\` ${what}.`,
    hint: 'A change cannot relax its own checks. Restore it, or have this approved.',
    origin: (now ?? old).origin,
    removed: !now,
    identity: digest([old.value, now?.value]),
  };
}
