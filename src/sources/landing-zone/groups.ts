import type { DeclaredGroup, DeclaredMembership } from '../../core/tenancy/declarations.js';
import { keyRef, nameOf, tagsOf } from './compartments.js';
import { field, itemsOf, placedText, placeOf, sectionsOf, textOf, type Part } from './part.js';

const CONFIGURATIONS = [
  ['groups_configuration', 'groups', 'group'],
  ['dynamic_groups_configuration', 'dynamic_groups', 'dynamic-group'],
  ['identity_domain_groups_configuration', 'groups', 'group'],
  ['identity_domain_dynamic_groups_configuration', 'dynamic_groups', 'dynamic-group'],
] as const;

export const GROUP_SECTIONS = CONFIGURATIONS.map(([section]) => section);

/** The name of each identity domain, by the symbol of its key. */
export type Domains = ReadonlyMap<string, string>;

export function readDomains(root: Part): Domains {
  const domains = field(field(root, 'identity_domains_configuration'), 'identity_domains');
  return new Map(
    sectionsOf(domains).map(([key, entry]) => [keyRef(key), nameOf(key, entry, 'display_name')]),
  );
}

export function readGroups(
  root: Part,
  domains: Domains,
): { groups: DeclaredGroup[]; memberships: DeclaredMembership[] } {
  const groups: DeclaredGroup[] = [];
  const memberships: DeclaredMembership[] = [];
  for (const [section, list, kind] of CONFIGURATIONS) {
    const configuration = field(root, section);
    for (const [key, entry] of sectionsOf(field(configuration, list))) {
      const domain = domainOf(entry, configuration, domains);
      const group = { domain, name: nameOf(key, entry) };
      const matchingRule = placedText(field(entry, 'matching_rule'));
      const tags = tagsOf(entry, configuration);
      groups.push({ kind, ids: [], ...group, tags, matchingRule, origin: placeOf(entry) });
      for (const member of itemsOf(field(entry, 'members'))) {
        const name = textOf(member);
        if (name === undefined) continue;
        memberships.push({ user: { domain, name }, group, origin: placeOf(member) });
      }
    }
  }
  return { groups, memberships };
}

/** A key from another file, or an OCID, does not tell the domain's name: it stays a symbol. */
function domainOf(entry: Part, configuration: Part, domains: Domains): string {
  const key =
    textOf(field(entry, 'identity_domain_id')) ??
    textOf(field(configuration, 'default_identity_domain_id'));
  if (key === undefined) return 'Default';
  return domains.get(keyRef(key)) ?? (key.toLowerCase() === 'default' ? 'Default' : keyRef(key));
}
