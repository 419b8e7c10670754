// A review looks for routes only near the change, and reuses what earlier reviews found. It must
// come to what a fresh search of both whole tenancies does.
import { expect, it } from 'vitest';
import { generateTenancy, locationOf } from '../../bench/tenancy.js';
import { runChecks } from '../../src/checks/run.js';
import { privilegeEscalation } from '../../src/checks/security/privilege-escalation.js';
import { DEFAULT_LIMITS } from '../../src/checks/types.js';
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

function statement(random) {
  const subject = random.chance(0.06)
    ? 'any-user'
    : random.chance(0.25)
      ? `dynamic-group runners-${random.below(4)}`
      : `group team-${random.below(16)}`;
  const effect = random.chance(0.1) ? 'Deny' : 'Allow';
  const verb = random.pick(['read', 'use', 'manage', 'manage']);
  const place = random.chance(0.25) ? 'tenancy' : `compartment ${locationOf(random.below(12))}`;
  const where = random.chance(0.25) ? ` where ${random.pick(CONDITIONS)}` : '';
  return `${effect} ${subject} to ${verb} ${random.pick(TYPES)} in ${place}${where}`;
}

function sidesOf(snapshot, texts) {
  const sides = [];
  for (const own of texts) {
    const origin = { file: 'a.policy', line: 1 };
    const statements = own.map((text) => ({ text, origin }));
    const policies = [{ name: 'a', compartment: 'ROOT', origin, statements }];
    const declared = { ...mergeDeclarations(), policies };
    sides.push(buildTenancy({ snapshot, declared, previous: sides[0] }));
  }
  return sides;
}

/** The findings that are new, or worse than they were. */
function news(sides, judged) {
  const [before, after] = sides.map((tenancy) => {
    const context = { tenancy, ...judged(tenancy), limits: DEFAULT_LIMITS, now: NOW };
    return runChecks([privilegeEscalation], context).checked;
  });
  const old = new Map(before.map(({ finding, report }) => [finding.id, report.magnitude]));
  return after
    .filter(({ finding, report }) => report.magnitude > (old.get(finding.id) ?? -1))
    .map(({ finding, report }) => `${finding.severity} ${report.identity}`)
    .sort();
}

it('finds the new routes that a fresh search of the whole tenancy finds, and no others', () => {
  let [snapshot, found] = [undefined, 0];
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
    const texts = times(2, () => [...kept, ...times(random.below(3), () => statement(random))]);
    const apart = texts.map((own) => sidesOf(structuredClone(snapshot), [own])[0]);
    const whole = news(apart, ({ statements }) => ({ statements }));
    for (const counting of [true, false]) {
      const sides = sidesOf(snapshot, texts);
      const label = `run ${run}: ${JSON.stringify(texts)}`;
      expect(news(sides, judgedStatements(...sides, counting)), label).toEqual(whole);
    }
    found += whole.length;
  }
  expect(found).toBeGreaterThan(RUNS / 10);
});
