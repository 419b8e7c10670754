import { memoryTree, review } from '../../src/index.js';

export const CONFIG = '.github/oci-policy-review.yml';
export const NOW = new Date('2031-01-02T00:00:00Z');
export const TOO_OPEN = 'Allow group Dev to manage all-resources in tenancy';
export const READ = 'Allow group Dev to read buckets in tenancy';

/** Lists become one statement a line, and other objects JSON, which is also YAML. */
export function treeOf(files) {
  const text = (content) => {
    if (Array.isArray(content)) return content.join('\n');
    return typeof content === 'string' ? content : JSON.stringify(content, null, 1);
  };
  return memoryTree(
    Object.fromEntries(Object.entries(files).map(([path, it]) => [path, text(it)])),
  );
}

/** The head is the base with these changes; `undefined` deletes a file. */
export function reviewOf(base, changes, options = {}) {
  const head = Object.entries({ ...base, ...changes }).filter(([, it]) => it !== undefined);
  return review({
    base: treeOf(base),
    head: treeOf(Object.fromEntries(head)),
    now: NOW,
    ...options,
  });
}

export function blocking({ findings }) {
  return [...new Set(findings.filter((it) => it.blocking).map(({ rule }) => rule))].sort();
}

export function snapshotOf(policies = {}, rest = {}) {
  const root = 'ocid1.tenancy.oc1..t';
  return {
    format: 'oci-policy-review/snapshot',
    version: 1,
    captured_at: '2031-01-01T00:00:00Z',
    tenancy: { id: root, name: 'acme' },
    compartments: [{ id: 'ocid1.compartment.oc1..prod', name: 'Prod', parent_id: root }],
    groups: ['Dev', 'Ops'].map((name) => ({
      id: `ocid1.group.oc1..${name}`,
      domain: 'Default',
      name,
    })),
    users: [
      {
        id: 'ocid1.user.oc1..a',
        domain: 'Default',
        name: 'user-one',
        group_ids: ['ocid1.group.oc1..Dev'],
      },
    ],
    policies: Object.entries(policies).map(([name, statements]) => ({
      id: `ocid1.policy.oc1..${name}`,
      name,
      compartment_id: root,
      statements,
    })),
    ...rest,
  };
}

export function scenario(more = {}) {
  const request = {
    principal_key: 'group:Default/Dev',
    compartment_path: 'ROOT',
    api_operation: 'GetBucket',
  };
  return { name: 'Dev reads', ...request, expect: 'allow', ...more };
}
