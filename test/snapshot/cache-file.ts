import type { LiveTenancy, Tags } from '../support/fake-oci-tenancy.js';

/** A tenancy as oci-policy-analysis 7 caches it, without the fields that it derives. */
export function cacheOf(tenancy: LiveTenancy) {
  const flat = (tags: Tags = {}) =>
    Object.entries(tags).flatMap(([namespace, keys]) =>
      Object.entries(keys).map(([key, value]) => [`${namespace}:${key}`, value]),
    );
  const about = ({ id, name, compartment }: LiveTenancy['policies'][number]) => ({
    policy_name: name,
    policy_ocid: id,
    compartment_ocid: compartment,
  });
  const statements = (kind: RegExp) =>
    tenancy.policies.flatMap((policy) =>
      policy.statements
        .filter((text) => kind.test(text))
        .map((statement_text) => ({ ...about(policy), statement_text })),
    );
  return {
    version: 2,
    schema_version: 3,
    captured_at: '2026-12-03T10:00:00.000000+00:00',
    data_as_of: '2026-12-01 08:00:00.123456+00:00',
    tenancy_name: tenancy.name,
    tenancy_ocid: tenancy.id,
    load_all_users: true,
    recursive: true,
    inventory_complete: true,
    compliance_capabilities: {},
    policies: tenancy.policies.map(about),
    policy_statements: statements(/^(allow|deny)/i),
    policy_statements_by_key: {},
    defined_aliases: statements(/^define/i),
    cross_tenancy_statements: statements(/^(admit|endorse)/i),
    compartments: [{ ...tenancy, name: 'ROOT', parent: null }, ...tenancy.compartments].map(
      (each) => ({
        id: each.id,
        name: each.name,
        parent_id: each.parent,
        tags: Object.fromEntries([['free', 'form'], ...flat(each.tags)]),
      }),
    ),
    identity_domains: tenancy.domains.map(({ id, name }) => ({ id, display_name: name })),
    groups: tenancy.groups.map(({ id, domain, name }) => ({
      domain_name: domain,
      group_name: name,
      group_ocid: id,
    })),
    dynamic_groups: tenancy.dynamicGroups.map(({ id, domain, name, rule }) => ({
      domain_name: domain,
      dynamic_group_name: name,
      dynamic_group_ocid: id,
      matching_rule: rule,
    })),
    users: tenancy.users.map(({ id, domain, name, groups }) => ({
      domain_name: domain,
      user_name: name,
      user_ocid: id,
      email: 'someone@example.com',
      groups,
    })),
    defined_tag_namespace_keys: Object.fromEntries(
      tenancy.tagNamespaces.map(({ name, keys }) => [
        name,
        { keys: Object.fromEntries(keys.map((key) => [key, null])) },
      ]),
    ),
  };
}
