import type { Catalog } from '../../core/catalog/types.js';
import { remember } from '../../core/collections.js';
import { sameData } from '../../core/same-data.js';
import { buildTenancy } from '../../core/tenancy/build.js';
import type { Declarations } from '../../core/tenancy/declarations.js';
import type { Snapshot } from '../../core/tenancy/snapshot.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import type { Stack } from '../../sources/types.js';
import { joinStacks } from './merge-stacks.js';

/** Stacks that are judged together, as one tenancy. */
export interface Site {
  name: string;
  /** Set when the config or a snapshot says that this is one tenancy, and no part of another. */
  whole: boolean;
  /** The config's paths for it, if it is one of the config's `tenancies`. */
  paths?: readonly string[];
  snapshot?: Snapshot;
  catalog: Catalog;
  stacks: readonly Stack[];
  declared: Declarations;
  /** The same site before the change. */
  previous?: Site;
}

export type SiteHead = Omit<Site, 'stacks' | 'declared' | 'previous'>;

/** The site as it is after the last of the sides. */
export function createSite(
  head: SiteHead,
  ...sides: [...(readonly Stack[])[], readonly Stack[]]
): Site {
  const sites: Site[] = [];
  for (const [index, declared] of joinStacks(sides).entries()) {
    sites.push({ ...head, stacks: sides[index] ?? [], declared, previous: sites.at(-1) });
  }
  return sites.reduce((_, last) => last);
}

const tenancies = new WeakMap<Site, Tenancy>();

/** Built on first use, since a change leaves most sites alone. */
export function tenancyOf(site: Site): Tenancy {
  return remember(tenancies, site, () => {
    const { snapshot, catalog, declared, previous } = site;
    return buildTenancy({ snapshot, catalog, declared, previous: previous && tenancyOf(previous) });
  });
}

/** Whether anything but the places of its declarations differs from before. */
export function hasChanged({ declared, previous }: Site): boolean {
  return previous !== undefined && !sameData(previous.declared, declared, 'origin');
}
