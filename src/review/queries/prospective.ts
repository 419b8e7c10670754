// What-if statements, which count as if a pull request had added them.
import { groupBy } from '../../core/collections.js';
import { InputError } from '../../core/problem.js';
import { findPlace } from '../../core/simulation/simulate.js';
import { ROOT } from '../../core/tenancy/compartment-tree.js';
import type { DeclaredPolicy } from '../../core/tenancy/declarations.js';
import { compare } from '../compare/compare.js';
import { statementRow } from '../statement-rows.js';
import type { Review, StatementRow } from '../types.js';
import { whatIfChange } from '../workspace/change.js';
import { createSite, tenancyOf, type Site } from '../workspace/site.js';
import { siteNamed } from '../workspace/targets.js';
import { withPolicies, type Workspace } from '../workspace/workspace.js';
import type { Scope } from './basis.js';

export interface Prospective extends Scope {
  internal_id: string;
  statement_text: string;
  /** Where its policy is attached; the root if absent. */
  compartment_path?: string;
  /** Statements of one name and compartment are one policy, and so share its aliases. */
  policy_name?: string;
  description?: string;
}

/** Among several stacks, a statement that names none starts a stack of this name. */
const OWN_STACK = '(prospective)';

/** Each site's `previous` is as it was. Throws an `InputError` if a statement's tenancy is unclear. */
export function withProspective(
  workspace: Workspace,
  statements: readonly Prospective[],
): Workspace {
  const [first, second] = workspace.sites;
  const loose = second && workspace.sites.every(({ whole }) => !whole);
  const sites = [...workspace.sites];
  if (first && loose && statements.some(({ tenancy }) => tenancy === undefined)) {
    sites.push(createSite({ name: OWN_STACK, whole: false, catalog: first.catalog }, []));
  }
  const bySite = groupBy(statements, ({ tenancy }): Site | undefined => {
    if (tenancy !== undefined) return siteNamed(tenancy, workspace.sites);
    if (loose || !second) return sites.at(-1);
    const hint = `Set \`tenancy\` to one of ${sites.map(({ name }) => `\`${name}\``).join(', ')}.`;
    throw new InputError({ message: 'The statement could be for any of several tenancies.', hint });
  });
  const added = (site: Site): readonly Site[] => {
    const own = bySite.get(site);
    return withPolicies({ ...workspace, sites: [site] }, policiesOf(own ?? []), own ? [site] : [])
      .sites;
  };
  return { ...workspace, sites: sites.flatMap(added) };
}

/** @param whatIf what `withProspective` made of these statements */
export function prospectiveRows(
  whatIf: Workspace,
  statements: readonly Prospective[],
): StatementRow[] {
  const ids = statements.map(({ internal_id }) => internal_id);
  const rows = whatIf.sites.flatMap((site) => {
    const tenancy = tenancyOf(site);
    return tenancy.statements
      .filter(({ id }) => ids.includes(id))
      .map((statement) => {
        const row = statementRow(statement, site.name);
        // A tenancy reports a missing compartment once for a whole policy.
        const place = findPlace(tenancy, row.compartment_path);
        const unplaced = row.valid && typeof place === 'string';
        return unplaced ? { ...row, valid: false, invalid_reasons: [place] } : row;
      });
  });
  return rows.sort((a, b) => ids.indexOf(a.internal_id) - ids.indexOf(b.internal_id));
}

/** The review that a pull request with these statements would get. */
export function reviewProspective(whatIf: Workspace): Review {
  return compare(whatIfChange(whatIf));
}

function policiesOf(statements: readonly Prospective[]): DeclaredPolicy[] {
  const policies = statements.map((statement) => {
    const { internal_id: id, statement_text: text, policy_name, description } = statement;
    const origin = { file: id, line: 1 };
    // No real policy has such a name, so none is replaced.
    const name = `[Prospective] ${policy_name ?? description ?? 'what-if'}`;
    const compartment = statement.compartment_path ?? ROOT;
    return { name, compartment, origin, statements: [{ id, text, origin }] };
  });
  const alike = groupBy(policies, ({ name, compartment }) =>
    `${name}\n${compartment}`.toLowerCase(),
  );
  return [...alike.values()].flatMap((group) =>
    group
      .slice(0, 1)
      .map((first) => ({ ...first, statements: group.flatMap((it) => it.statements) })),
  );
}
