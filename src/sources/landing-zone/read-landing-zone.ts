import type { Origin } from '../../core/problem.js';
import type { Declarations } from '../../core/tenancy/declarations.js';
import { declare } from '../readers/roots.js';
import type { Unread } from '../types.js';
import { nameOf, readCompartments } from './compartments.js';
import { GROUP_SECTIONS, readDomains, readGroups, type Domains } from './groups.js';
import { field, isSection, sectionsOf, type Part } from './part.js';
import { readPolicies } from './policies.js';

/** The top-level keys that are read. */
export const LANDING_ZONE_SECTIONS: readonly string[] = [
  'policies_configuration',
  'compartments_configuration',
  'identity_domains_configuration',
  'tags_configuration',
  ...GROUP_SECTIONS,
];

export interface LandingZone {
  declarations: Declarations;
  unread: Unread[];
  /** For other files, whose groups may be in these domains. */
  domains: Domains;
  policyKeys: string[];
}

/**
 * Reads the inputs of Oracle's landing-zone modules, `{ policies_configuration, … }`. Any string
 * may hold symbols, and one symbol may stand for a whole list or mapping. The `id` of a compartment
 * is the `keyRef` of its key.
 */
export function readLandingZone(
  value: unknown,
  originOf: (path: (string | number)[]) => Origin,
): LandingZone {
  const unread: Unread[] = [];
  const root: Part = { value, path: [], reading: { originOf, unread } };
  for (const section of LANDING_ZONE_SECTIONS) isSection(field(root, section));

  const domains = readDomains(root);
  const policies = readPolicies(root);
  const declarations = declare({
    policies: [...policies.values()],
    compartments: readCompartments(root),
    tagNamespaces: readTagNamespaces(root),
    ...readGroups(root, domains),
  });
  return { declarations, unread, domains, policyKeys: [...policies.keys()] };
}

function readTagNamespaces(root: Part): Declarations['tagNamespaces'] {
  return sectionsOf(field(field(root, 'tags_configuration'), 'namespaces')).map(([key, entry]) => ({
    name: nameOf(key, entry),
    keys: sectionsOf(field(entry, 'tags')).map(([tagKey, tag]) => nameOf(tagKey, tag)),
  }));
}
