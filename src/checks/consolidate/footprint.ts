import { remember } from '../../core/collections.js';
import { lineage } from '../../core/tenancy/compartment-tree.js';
import type { Compartment, Tenancy } from '../../core/tenancy/types.js';
import { countPaths } from '../limits/paths.js';
import { tally } from '../limits/tally.js';
import type { Limits } from '../types.js';
import type { Revision } from './edit.js';
import type { Footprint } from './types.js';

export function footprintOf(tenancy: Tenancy): Footprint {
  const { statements, policies } = tenancy;
  const most = (items: Tenancy['statements' | 'policies']): number =>
    tally(items.map(({ when }) => when)).most;
  return {
    statements: most(statements),
    policies: most(policies),
    largest_policy: highest(policies.map((policy) => most(policy.statements))),
    longest_path: highest([...countPaths(tenancy).values()].map((count) => count.most)),
  };
}

export function isWithin(footprint: Footprint, limits: Limits): boolean {
  return (
    footprint.policies <= limits.policies &&
    footprint.largest_policy <= limits.statements_per_policy &&
    footprint.longest_path <= limits.statements_per_path
  );
}

/** The longest that any path gets as the revisions are made one by one. */
export function peakPath(tenancy: Tenancy, revisions: readonly Revision[]): number {
  const direct = new Map<Compartment, number>();
  const longest = new Map<Compartment, number>();
  const children = new Map<Compartment | undefined, Set<Compartment>>();
  const add = (compartment: Compartment, amount: number): number => {
    direct.set(compartment, (direct.get(compartment) ?? 0) + amount);
    for (const at of lineage(compartment).reverse()) {
      remember(children, at.parent, () => new Set()).add(at);
      const below = [...(children.get(at) ?? [])].map((child) => longest.get(child) ?? 0);
      longest.set(at, (direct.get(at) ?? 0) + highest(below));
    }
    return longest.get(tenancy.tree.root) ?? 0;
  };
  const counts = [...countPaths(tenancy)].filter(([, { attached }]) => attached.length > 0);
  return highest([
    ...counts.map(([at, { attached }]) => add(at, tally(attached.map(({ when }) => when)).most)),
    ...revisions.map(({ before, after }) =>
      add(before.compartment, after.statements.length - before.statements.length),
    ),
  ]);
}

function highest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}
