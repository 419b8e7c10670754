/** What `--only` can name, and the lists that each fills. */
export const PARTS = {
  compartments: ['compartments'],
  policies: ['policies'],
  identities: ['domains', 'groups', 'dynamic_groups', 'users'],
  tag_namespaces: ['tag_namespaces'],
} as const;

export type Part = keyof typeof PARTS;

export const PART_NAMES = Object.keys(PARTS) as Part[];
