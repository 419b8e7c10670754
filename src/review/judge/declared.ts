// Deleting or flipping a scenario, and loosening a guardrail, need approval.
import type { AccessSelector, Guardrail } from '../../core/access/types.js';
import { remember } from '../../core/collections.js';
import { digest } from '../../core/digest.js';
import { VERBS } from '../../core/language/ast.js';
import type { Scenario } from '../../core/simulation/types.js';
import type { Located } from '../../sources/types.js';
import type { PlacedReport } from '../compare/findings.js';
import { changedGaps } from '../gaps.js';
import type { Change } from '../workspace/change.js';
import { isWithin } from '../workspace/paths.js';
import { lostSitesIn } from './coverage.js';

interface Kind<T> {
  name: 'scenario' | 'guardrail';
  /** Whether `now` asks all that `old` did. */
  keeps(old: T, now: T): boolean;
  /** Says how it does not. */
  differs(old: T, now: T): string;
}

const SCENARIO: Kind<Scenario> = {
  name: 'scenario',
  keeps: (old, now) => old.expect === now.expect && requestKey(old) === requestKey(now),
  differs: (old, now) =>
    now.expect && requestKey(old) === requestKey(now)
      ? `now expects \`${now.expect}\``
      : `no longer checks the same ${old.expect}`,
};

const GUARDRAIL: Kind<Guardrail> = {
  name: 'guardrail',
  keeps: guardsAsMuch,
  differs: () => 'guards less than before',
};

export function weakenedScenarios(change: Change): PlacedReport[] {
  const expected = change.base.scenarios.filter(({ value }) => value.expect);
  return weakened(SCENARIO, expected, change.sources.scenarios, change);
}

export function weakenedGuardrails(change: Change): PlacedReport[] {
  return weakened(GUARDRAIL, change.base.guardrails, change.sources.guardrails, change);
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

/** A report for each old one that nothing in the head stands in for. */
function weakened<T extends { name: string }>(
  kind: Kind<T>,
  before: readonly Located<T>[],
  after: readonly Located<T>[],
  { base, sources, sites, config }: Change,
): PlacedReport[] {
  const lostSites = lostSitesIn(sites);
  // A file that can no longer be read blocks already.
  const unread = new Set(changedGaps(base, sources, config).gaps.map(({ file }) => file));
  return before.flatMap((old): PlacedReport[] => {
    const isKept = (now: Located<T>): boolean => kind.keeps(old.value, now.value);
    const standsIn = (now: Located<T>): boolean => isKept(now) && lostSites(old, now).length === 0;
    if (unread.has(old.origin.file) || after.some(standsIn)) return [];
    const now = after.find(isKept) ?? after.find(({ value }) => value.name === old.value.name);
    const lost = now && isKept(now) ? lostSites(old, now) : [];
    const what =
      lost.length > 0
        ? `no longer covers \`${lost.join('`, `')}\``
        : now
          ? kind.differs(old.value, now.value)
          : 'is deleted';
    return [
      {
        rule: `weakened-${kind.name}`,
        severity: 'high',
        message: `The ${kind.name} \`${old.value.name}\` ${what}.`,
        hint:
          lost.length > 0
            ? 'It is about the stacks nearest to its file. Move it above them all, or have this approved.'
            : 'A change cannot relax its own checks. Restore it, or have this approved.',
        origin: (now ?? old).origin,
        removed: !now,
        identity: digest([old.value, now?.value, lost]),
      },
    ];
  });
}
