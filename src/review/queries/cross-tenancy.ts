import type { Define, Rule } from '../../core/language/ast.js';
import { placeOf } from '../../core/problem.js';
import { ANY_TENANCY_ALIAS } from '../../core/tenancy/principal-key.js';
import type { Statement } from '../../core/tenancy/types.js';
import { statementRow } from '../statement-rows.js';
import type { StatementRow } from '../types.js';
import type { Workspace } from '../workspace/workspace.js';
import { listRows, type Listing, type Scope } from './basis.js';
import type { CrossTenancyFilter } from './filter-schemas.js';
import { hasPart, isOneOf } from './match.js';

export interface AliasRow {
  alias: string;
  type: Define['type'];
  ocid: string;
  /** How many statements use it. An alias holds only in its own policy. */
  statement_count: number;
  policy_name: string;
  file?: string;
  line?: number;
}

export interface CrossTenancyRow extends StatementRow {
  direction: 'admit' | 'endorse';
  /** The alias of the other tenancy, or `any-tenancy`. */
  other_tenancy: string | null;
  /** Null for any tenancy, and for an alias that is not defined. */
  other_tenancy_ocid: string | null;
}

export function searchAliases(
  workspace: Workspace,
  filter: Pick<CrossTenancyFilter, 'alias'> & Scope,
): Listing<AliasRow> {
  return listRows(workspace, filter, ({ statements }) =>
    statements.flatMap((statement) => {
      const { syntax, policy, origin } = statement;
      if (syntax?.kind !== 'define' || !hasPart([syntax.alias, syntax.id], filter.alias)) return [];
      return {
        alias: syntax.alias,
        type: syntax.type,
        ocid: syntax.id,
        statement_count: policy.statements.filter((it) => it.defines.includes(statement)).length,
        policy_name: policy.name,
        ...placeOf(origin),
      };
    }),
  );
}

/** The statements that reach into another tenancy, or let one in. */
export function searchCrossTenancy(
  workspace: Workspace,
  filter: CrossTenancyFilter & Scope,
): Listing<CrossTenancyRow> {
  return listRows(workspace, filter, ({ statements }, name) =>
    statements.flatMap((statement) => {
      const { syntax } = statement;
      if (syntax?.kind !== 'admit' && syntax?.kind !== 'endorse') return [];
      const other = otherTenancy(syntax);
      const defines = definesOf(statement);
      const names = [other, ...defines.flatMap(({ alias, id }) => [alias, id])];
      // A statement about any tenancy is also about the one that was asked for.
      const concerned = other === ANY_TENANCY_ALIAS || hasPart(names, filter.alias);
      if (!concerned || !isOneOf(syntax.kind, filter.direction)) return [];
      const defined = defines.find((it) => it.type === 'tenancy' && isOneOf(other, it.alias));
      return {
        direction: syntax.kind,
        other_tenancy: other ?? null,
        other_tenancy_ocid: defined?.id ?? null,
        ...statementRow(statement, name),
      };
    }),
  );
}

function otherTenancy({ kind, of, location, action }: Rule): string | undefined {
  const places =
    kind === 'admit' ? [of] : [location, 'withLocation' in action && action.withLocation];
  const names = places.map((place) => {
    if (!place) return undefined;
    return place.kind === 'any-tenancy'
      ? ANY_TENANCY_ALIAS
      : 'alias' in place
        ? place.alias
        : undefined;
  });
  return names.find((name) => name !== undefined);
}

function definesOf({ defines }: Statement): Define[] {
  return defines.flatMap(({ syntax }) => (syntax?.kind === 'define' ? syntax : []));
}
