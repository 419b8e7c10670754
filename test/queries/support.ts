import { loadWorkspace } from '../../src/review/workspace/workspace.js';
import { memoryTree } from '../../src/sources/trees/memory.js';

export const NOW = new Date('2031-01-02T09:00:00Z');
export const BROKEN_FILE =
  'policies:\n  - name: [\n    statements:\n      - Allow group X to read buckets in tenancy\n';

const TENANCY = 'ocid1.tenancy.oc1..acme';
const compartment = (name, parent, defined_tags?) => ({
  id: `ocid1.compartment.oc1..${name.toLowerCase()}`,
  name,
  parent_id: parent ? `ocid1.compartment.oc1..${parent}` : TENANCY,
  defined_tags,
});
const group = (name, domain = 'Default', defined_tags?) => ({
  id: `ocid1.group.oc1..${name.toLowerCase()}`,
  domain,
  name,
  defined_tags,
});
const user = (name, groups, domain = 'Default') => ({
  id: `ocid1.user.oc1..${name}`,
  domain,
  name,
  group_ids: groups.map((it) => `ocid1.group.oc1..${it}`),
});
const dynamicGroup = (name, matching_rule) => ({
  id: `ocid1.dynamicgroup.oc1..${name.toLowerCase()}`,
  domain: 'Default',
  name,
  matching_rule,
});

/** A small tenancy whose one policy holds these statements. */
export function snapshotOf(statements: string[]) {
  return {
    format: 'oci-policy-review/snapshot' as const,
    version: 1 as const,
    captured_at: NOW.toISOString(),
    tenancy: { id: TENANCY, name: 'acme' },
    compartments: [
      compartment('Finance', undefined),
      compartment('Apps', undefined),
      compartment('Prod', 'apps', { Org: { Stage: 'Live' } }),
      compartment('Prod2', 'apps'),
    ],
    groups: [
      group('Administrators'),
      group('Finance', 'Default', { Org: { Team: 'Money' } }),
      group('Ops'),
      group('Network'),
      group('Interns'),
      group('Auditors', 'Partners'),
    ],
    dynamic_groups: [
      dynamicGroup('Runners', "instance.compartment.id = 'ocid1.compartment.oc1..apps'"),
      dynamicGroup('Functions', "resource.type = 'fnfunc'"),
    ],
    users: [
      user('root', ['administrators', 'interns']),
      user('anita', ['finance']),
      user('omar', ['ops']),
      user('ines', ['ops', 'interns']),
      user('nora', ['ops', 'network']),
      user('ben', ['auditors'], 'Partners'),
    ],
    policies: [{ id: 'ocid1.policy.oc1..base', name: 'base', compartment_id: TENANCY, statements }],
  };
}

export function liveWorkspace(statements: string[], files = {}) {
  return loadWorkspace({ snapshot: snapshotOf(statements), tree: memoryTree(files), now: NOW });
}

export function fileWorkspace(files) {
  return loadWorkspace({ tree: memoryTree(files), now: NOW });
}

export function keysOf(rows) {
  return rows.map(({ principal_key }) => principal_key.replace(/^.*\//, '')).sort();
}
