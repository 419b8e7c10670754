// Which tenancies a query looks at, and what its answer rests on.
import { describeProblem, InputError } from '../../core/problem.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import { isUnknown } from '../../core/tenancy/statement.js';
import type { Tenancy } from '../../core/tenancy/types.js';
import { snapshotInfo } from '../drift.js';
import { allGaps } from '../gaps.js';
import type { Analysis, InTenancy } from '../types.js';
import { tenancyOf, type Site } from '../workspace/site.js';
import { siteNamed } from '../workspace/targets.js';
import type { Workspace } from '../workspace/workspace.js';

export interface Scope {
  /** One stack or configured tenancy; all of them if absent. */
  tenancy?: string;
}

export interface Basis extends Pick<Analysis, 'gaps' | 'not_analysed' | 'snapshots' | 'tenancies'> {
  /** What else the answer may lack, in sentences. */
  caveats: string[];
}

export function sitesIn({ sites }: Workspace, { tenancy }: Scope): readonly Site[] {
  return tenancy === undefined ? sites : [siteNamed(tenancy, sites)];
}

function basisOf(
  { sources, config, now }: Workspace,
  sites: readonly Site[],
  caveats: string[] = [],
): Basis {
  return {
    ...allGaps(sources, config),
    caveats: [...missingPolicies(sites), ...caveats],
    snapshots: sites.flatMap((site) => snapshotInfo(site, config, now)),
    tenancies: sites.map(({ name }) => name),
  };
}

function missingPolicies(sites: readonly Site[]): string[] {
  const uncaptured = sites.filter(({ snapshot }) => snapshot && !snapshot.policies);
  if (uncaptured.length > 0) {
    return uncaptured.map(
      ({ name }) =>
        `The snapshot of \`${name}\` holds no policies, so only those in the files are known.`,
    );
  }
  const found = sites.some(({ snapshot, declared }) => snapshot ?? declared.policies.length > 0);
  return found ? [] : ['No policy was found.'];
}

/** For an answer about access, which a statement that does not parse may have changed. */
export function accessBasis(workspace: Workspace, sites: readonly Site[], path?: string): Basis {
  const unparsed = sites
    .flatMap((site) => tenancyOf(site).statements)
    .filter((statement) => !statement.syntax && !isUnknown(statement)).length;
  const caveat = `Statements that do not parse are not counted: ${unparsed}.`;
  return basisOf(workspace, sites, [...(unparsed > 0 ? [caveat] : []), ...unheardOf(path, sites)]);
}

/** Without a snapshot a misspelt compartment is no error, and has only what it inherits. */
function unheardOf(path: string | undefined, sites: readonly Site[]): string[] {
  if (path === undefined) return [];
  const heard = sites.map(tenancyOf).some(({ tree, statements }) => {
    const place = tree.find(path);
    return (
      place.known ||
      !place.parent ||
      statements.some(({ scope }) => scope && contains(place, scope))
    );
  });
  return heard ? [] : [`Nothing declares or names \`${path}\`. Check its spelling.`];
}

/** A tenancy that lacks what a question names has no answer. It is a mistake only if all do. */
export function askEach<T>(sites: readonly Site[], ask: (site: Site) => T): T[] {
  const refusals: InputError[] = [];
  const answers = sites.flatMap((site) => {
    try {
      return [ask(site)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (answers.length === 0 && refusals[0]) throw refusals[0];
  return answers;
}

/** Every gap is named. What is only not analysed fills the list up to this length. */
const MOST_UNREAD = 3;

/** Why the answer may be wrong, for formats that have no other place to say it. */
export function warningsOf({ gaps, not_analysed, caveats, snapshots }: Basis): string[] {
  const unread = [...gaps, ...not_analysed].map(describeProblem);
  const more = unread.splice(Math.max(gaps.length, MOST_UNREAD)).length;
  if (more > 0) unread.push(`${more} more not analysed, which \`analyze\` lists.`);
  return [
    ...unread.map((problem) => `The answer may be incomplete: ${problem}`),
    ...caveats,
    ...snapshots
      .filter(({ stale }) => stale)
      .map((it) => `The snapshot of \`${it.tenancy}\` is stale: it is from ${it.captured_at}.`),
  ];
}

export interface Listing<Row> extends Basis {
  rows: (Row & InTenancy)[];
}

/** @param needs a list that only a snapshot can make complete */
export function listRows<Row>(
  workspace: Workspace,
  scope: Scope,
  rowsOf: (tenancy: Tenancy, name: string) => Row[],
  needs?: keyof Tenancy['captured'],
): Listing<Row> {
  const sites = sitesIn(workspace, scope);
  const rows = askEach(sites, (site) =>
    rowsOf(tenancyOf(site), site.name).map((row) => ({ tenancy: site.name, ...row })),
  );
  const partial = needs && sites.some((site) => !tenancyOf(site).captured[needs]);
  const caveats = partial
    ? [`No snapshot holds the ${needs.replace('_', ' ')}, so only those in the files are known.`]
    : [];
  return { rows: rows.flat(), ...basisOf(workspace, sites, caveats) };
}
