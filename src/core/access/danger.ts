// Orders rows and picks examples. No verdict and no gate depends on these weights.
import type { Catalog } from '../catalog/types.js';
import { remember } from '../collections.js';
import { VERBS } from '../language/ast.js';
import type { Actor } from '../simulation/actor.js';
import { isShared } from '../simulation/actor.js';
import { isStandIn, levelOf } from '../simulation/coverage.js';
import { lineage } from '../tenancy/compartment-tree.js';
import type { Compartment } from '../tenancy/types.js';
import type { Access } from './types.js';

/** Permissions that lead to more permissions, or to secrets. */
const SENSITIVE: readonly [RegExp, number][] = [
  [/^POLICY_(CREATE|UPDATE|DELETE)$/, 100],
  [/^(GROUP|DYNAMIC_GROUP|IDENTITY_PROVIDER|DOMAIN|USER)_(?!INSPECT$|READ$)/, 50],
  [/^(SECRET_BUNDLE_READ|KEY_DECRYPT|INSTANCE_AGENT_COMMAND_CREATE|PAR_MANAGE)$/, 30],
  [/_DELETE$/, 12],
];

const weights = new WeakMap<Catalog, Map<string, number>>();

function weightOf(permission: string, catalog: Catalog): number {
  return remember(
    remember(weights, catalog, () => new Map()),
    permission,
    () => {
      const byLevel = 2 ** VERBS.indexOf(levelOf(permission, catalog) ?? 'manage');
      const sensitive = SENSITIVE.find(([pattern]) => pattern.test(permission))?.[1];
      return sensitive ?? (isStandIn(permission) ? byLevel * 0.9 : byLevel);
    },
  );
}

export function mostDangerous(permissions: readonly string[], catalog: Catalog): string {
  return permissions.reduce((a, b) => (weightOf(b, catalog) > weightOf(a, catalog) ? b : a));
}

export function dangerOf(
  row: Pick<Access, 'permissions' | 'condition' | 'users' | 'doubts'>,
  { grantees }: Actor,
  top: Compartment,
  catalog: Catalog,
): number {
  const { permissions, condition, users, doubts } = row;
  const factors = [
    weightOf(mostDangerous(permissions, catalog), catalog) + Math.log2(permissions.length),
    isShared(grantees[0]) ? 4 : 1,
    grantees[0]?.tenancy === undefined ? 1 : 2,
    grantees.length > 1 && !users ? 0.1 : 1,
    users === 0 ? 0.7 : 1 + Math.log10(users ?? 1) / 4,
    1 + 1 / lineage(top).length,
    condition ? 0.5 : 1,
    doubts.length > 0 ? 0.8 : 1,
  ];
  return Math.round(factors.reduce((product, factor) => product * factor, 10));
}
