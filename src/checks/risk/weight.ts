import type { Catalog } from '../../core/catalog/types.js';
import { remember } from '../../core/collections.js';
import type { Verb } from '../../core/language/ast.js';
import { levelOf, levelsOf } from '../../core/simulation/coverage.js';

const VERB_WEIGHTS: Record<Verb, number> = { inspect: 1, read: 5, use: 50, manage: 100 };

/** Beyond `inspect`, these lead to more access or to secrets. */
const SENSITIVE_TYPES = [
  'policies',
  'users',
  'groups',
  'dynamic-groups',
  'domains',
  'identity-providers',
  'secret-bundles',
];
const SENSITIVE_FACTOR = 10;

const weights = new WeakMap<Catalog, (permission: string) => number>();

/** A permission weighs the same through whichever type it comes, so a family outweighs its parts. */
export function weigh(permissions: Iterable<string>, catalog: Catalog): number {
  const weightOf = remember(weights, catalog, () => weightsIn(catalog));
  let total = 0;
  for (const name of permissions) total += weightOf(name);
  return total;
}

function weightsIn(catalog: Catalog): (permission: string) => number {
  const sensitive = new Set(SENSITIVE_TYPES.flatMap((type) => [...levelsOf(type, catalog).keys()]));
  return (permission) => {
    const level = levelOf(permission, catalog) ?? 'manage';
    const factor = level !== 'inspect' && sensitive.has(permission) ? SENSITIVE_FACTOR : 1;
    return VERB_WEIGHTS[level] * factor;
  };
}
