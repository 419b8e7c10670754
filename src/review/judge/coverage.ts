// A scenario or a guardrail is about the stacks nearest to its file. So a change can take a stack
// away from one without touching it: by moving that stack, or by adding another that lies nearer.
import type { Located } from '../../sources/types.js';
import type { Site } from '../workspace/site.js';
import { sitesFor } from '../workspace/targets.js';

/** The names of the sites that `old` is about before a change, and `now` is not once it is merged. */
export type LostSites = (old: Located<unknown>, now: Located<unknown>) => string[];

export function lostSitesIn(sites: readonly Site[]): LostSites {
  const before = sites.map((site) => site.previous ?? site);
  const after = sites.map((site) => ({ ...site, previous: undefined }));
  const exists = (site: Site): boolean => site.whole || site.stacks.length > 0;
  const lasting = new Set(after.filter(exists).map(({ name }) => name));
  return (old, now) => {
    if (old.tenancy !== undefined && old.tenancy === now.tenancy) return [];
    const covered = new Set(sitesFor(now, after).map(({ name }) => name));
    return sitesFor(old, before)
      .filter(exists)
      .map(({ name }) => name)
      .filter((name) => lasting.has(name) && !covered.has(name));
  };
}
