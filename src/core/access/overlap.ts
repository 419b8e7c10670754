import { unique } from '../collections.js';
import { compileCondition } from '../logic/compile.js';
import { and, FALSE, not, or, TRUE, type Formula } from '../logic/formula.js';
import { reduce } from '../logic/reduce.js';
import { implies, isPossible } from '../logic/solve.js';
import type { Actor } from '../simulation/actor.js';
import { coverageOf } from '../simulation/coverage.js';
import { decide, type Viewpoint } from '../simulation/decide.js';
import { subtreeFacts, withPermission } from '../simulation/facts.js';
import { principalOf, type Reach } from '../simulation/principal.js';
import { ADMINISTRATORS } from '../tenancy/principal-key.js';
import type { Compartment, Grant, Statement, Tenancy } from '../tenancy/types.js';
import { permissionClasses } from './classes.js';
import { actorsFor } from './leads.js';
import { viewpointOf } from './views.js';

export interface StatementOverlap {
  statement: Statement;
  /** All but `always-true` mean that removing the statement changes nothing. */
  kind: 'redundant' | 'cancelled' | 'never-true' | 'always-true';
  /** The statements that make it so. */
  evidence: Statement[];
}

/** Why a grant adds nothing for one class of permissions. With no evidence, it never applies. */
type Cover = Grant[];

/**
 * The statements, among those given, that do nothing or whose condition does nothing. All that
 * are found can be removed together, so of two equal statements only the later is named.
 */
export function findOverlaps(
  tenancy: Tenancy,
  statements: readonly Statement[],
): StatementOverlap[] {
  const spare = new Set<Statement>();
  const found: StatementOverlap[] = [];
  for (const statement of statements.toReversed()) {
    if (statement.grants.length === 0 || statement.policy.builtIn) continue;
    const covers = coversOf(statement, tenancy, spare);
    if (covers) {
      spare.add(statement);
      const evidence = unique(covers.flat().map((grant) => grant.statement));
      found.push({ statement, kind: kindOf(statement, covers.flat()), evidence });
    } else if (isAlwaysTrue(statement, tenancy)) {
      found.push({ statement, kind: 'always-true', evidence: [] });
    }
  }
  return found.reverse();
}

function kindOf({ grants }: Statement, covers: readonly Grant[]): StatementOverlap['kind'] {
  if (covers.length === 0) return 'never-true';
  return covers.every(({ effect }) => effect !== grants[0]?.effect) ? 'cancelled' : 'redundant';
}

function coversOf(
  statement: Statement,
  tenancy: Tenancy,
  spare: ReadonlySet<Statement>,
): Cover[] | undefined {
  const covers: Cover[] = [];
  for (const grant of statement.grants) {
    // Such a deny is never enforced, which is a finding of another kind.
    if (grant.effect === 'deny' && grant.grantee.id === ADMINISTRATORS) return undefined;
    const counts = ({ grant: other }: Reach): boolean =>
      other === grant || (other.statement !== statement && !spare.has(other.statement));
    const [first] = coverageOf(grant, tenancy.catalog).permissions;
    for (const actor of actorsFor(grant, tenancy)) {
      const whole = viewOf(actor, grant.scope, tenancy);
      const view = { ...whole, grants: whole.grants.filter(counts) };
      // Most statements are needed, and their first permission shows it.
      if (first === undefined || !coverOf(grant, view, first)) return undefined;
      for (const permission of samplesOf(grant, view)) {
        const cover = coverOf(grant, view, permission);
        if (!cover) return undefined;
        covers.push(cover);
      }
    }
  }
  return covers;
}

function coverOf(grant: Grant, view: Viewpoint, permission: string): Cover | undefined {
  const { effects } = decide(view, permission);
  const own = effects.get(grant) ?? FALSE;
  if (!isPossible(own)) return [];
  const others = [...effects].filter(
    ([it]) => it !== grant && (grant.effect === 'allow' || it.effect === 'deny'),
  );
  if (others.length === 0 || !implies(own, or(others.map(([, when]) => when)))) return undefined;
  const denies = others.filter(([{ effect }]) => effect === 'deny');
  const single = [...denies, ...others].find(([, when]) => implies(own, when));
  return (single ? [single] : others.filter(([, when]) => isPossible(and([own, when])))).map(
    ([it]) => it,
  );
}

function isAlwaysTrue({ syntax, grants }: Statement, tenancy: Tenancy): boolean {
  if (!syntax || syntax.kind === 'define' || !syntax.condition) return false;
  const condition = compileCondition(syntax.condition, syntax.effect);
  return grants.every((grant) => {
    const view = {
      ...viewOf({ grantees: [grant.grantee] }, grant.scope, tenancy),
      grants: [{ grant, when: TRUE }],
    };
    const at = (permission: string): Formula =>
      reduce(condition, withPermission(view.facts, permission, view.catalog));
    return samplesOf(grant, view).every((permission) => !isPossible(not(at(permission))));
  });
}

/** Tags can be taken off, so a statement that depends on one is judged as if it were not there. */
function viewOf(actor: Actor, scope: Compartment, tenancy: Tenancy): Viewpoint {
  const principal = principalOf(tenancy, actor);
  const untagged = {
    ...principal,
    groups: principal.groups.map((group) => ({ ...group, tags: {} })),
  };
  return viewpointOf(tenancy, untagged, scope, [
    subtreeFacts({ ...scope, tags: {}, parent: undefined }),
  ]);
}

function samplesOf(grant: Grant, view: Viewpoint): string[] {
  const permissions = [...coverageOf(grant, view.catalog).permissions];
  const classes = permissionClasses(
    permissions,
    view.grants.map((it) => it.grant),
    view.catalog,
  );
  return classes.flatMap((members) => members.slice(0, 1));
}
