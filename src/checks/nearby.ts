// The core looks at every grant of a principal for each question, and `any-user` is part of every
// principal. Asked about a tenancy cut down to the grants that can bear, it stays near-linear.
import { bearsOn } from '../core/access/classes.js';
import type { Catalog } from '../core/catalog/types.js';
import { groupBy, remember } from '../core/collections.js';
import { coverageOf, type Coverage } from '../core/simulation/coverage.js';
import { principalOf } from '../core/simulation/principal.js';
import { hasSymbol } from '../core/symbol.js';
import { lineage } from '../core/tenancy/compartment-tree.js';
import type { Compartment, Grant, Grantee, Tenancy } from '../core/tenancy/types.js';

/** One grantee's grants, by the id of their scope and then by what they cover. */
type Shelves = Map<string, Map<Coverage, Grant[]>>;

interface Index {
  /** The tenancy with one grant for each grantee: enough to learn whom a principal counts as. */
  outline: Tenancy;
  own: Map<string, Shelves>;
  /** Those of every grantee that one counts as. */
  applying: Map<string, Shelves[]>;
}

const UNPLACED = '';
const indexes = new WeakMap<Tenancy, Index>();
const lists = new WeakMap<Coverage, readonly string[]>();

/** Equal actions give the same list, and the core keeps what it learns of a list. */
export function permissionsOf(grant: Grant, catalog: Catalog): readonly string[] {
  const coverage = coverageOf(grant, catalog);
  return remember(lists, coverage, () => [...coverage.permissions]);
}

/** Every other grant that may apply to this one's grantee, at its scope, for a permission of it. */
export function nearbyGrants(grant: Grant, tenancy: Tenancy): Grant[] {
  const bears = bearsOn(permissionsOf(grant, tenancy.catalog), tenancy.catalog);
  const anywhere = scopeKey(grant.scope) === UNPLACED;
  const scopes = [UNPLACED, ...lineage(grant.scope).map(({ id }) => id)];
  const found: Grant[] = [];
  for (const shelves of shelvesFor(grant.grantee, tenancy)) {
    for (const key of anywhere ? shelves.keys() : scopes) {
      shelves.get(key)?.forEach((grants) => {
        if (!grants[0] || !bears(grants[0])) return;
        for (const other of grants) if (other !== grant) found.push(other);
      });
    }
  }
  return found;
}

/** The same compartments and groups, with no grants but these. */
export function withOnly(tenancy: Tenancy, kept: readonly Grant[]): Tenancy {
  const grants = groupBy(kept, ({ grantee }) => grantee.id);
  return { ...tenancy, grants, symbolicGrantees: [...grants.keys()].filter(hasSymbol) };
}

function shelvesFor(grantee: Grantee, tenancy: Tenancy): Shelves[] {
  const { outline, own, applying } = remember(indexes, tenancy, () => {
    const firsts = [...tenancy.grants.values()].flatMap((grants) => grants[0] ?? []);
    return { outline: withOnly(tenancy, firsts), own: new Map(), applying: new Map() };
  });
  return remember(applying, grantee.id, () =>
    principalOf(outline, { grantees: [grantee] }).grants.map(({ grant }) => {
      const { id } = grant.grantee;
      return remember(own, id, () => shelve(tenancy.grants.get(id) ?? [], tenancy));
    }),
  );
}

function shelve(grants: readonly Grant[], { catalog }: Tenancy): Shelves {
  const shelves: Shelves = new Map();
  for (const grant of grants) {
    const shelf = remember(shelves, scopeKey(grant.scope), () => new Map());
    remember(shelf, coverageOf(grant, catalog), () => []).push(grant);
  }
  return shelves;
}

function scopeKey(scope: Compartment): string {
  return lineage(scope).some(({ floating }) => floating) ? UNPLACED : scope.id;
}
