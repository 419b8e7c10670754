import { concat } from '../core/collections.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import type { Compartment, Policy, Tenancy } from '../core/tenancy/types.js';
import { countPaths, type PathCount } from './limits/paths.js';
import { isNear, standingOf, tally, type Standing, type Tally } from './limits/tally.js';
import type { Report, Strategy } from './strategy.js';
import type { CompartmentCount, Severity } from './types.js';
import { cite, describePlace } from './wording.js';

/** Only what OCI is sure to refuse blocks. */
const SEVERITY: Record<Standing, Severity | undefined> = {
  ok: undefined,
  near: 'info',
  'maybe-over': 'medium',
  over: 'high',
};
const STATUS = { ok: 'ok', near: 'near', 'maybe-over': 'near', over: 'over' } as const;

/** Holds the tenancy against OCI's limits, and says how much room is left near one. */
export const statementLimits: Strategy = {
  id: 'statement-limit',
  run({ tenancy, overlay, limits }) {
    const paths = countPaths(tenancy);
    overlay.limits = [...paths].map((entry) => rowOf(entry, limits.statements_per_path));
    return [
      ...tenancy.policies.flatMap((policy) => policySize(policy, limits.statements_per_policy)),
      ...pathLengths(paths, limits.statements_per_path),
      ...policyCount(tenancy, limits.policies),
      ...tenancy.tree.all.flatMap((it) => depth(it, limits.compartment_depth)),
    ];
  },
};

function rowOf([{ path }, count]: [Compartment, PathCount], limit: number): CompartmentCount {
  return {
    compartment_path: path,
    statement_count_direct: count.attached.length,
    statement_count_cumulative: count.most,
    limit,
    status: STATUS[standingOf(count, limit)],
  };
}

/** A count that is not well within its limit, as "SUBJECT has 47 NOUN, with room for 3 more". */
function judge(
  count: Tally,
  limit: number,
  identity: string,
  subject: string,
  noun: string,
): Report[] {
  const standing = standingOf(count, limit);
  const severity = SEVERITY[standing];
  if (!severity) return [];
  const amount = standing === 'over' ? count.least : count.most;
  const bound = count.least === count.most ? '' : standing === 'over' ? 'at least ' : 'up to ';
  const room =
    amount > limit
      ? `${amount - limit} more than the limit of ${limit}`
      : `which leaves room for ${limit - amount || 'no'} more`;
  const message = `${subject} has ${bound}${amount} ${noun}, ${room}.`;
  return [{ severity, message, identity: `${identity} ${standing}`, magnitude: amount - limit }];
}

function policySize(policy: Policy, limit: number): Report[] {
  const { name, compartment, statements, when } = policy;
  if (!isNear(statements.length, limit)) return [];
  // A policy that may not exist is still refused whenever it does.
  const count = tally(statements.map((statement) => statement.when.slice(when.length)));
  const identity = `policy ${compartment.id} ${name.toLowerCase()}`;
  return judge(count, limit, identity, `The policy ${cite(name)}`, 'statements').map((report) => ({
    ...report,
    hint: 'Put further statements in another policy, or merge those that differ only in subject.',
    statement: statements[limit] ?? statements.at(-1),
    related: statements,
  }));
}

/** One report where a path first comes near the limit or passes it, for the worst path below. */
function pathLengths(paths: ReadonlyMap<Compartment, PathCount>, limit: number): Report[] {
  const worst = new Map<Compartment, [Compartment, PathCount]>();
  for (const [compartment, count] of paths) {
    const standing = standingOf(count, limit);
    if (standing === 'ok') continue;
    const top =
      lineage(compartment).find((it) => standingOf(paths.get(it) ?? count, limit) === standing) ??
      compartment;
    if (count.most > (worst.get(top)?.[1].most ?? 0)) worst.set(top, [compartment, count]);
  }
  return [...worst].flatMap(([top, [end, count]]) => {
    const related = concat(lineage(end).map((it) => paths.get(it)?.attached ?? []));
    const subject = end.parent ? `The path to ${describePlace(end)}` : 'The root compartment';
    return judge(count, limit, `path ${top.id}`, subject, 'statements attached').map((report) => ({
      ...report,
      hint: 'Run `oci-policy-review consolidate` for ways to make room.',
      origin: related.findLast(({ origin }) => origin)?.origin,
      related,
    }));
  });
}

function policyCount({ policies, snapshot }: Tenancy, limit: number): Report[] {
  const count = tally(policies.map(({ when }) => when));
  const raised = (snapshot?.policies?.length ?? 0) > limit;
  return judge(count, limit, 'policies', 'The tenancy', 'policies').map((report) => ({
    ...report,
    ...(raised && { severity: 'low' }),
    hint: raised
      ? 'The snapshot shows that Oracle has raised this limit. Set `limits.policies` in the config.'
      : 'Pack small policies together. If Oracle has raised the limit, set `limits.policies`.',
    origin: policies.findLast(({ origin }) => origin)?.origin,
    related: policies.flatMap(({ statements }) => statements.slice(0, 1)),
  }));
}

function depth(compartment: Compartment, limit: number): Report[] {
  const { id, origin } = compartment;
  // A parent that is only a symbol may be the root itself.
  const levels = lineage(compartment).filter(
    (it) => it.parent && (it.known || !it.floating),
  ).length;
  if (!origin || levels <= limit) return [];
  return [
    {
      severity: 'high',
      message: `The compartment ${describePlace(compartment)} lies ${levels} levels deep, and the limit is ${limit}.`,
      hint: 'Create it higher up.',
      ...{ origin, identity: `depth ${id}`, magnitude: levels - limit },
    },
  ];
}
