import { ADVISERS, STRATEGIES } from '../../checks/registry.js';
import { runChecks, type CheckResults } from '../../checks/run.js';
import type { Finding, Overlay, Skipped } from '../../checks/types.js';
import { diffAccess } from '../../core/access/diff.js';
import { groupBy } from '../../core/collections.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import { evenedOut } from '../rules.js';
import type { Delta, Review } from '../types.js';
import { tenancyOf, type Site } from '../workspace/site.js';
import type { Workspace } from '../workspace/workspace.js';
import { withEdits } from './edits.js';
import { compareFindings, newFinding, type ChangedFinding } from './findings.js';
import { newAdministrators, unseenEffects } from './identities.js';
import { judgedStatements } from './judged.js';
import { diffStatements } from './statements.js';

export interface SiteReview extends Pick<
  Review,
  'access' | 'statements' | 'overlaps' | 'cleanup' | 'not_analysed'
> {
  findings: ChangedFinding[];
  /** In the repository's files, on both sides. */
  existing: Finding[];
  risk: { before: number; after: number };
  skipped: Skipped[];
}

/** What a change does to one site. */
export function compareSite(site: Site, { config, strategies, now }: Workspace): SiteReview {
  const [before, after] = [tenancyOf(site.previous ?? site), tenancyOf(site)];
  const { access } = diffAccess(before, after);
  const judged = judgedStatements(before, after);
  // A caller's own strategy may read any part of the overlay.
  const builtIn = strategies.every((it) => STRATEGIES.includes(it));
  const needed = builtIn ? strategies.filter((it) => !ADVISERS.includes(it)) : strategies;
  const check = (tenancy: Tenancy): CheckResults & { tenancy: Tenancy } => ({
    tenancy,
    ...runChecks(needed, { tenancy, ...judged(tenancy), limits: config.limits, now }),
  });
  const [old, current] = [check(before), check(after)];
  const { changed, kept } = compareFindings(old, current, access);
  const statements = diffStatements(before, after);
  const inSite = <T>(items: readonly T[]): (T & { tenancy: string })[] =>
    items.map((it) => ({ ...it, tenancy: site.name }));
  const risk = ({ risk_scores }: Overlay): number =>
    risk_scores.reduce((sum, { score }) => sum + score, 0);
  return {
    access: inSite(withEdits(access, statements)),
    findings: inSite([...changed, ...newAdministrators(before, after).map(newFinding)]),
    not_analysed: unseenEffects(before, after),
    existing: kept.map(({ finding }) => finding).filter(({ file }) => file !== undefined),
    statements: inSite(statements),
    risk: { before: risk(old.overlay), after: risk(current.overlay) },
    overlaps: delta(
      old.overlay.overlaps,
      current.overlay.overlaps,
      (it) => it.kind + evenedOut(it.statement_text),
    ),
    cleanup: delta(
      cleanupOf(old.overlay),
      cleanupOf(current.overlay),
      (it) =>
        it.category + (it.statement_text ? evenedOut(it.statement_text) : it.name.toLowerCase()),
    ),
    skipped: current.skipped,
  };
}

function cleanupOf({ cleanup_items }: Overlay): Review['cleanup']['new'] {
  return Object.entries(cleanup_items).flatMap(([category, items]) =>
    items.map((item) => ({ ...item, category })),
  );
}

function delta<T>(before: readonly T[], after: readonly T[], keyOf: (item: T) => string): Delta<T> {
  const waiting = groupBy(before, keyOf);
  const added = after.filter((item) => waiting.get(keyOf(item))?.shift() === undefined);
  return { new: added, resolved: [...waiting.values()].flat() };
}
