import { expect, it } from 'vitest';
import { generateTenancy, sizeFor } from '../../bench/tenancy.js';
import { compareSite } from '../../src/review/compare/site.js';
import { loadChange } from '../../src/review/workspace/change.js';
import { NOW, treeOf } from './support.js';

const RUNS = Number(process.env.JUDGED_RUNS ?? 12);
const POWERS = [
  'use users',
  'use groups',
  'manage policies',
  'use dynamic-groups',
  'manage instance-family',
  'use virtual-network-family',
  'manage all-resources',
  'use tag-namespaces',
];

it('finds the same in a change whether or not it judges what the change cannot bear on', async () => {
  const snapshot = generateTenancy(sizeFor(300));
  const policies = snapshot.policies.map(({ name, compartment_id, statements }) => ({
    name,
    compartment: compartment_id,
    statements,
  }));
  const files = (all) =>
    Object.fromEntries(all.map((policy, at) => [`p${at}.json`, { policies: [policy] }]));
  const atRoot = policies.filter((it) => it.compartment === snapshot.tenancy.id).at(-1);
  const subjects = [
    ...snapshot.groups.map((it) => `group '${it.domain}'/'${it.name}'`),
    ...snapshot.dynamic_groups.map((it) => `dynamic-group '${it.domain}'/'${it.name}'`),
  ];
  let found = 0;
  for (let run = 0; run < RUNS; run++) {
    const added = `Allow ${subjects[(run * 7 + 1) % subjects.length]} to ${POWERS[run % POWERS.length]} in tenancy`;
    const head = policies.map((policy, at) => {
      const kept = policy.statements.filter(
        (_, index) => at !== run % policies.length || index !== run % 10,
      );
      return { ...policy, statements: policy === atRoot ? [...kept, added] : kept };
    });
    const change = await loadChange({
      base: treeOf(files(policies)),
      head: treeOf(files(head)),
      snapshot,
      now: NOW,
    });
    const [whole, narrow] = [true, false].map((counting) => {
      const { findings, risk } = compareSite(change.sites[0], change, counting);
      // Which of several statements that cover each other is named depends on which are judged.
      const essence = findings
        .filter(({ rule }) => rule !== 'redundant-statement')
        .map((it) => [it.status, it.severity, it.id, it.message].join());
      return { findings: essence.sort(), risk: risk.after - risk.before };
    });
    expect(narrow, added).toEqual(whole);
    found += whole.findings.length;
  }
  expect(found).toBeGreaterThan(RUNS);
});
