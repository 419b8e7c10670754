// A review checks only what the change bears on, and reuses what earlier reviews found. It must
// come to what a fresh check of both whole tenancies does.
import { expect, it } from 'vitest';
import { generateTenancy, locationOf } from '../../bench/tenancy.js';
import { ADVISERS, STRATEGIES } from '../../src/checks/registry.js';
import { runChecks } from '../../src/checks/run.js';
import { DEFAULT_LIMITS } from '../../src/checks/types.js';
import { groupBy } from '../../src/core/collections.js';
import { buildTenancy } from '../../src/core/tenancy/build.js';
import { mergeDeclarations } from '../../src/core/tenancy/declarations.js';
import { judgedStatements } from '../../src/review/compare/judged.js';
import { seededRandom, times } from '../support/random.js';
import { NOW } from './support.js';

const RUNS = 100;
const REVIEWS_PER_TENANCY = 20;
const SIZE = { statements: 25, compartments: 12, groups: 40, users: 40 };
const TYPES = `instances instances instance-family virtual-network-family virtual-network-family
  vnics subnets users groups dynamic-groups policies tag-namespaces compartments buckets keys
  instance-agent-command-family secret-family network-sources all-resources`.split(/\s+/);
const CONDITIONS = [
  "request.principal.type = 'instance'",
  "request.principal.group.tag.Org.Role = 'admin'",
  "target.resource.compartment.tag.Org.Stage = 'prod'",
  "request.networkSource.name = 'office'",
  "target.group.name != 'Administrators'",
];
const CHECKS = STRATEGIES.filter((it) => !ADVISERS.includes(it));
const ORIGIN = { file: 'a.policy', line: 1 };

function statement(random) {
  const subject = random.chance(0.06)
    ? 'any-user'
    : random.chance(0.25)
      ? `dynamic-group runners-${random.below(4)}`
      : `group ${random.chance(0.05) ? 'newcomers' : `team-${random.below(16)}`}`;
  const effect = random.chance(0.1) ? 'Deny' : 'Allow';
  const verb = random.pick(['read', 'use', 'manage', 'manage']);
  const path = random.chance(0.05) ? 'c0:fresh' : locationOf(random.below(12));
  const place = random.chance(0.25) ? 'tenancy' : `compartment ${path}`;
  const where = random.chance(0.25) ? ` where ${random.pick(CONDITIONS)}` : '';
  return `${effect} ${subject} to ${verb} ${random.pick(TYPES)} in ${place}${where}`;
}

function declarations(random, kept) {
  const named = (name) => ({ domain: 'Default', name });
  const perhaps = (item) => (random.chance(0.2) ? [{ ...item, origin: ORIGIN }] : []);
  const texts = [...kept, ...times(random.below(3), () => statement(random))];
  const statements = texts.map((text) => ({ text, origin: ORIGIN }));
  return {
    ...mergeDeclarations(),
    policies: [{ name: 'a', compartment: 'ROOT', origin: ORIGIN, statements }],
    groups: perhaps({ kind: 'group', ids: [], ...named('newcomers') }),
    compartments: perhaps({ id: 'fresh', name: 'fresh', parent: 'ROOT/c0' }),
    memberships: perhaps({
      user: named(`user-${random.below(SIZE.users)}`),
      group: named(`team-${random.below(16)}`),
    }),
  };
}

function sidesOf(snapshot, [old, now]) {
  const before = buildTenancy({ snapshot, declared: old });
  return [before, buildTenancy({ snapshot, declared: now, previous: before })];
}

/** The findings that are new or worse than they were, and the change in risk. */
function news(sides, judged) {
  const [before, after] = sides.map((tenancy) =>
    runChecks(CHECKS, { tenancy, ...judged(tenancy), limits: DEFAULT_LIMITS, now: NOW }),
  );
  const size = (checked) => (checked ? (checked.report.magnitude ?? 0) : -Infinity);
  const old = groupBy(before.checked, ({ finding }) => finding.id);
  const findings = after.checked
    .filter((it) => size(it) > size(old.get(it.finding.id)?.pop()))
    // Which of several statements that cover each other is named depends on which are judged.
    .filter(({ finding }) => finding.rule !== 'redundant-statement')
    .map(({ finding, report }) => `${finding.severity} ${finding.rule} ${report.identity}`);
  const risk = ({ overlay }) => overlay.risk_scores.reduce((sum, { score }) => sum + score, 0);
  return { findings: findings.sort(), risk: risk(after) - risk(before) };
}

it('finds what a fresh check of both whole tenancies finds, and no more', () => {
  let snapshot;
  const rules = new Set();
  for (let run = 0; run < RUNS; run++) {
    const random = seededRandom(run);
    if (run % REVIEWS_PER_TENANCY === 0) {
      snapshot = generateTenancy(SIZE, run);
      for (const user of snapshot.users) {
        user.group_ids = random.some(snapshot.groups.slice(0, 16), 4).map(({ id }) => id);
      }
      snapshot.policies[0].statements = times(50, () => statement(random));
    }
    const kept = times(2, () => statement(random));
    const declared = times(2, () => declarations(random, kept));
    // A copy of the snapshot for each side leaves them nothing to share.
    const apart = [0, 1].map((side) => sidesOf(structuredClone(snapshot), declared)[side]);
    const whole = news(apart, ({ statements }) => ({ statements }));
    for (const counting of [true, false]) {
      const sides = sidesOf(snapshot, declared);
      expect(news(sides, judgedStatements(...sides, counting)), `run ${run}`).toEqual(whole);
    }
    for (const finding of whole.findings) rules.add(finding.split(' ')[1]);
  }
  expect([...rules]).toEqual(
    expect.arrayContaining(['privilege-escalation', 'too-open', 'unknown-principal']),
  );
});
