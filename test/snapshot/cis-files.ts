// Writes a tenancy as `cis_reports.py --raw` does: Python's `csv` module around Python's `repr`.
import { ocid, scimId, type LiveTenancy, type Principal } from '../support/fake-oci-tenancy.js';

export const EXTRACTED = '2026-12-01T08:00:00';

type Row = Record<string, unknown>;

const CONSOLE = 'https://cloud.oracle.com/identity';
const CAPABILITIES =
  'api_keys auth_tokens console_password customer_secret_keys db_credentials o_auth2_client_credentials smtp_credentials';

export function repr(value: unknown): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (Array.isArray(value)) return `[${value.map(repr).join(', ')}]`;
  if (typeof value === 'object') {
    return `{${Object.entries(value)
      .map(([key, item]) => `${repr(key)}: ${repr(item)}`)
      .join(', ')}}`;
  }
  if (typeof value !== 'string') return String(value);
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value
    .replaceAll('\\', '\\\\')
    .replaceAll('\n', '\\n')
    .replaceAll(quote, `\\${quote}`);
  return quote + escaped + quote;
}

export function csv(rows: Row[], delimiter = ','): string {
  const cell = (value: unknown) => {
    const text = value === null ? '' : typeof value === 'string' ? value : repr(value);
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const dated = rows.map((row) => ({ ...row, extract_date: row.extract_date ?? EXTRACTED }));
  return [Object.keys(dated[0]), ...dated.map(Object.values)]
    .map((cells) => `${cells.map(cell).join(delimiter)}\r\n`)
    .join('');
}

/** The files by name. An empty data set has none. */
export function cisFiles(rows: Record<string, Row[]>, write = csv): Record<string, string> {
  return Object.fromEntries(
    Object.entries(rows)
      .filter(([, list]) => list.length > 0)
      .map(([subject, list]) => [`raw_data_identity_${subject}.csv`, write(list)]),
  );
}

export function cisRows(
  tenancy: LiveTenancy,
  release: '3.1' | '3.2' = '3.2',
): Record<string, Row[]> {
  const hasDomains = tenancy.domains.length > 0;
  const link = (path: string, label: string) => `=HYPERLINK("${CONSOLE}/${path}","${label}")`;
  const named = ({ id, name }: { id: string; name: string }) => ({
    id,
    name,
    deep_link: link(id, name),
  });
  const domainOf = ({ domain }: Principal) => {
    const id = ocid('domain', domain);
    return {
      domain_deeplink: hasDomains ? link(`domains/${id}`, domain) : '',
      ...(release === '3.2' && {
        domain_name: hasDomains ? domain : '',
        domain_id: hasDomains ? id : '',
      }),
    };
  };
  const groupNames = new Map(tenancy.groups.map(({ id, name }) => [id, name]));
  const members = new Map(tenancy.groups.map(({ id }) => [id, [] as Row[]]));
  for (const { id, name, domain, groups } of tenancy.users) {
    const user_id_link = link(`domains/${ocid('domain', domain)}/users/${id}`, name);
    for (const group of groups) members.get(group)?.push({ user_id: id, user_id_link });
  }
  return {
    compartments: [...tenancy.compartments, { ...tenancy, parent: '(root)' }].map((each) => ({
      ...named(each),
      compartment_id: each.parent,
      defined_tags: each.tags ?? {},
      description: 'Line one\nline "two"; and more',
      lifecycle_state: each.id === tenancy.id ? '' : 'ACTIVE',
      statements_in_compartment: tenancy.policies
        .filter(({ compartment }) => compartment === each.id)
        .flatMap(({ statements }) => statements).length,
    })),
    policies: tenancy.policies.map((policy) => ({
      ...named(policy),
      compartment_id: policy.compartment,
      lifecycle_state: 'ACTIVE',
      statements: policy.statements,
    })),
    domains: tenancy.domains.map(({ id, name, compartment }) => ({
      id,
      compartment_id: compartment,
      display_name: name,
      IdentityDomainClient: '<oci.identity_domains.IdentityDomainsClient object at 0x7f00>',
    })),
    groups_and_membership: tenancy.groups.flatMap((group): Row[] => {
      const [row, list = []] = [{ ...named(group), ...domainOf(group) }, members.get(group.id)];
      if (hasDomains && release === '3.2') return [{ ...row, members: list }];
      if (list.length === 0) return [{ ...row, user_id: '', user_id_link: '' }];
      return list.map((member) => ({
        ...row,
        id: hasDomains ? scimId(group) : group.id,
        ...member,
      }));
    }),
    dynamic_groups: tenancy.dynamicGroups.map((group) =>
      hasDomains
        ? {
            id: scimId(group),
            ocid: group.id,
            matching_rule: group.rule,
            display_name: group.name,
            ...domainOf(group),
          }
        : {
            ...named(group),
            matching_rule: group.rule,
            domain_deeplink: null,
            domain_name: '(None,)',
            domain_id: '(None,)',
          },
    ),
    users: tenancy.users.map((user) => ({
      ...named(user),
      ...domainOf(user),
      defined_tags: null,
      description: 'A person',
      email: 'someone@example.com',
      email_verified: true,
      external_identifier: scimId(user),
      is_federated: false,
      is_mfa_activated: true,
      lifecycle_state: true,
      time_created: '2026-03-02T09:15:00.000Z',
      ...Object.fromEntries(CAPABILITIES.split(' ').map((name) => [`can_use_${name}`, true])),
      last_successful_login_date: '2026-11-30T10:00:00',
      groups: user.groups.map((id) => groupNames.get(id)),
      api_keys: null,
      auth_tokens: null,
      customer_secret_keys: null,
      database_passwords: null,
    })),
  };
}
