// A small repository, and changes to it whose outcome is known.
const AUDIT = 'Allow group Auditors to read buckets in tenancy';

export const CONFIG = '.github/oci-policy-review.yml';

export const withStatements = (...statements) => ({
  'iam/main.policy': `${[AUDIT, ...statements].join('\n')}\n`,
});

export const RISKY_STATEMENT = 'Allow any-user to manage all-resources in tenancy';

export const BASE = { ...withStatements(), 'README.md': 'Policies\n' };
export const UNRELATED = { 'README.md': 'Our policies\n' };
export const HARMLESS = withStatements('Allow group Ops to inspect instances in compartment Apps');
export const RISKY = withStatements(RISKY_STATEMENT);
export const RISKIER = withStatements(
  RISKY_STATEMENT,
  'Allow group Interns to manage policies in tenancy',
);
export const BROKEN = withStatements('Allow group Ops to read');

const ROOT = 'ocid1.tenancy.oc1..acme';
export const SECRET_STATEMENT = 'Allow group Ops to manage buckets in compartment Apps';
export const SNAPSHOT = JSON.stringify({
  format: 'oci-policy-review/snapshot',
  version: 1,
  captured_at: '2026-12-01T08:00:00Z',
  tenancy: { id: ROOT, name: 'acme' },
  compartments: [{ id: 'ocid1.compartment.oc1..apps', name: 'Apps', parent_id: ROOT }],
  groups: ['Auditors', 'Ops', 'Interns'].map((name) => ({
    id: `ocid1.group.oc1..${name.toLowerCase()}`,
    domain: 'Default',
    name,
  })),
  users: ['anita', 'bruno'].map((name) => ({
    id: `ocid1.user.oc1..${name}`,
    domain: 'Default',
    name,
    group_ids: ['ocid1.group.oc1..ops'],
  })),
  policies: [
    {
      id: 'ocid1.policy.oc1..ops',
      name: 'ops',
      compartment_id: ROOT,
      statements: [SECRET_STATEMENT],
    },
  ],
});
export const WITH_SNAPSHOT = {
  ...BASE,
  [CONFIG]: 'snapshot: tenancy.json\n',
  'tenancy.json': SNAPSHOT,
};
