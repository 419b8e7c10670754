import { groupBy, sameItems } from '../core/collections.js';
import { mayEqual } from '../core/logic/value-test.js';
import { hasSymbol } from '../core/symbol.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import type { Config } from './config-schema.js';
import { evenedOut } from './rules.js';
import type { Drift, SnapshotInfo } from './types.js';
import { tenancyOf, type Site } from './workspace/site.js';

const HOUR_MS = 3_600_000;

export function snapshotInfo({ name, snapshot }: Site, config: Config, now: Date): SnapshotInfo[] {
  if (!snapshot) return [];
  const { captured_at } = snapshot;
  const hours = Math.max(0, (now.getTime() - Date.parse(captured_at)) / HOUR_MS);
  const stale = hours > config.snapshot_max_age_days * 24;
  return [{ tenancy: name, captured_at, age_hours: Math.round(hours * 10) / 10, stale }];
}

/** Where the policies that a site declares differ from those that its snapshot holds. */
export function findDrift(site: Site): Drift[] {
  if (!site.snapshot?.policies) return [];
  const { tree, policies } = tenancyOf(site);
  const captured = groupBy(site.snapshot.policies, ({ name }) => name.toLowerCase());
  return policies.flatMap(({ name, compartment, origin, when, statements }): Drift[] => {
    // Of a policy whose name is unknown, nothing can be said.
    if (!origin || hasSymbol(name)) return [];
    const unplaced = lineage(compartment).some(({ floating }) => floating);
    const twin = captured
      .get(name.toLowerCase())
      ?.find((it) => unplaced || tree.find(it.compartment_id) === compartment);
    if (!twin && when.length > 0) return [];
    const live = twin?.statements ?? [];
    const texts = statements.map(({ text }) => text);
    if (twin && sameItems(texts, live)) return [];
    const certain = statements
      .filter((it) => it.when.length === when.length)
      .map(({ text }) => text);
    const [only_in_repository, only_in_tenancy] = [without(certain, live), without(live, texts)];
    if (twin && only_in_repository.length + only_in_tenancy.length === 0) return [];
    return [
      {
        tenancy: site.name,
        policy_name: name,
        compartment_path: compartment.path,
        kind: twin ? 'differs' : 'not-deployed',
        file: origin.file,
        line: origin.line,
        only_in_repository,
        only_in_tenancy,
        only_in_tenancy_count: only_in_tenancy.length,
      },
    ];
  });
}

function without(texts: readonly string[], others: readonly string[]): string[] {
  const exact = new Set(others);
  const left = texts.filter((text) => !exact.has(text));
  const evened = left.length > 0 ? others.map(evenedOut) : [];
  return left.filter((text) => !evened.some((other) => mayEqual(evenedOut(text), other)));
}
