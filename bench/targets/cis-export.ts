import { cisFiles, cisRows } from '../../test/snapshot/cis-files.js';
import { ocid, type generateTenancy } from '../tenancy.js';

/** The tenancy as the CIS compliance script's files, which both tools read. */
export function cisExport(snapshot: ReturnType<typeof generateTenancy>): Record<string, string> {
  const { tenancy, compartments, policies, groups, dynamic_groups, users } = snapshot;
  const live = {
    ...tenancy,
    compartments: compartments.map((it) => ({
      ...it,
      parent: it.parent_id,
      tags: it.defined_tags,
    })),
    policies: policies.map((it) => ({ ...it, compartment: it.compartment_id })),
    domains: [{ id: ocid('domain', 0), name: 'Default', compartment: tenancy.id }],
    groups,
    dynamicGroups: dynamic_groups.map((it) => ({ ...it, rule: it.matching_rule })),
    users: users.map((it) => ({ ...it, groups: it.group_ids })),
    tagNamespaces: [],
  };
  return cisFiles(cisRows(live));
}
