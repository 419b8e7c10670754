import type { Overlay } from '../checks/types.js';
import { concat, unique, uniqueBy } from '../core/collections.js';
import type { Analysis } from './types.js';
import type { Site } from './workspace/site.js';

/** One overlay for several sites. Each row but a recommendation names its own. */
export function joinOverlays(
  parts: readonly { site: Site; overlay: Overlay }[],
): Analysis['overlay'] {
  const join = <T extends object>(rowsOf: (overlay: Overlay) => T[]): (T & { tenancy: string })[] =>
    concat(
      parts.map(({ site, overlay }) =>
        rowsOf(overlay).map((it) => ({ ...it, tenancy: site.name })),
      ),
    );
  const categories = unique(parts.flatMap(({ overlay }) => Object.keys(overlay.cleanup_items)));
  return {
    risk_scores: join((it) => it.risk_scores),
    policy_risk: join((it) => it.policy_risk),
    overlaps: join((it) => it.overlaps),
    consolidations: join((it) => it.consolidations),
    cleanup_items: Object.fromEntries(
      categories.map((name) => [name, join((it) => it.cleanup_items[name] ?? [])]),
    ) as Analysis['overlay']['cleanup_items'],
    recommendations: uniqueBy(
      parts.flatMap(({ overlay }) => overlay.recommendations),
      (it) => JSON.stringify(it),
    ),
    limits: join((it) => it.limits),
  };
}
