import type { Catalog } from '../../core/catalog/types.js';
import { VERBS, type Verb } from '../../core/language/ast.js';
import { ALL_RESOURCES, levelOf } from '../../core/simulation/coverage.js';
import type { Grant } from '../../core/tenancy/types.js';

/** The highest verb that a grant amounts to. What cannot be told counts as `use`. */
export function verbOf({ action }: Grant, catalog: Catalog): Verb {
  if (action.kind === 'verb') return action.verb;
  if (action.kind !== 'permissions') return 'use';
  const levels = action.permissions.map((it) => levelOf(it, catalog) ?? 'use');
  return VERBS.findLast((verb) => levels.includes(verb)) ?? 'use';
}

export function changesThings(grant: Grant, catalog: Catalog): boolean {
  return ['use', 'manage'].includes(verbOf(grant, catalog));
}

export function isOnEverything({ action }: Grant): boolean {
  return action.kind === 'verb' && action.type === ALL_RESOURCES;
}
