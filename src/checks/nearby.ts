// The core looks at every grant of a principal for each question, and `any-user` is part of every
// principal. Asked about a tenancy cut down to the grants that can bear, it stays near-linear.
import { bearsOn } from '../core/access/classes.js';
import type { Catalog } from '../core/catalog/types.js';
import { groupBy, remember } from '../core/collections.js';
import { FALSE } from '../core/logic/formula.js';
import { OPEN, reduce } from '../core/logic/reduce.js';
import { PRINCIPAL_TYPE } from '../core/logic/variables.js';
import { coverageOf, type Coverage } from '../core/simulation/coverage.js';
import { principalFacts } from '../core/simulation/facts.js';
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
  return remember(applying, grantee.id, () => {
    const principal = principalOf(outline, { grantees: [grantee] });
    // Most grants to `any-user` ask for one type of principal, and so never bear on a group.
    const type = principalFacts(principal, true)(PRINCIPAL_TYPE) ?? OPEN;
    const fits = ({ condition }: Grant): boolean =>
      reduce(condition, (variable) => (variable === PRINCIPAL_TYPE ? type : OPEN)) !== FALSE;
    return principal.grants.map(({ grant }) => {
      const { id, kind } = grant.grantee;
      const grants = tenancy.grants.get(id) ?? [];
      return remember(own, `${principal.kind} ${id}`, () =>
        shelve(kind.startsWith('any-') ? grants.filter(fits) : grants, tenancy),
      );
    });
  });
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
