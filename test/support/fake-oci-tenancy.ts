/** A tenancy as OCI holds it, with the e-mail addresses that no snapshot may keep. */
export interface LiveTenancy {
  id: string;
  name: string;
  tags?: Tags;
  compartments: { id: string; name: string; parent: string; tags?: Tags; state?: string }[];
  policies: { id: string; name: string; compartment: string; statements: string[] }[];
  /** Empty for a tenancy without identity domains. */
  domains: { id: string; name: string; compartment: string; state?: string }[];
  groups: Principal[];
  dynamicGroups: (Principal & { rule: string })[];
  users: (Principal & { groups: string[] })[];
  tagNamespaces: { id: string; name: string; keys: string[] }[];
}

export type Tags = Record<string, Record<string, string>>;

export interface Principal {
  id: string;
  domain: string;
  name: string;
  tags?: Tags;
}

export const ocid = (type: string, name: string) => `ocid1.${type}.oc1..${name.toLowerCase()}`;

export const scimId = ({ id }: { id: string }) => Buffer.from(id).toString('hex').slice(-32);

export const ROOT = ocid('tenancy', 'acme');

export function acme(): LiveTenancy {
  const place = (name: string) => ocid('compartment', name);
  const group = (name: string) => ocid('group', name);
  return {
    id: ROOT,
    name: 'acme',
    tags: { Org: { Stage: 'Shared' } },
    compartments: [
      { id: place('apps'), name: 'Apps', parent: ROOT },
      {
        id: place('prod'),
        name: 'Prod',
        parent: place('apps'),
        tags: { Org: { Stage: 'Live' }, 'Oracle-Tags': { CreatedBy: 'default/anita@example.com' } },
      },
      { id: place('dev'), name: 'Dev', parent: place('apps') },
      { id: place('finance'), name: 'Finance', parent: ROOT, tags: { Org: { Site: 'Zürich' } } },
    ],
    policies: [
      {
        id: ocid('policy', 'base'),
        name: 'base',
        compartment: ROOT,
        statements: [
          `Define tenancy Partner as ${ocid('tenancy', 'partner')}`,
          'Allow group Administrators to manage all-resources in tenancy',
          "Allow group 'Partners'/'Auditors' to inspect buckets in tenancy",
          'Allow group Finance, Developers to read buckets in compartment Finance',
          'Endorse group Finance to read objects in tenancy Partner',
        ],
      },
      {
        id: ocid('policy', 'apps'),
        name: 'apps',
        compartment: place('apps'),
        statements: [
          "Allow group Developers to manage buckets in compartment Dev where request.region = 'fra'",
          'Allow dynamic-group Runners to read objects in compartment Prod',
        ],
      },
    ],
    domains: [
      { id: ocid('domain', 'default'), name: 'Default', compartment: ROOT },
      { id: ocid('domain', 'partners'), name: 'Partners', compartment: place('finance') },
    ],
    groups: [
      { id: group('administrators'), domain: 'Default', name: 'Administrators' },
      { id: group('developers'), domain: 'Default', name: 'Developers' },
      { id: group('finance'), domain: 'Default', name: 'Finance' },
      { id: group('empty'), domain: 'Default', name: "L'équipe" },
      { id: group('auditors'), domain: 'Partners', name: 'Auditors' },
      { id: group('partnerfinance'), domain: 'Partners', name: 'Finance' },
    ],
    dynamicGroups: [
      {
        id: ocid('dynamicgroup', 'runners'),
        domain: 'Default',
        name: 'Runners',
        rule: `ALL {instance.compartment.id = '${place('prod')}',\n resource.type = 'instance'}`,
      },
    ],
    users: [
      ['Default', 'anita@example.com', 'finance', 'developers'],
      ['Default', 'root', 'administrators'],
      ['Default', 'deploy', 'developers'],
      ['Default', 'idle'],
      ['Partners', 'bo@partner.example', 'auditors', 'partnerfinance'],
    ].map(([domain, name, ...groups]) => ({
      id: ocid('user', name.split('@')[0]),
      domain,
      name,
      groups: groups.map(group),
    })),
    tagNamespaces: [
      { id: ocid('tagnamespace', 'org'), name: 'Org', keys: ['Stage', 'Site', 'Team'] },
    ],
  };
}

export function withoutDomains(tenancy: LiveTenancy): LiveTenancy {
  const inDefault = <T extends Principal>(rows: T[]) => rows.filter((r) => r.domain === 'Default');
  return {
    ...tenancy,
    domains: [],
    groups: inDefault(tenancy.groups),
    users: inDefault(tenancy.users),
  };
}
