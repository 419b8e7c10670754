import { draftPolicy, locationFrom, replacePolicies } from '../checks/rewrite.js';
import { parseOpaquePermission } from '../core/catalog/opaque.js';
import { uniqueBy } from '../core/collections.js';
import type { Action, Condition, Rule, Subject } from '../core/language/ast.js';
import { formatStatement } from '../core/language/format.js';
import { isCompartmentVariable, USER_ID, USER_NAME } from '../core/logic/variables.js';
import type { Actor } from '../core/simulation/actor.js';
import { findActor } from '../core/simulation/find-actor.js';
import { findNeeds } from '../core/simulation/needs.js';
import { findPlace, simulate } from '../core/simulation/simulate.js';
import type { Scenario } from '../core/simulation/types.js';
import { DEFAULT_DOMAIN, MATCHED_RESOURCE } from '../core/tenancy/principal-key.js';
import { parsePrincipalKey } from '../core/tenancy/principal-key.js';
import type { Grantee, Tenancy } from '../core/tenancy/types.js';

interface Recipient {
  subject: Subject;
  /** What tells it from the others that the subject takes in. */
  pins: Condition[];
}

/**
 * The least statements that make a refused scenario pass, written for a policy attached to the
 * root. Undefined when it passes already, or when no grant can help, as under a deny.
 */
export function proposeGrant(tenancy: Tenancy, scenario: Scenario): string[] | undefined {
  const actor = findActor(tenancy, scenario.principal_key, scenario.member_of);
  const place = findPlace(tenancy, scenario.compartment_path);
  const operations = findNeeds(scenario, tenancy.catalog);
  if (typeof actor === 'string' || typeof place === 'string' || typeof operations === 'string') {
    return undefined;
  }
  const recipient = actor.missing ? undefined : recipientOf(tenancy, actor, scenario);
  if (!recipient || simulate(tenancy, scenario).result === 'YES') return undefined;

  const { root } = tenancy.tree;
  const conditions = [...recipient.pins, ...equalities(scenario, namesTarget)];
  const rule: Omit<Rule, 'action'> = {
    ...{ kind: 'local', effect: 'allow', subject: recipient.subject },
    location: locationFrom(root, place),
    condition: conditions.length > 1 ? { kind: 'all', conditions } : conditions[0],
  };
  return operations
    .flatMap(({ alternatives }) => alternatives)
    .map((needs) => simulate(tenancy, { ...scenario, permissions: [...needs] }).missing_permissions)
    .sort((a, b) => a.length - b.length)
    .map((missing) => actionsFor(missing).map((action) => formatStatement({ ...rule, action })))
    .find((texts) => passesWith(texts, tenancy, scenario));
}

function passesWith(texts: string[], tenancy: Tenancy, scenario: Scenario): boolean {
  const policy = draftPolicy(tenancy, { name: 'proposal', compartment: tenancy.tree.root }, texts);
  const checked_statements = scenario.checked_statements?.concat(
    policy.statements.map(({ id }) => id),
  );
  const granted = replacePolicies(tenancy, [], [policy]);
  return simulate(granted, { ...scenario, checked_statements }).result === 'YES';
}

/** A permission that the catalog cannot name is granted by its verb and type. */
function actionsFor(permissions: readonly string[]): Action[] {
  const named = permissions.filter((it) => !parseOpaquePermission(it));
  const levels = permissions.flatMap((it) => parseOpaquePermission(it) ?? []);
  return [
    ...(named.length > 0 ? [{ kind: 'permissions' as const, permissions: named }] : []),
    ...levels.map((level) => ({ kind: 'verb' as const, ...level })),
  ];
}

/** A group that the scenario names, else the user's smallest, else the one principal alone. */
function recipientOf(tenancy: Tenancy, actor: Actor, scenario: Scenario): Recipient | undefined {
  const { directory } = tenancy;
  const { user, grantees } = actor;
  if (grantees.some((it) => it.tenancy !== undefined)) return undefined;
  const size = ({ id }: Grantee): number => directory.membersOf(id).length;
  const own = (user?.groups ?? []).map((id) => directory.member(id));
  const [subject] = [...grantees, ...own.sort((a, b) => size(a) - size(b))].flatMap(subjectsOf);
  if (subject) return { subject, pins: [] };
  const pins = user
    ? [user.ocid ? equality(USER_ID, user.ocid) : equality(USER_NAME, user.name)]
    : equalities(scenario, (variable) => variable.startsWith('request.principal.'));
  return pins.length > 0 ? { subject: { kind: 'any-user' }, pins } : undefined;
}

function subjectsOf({ kind, key, name }: Grantee): Subject[] {
  if (kind === 'service') return [{ kind, names: [name] }];
  if (kind === 'resource' && key !== MATCHED_RESOURCE) return [{ kind, names: [name] }];
  if (kind !== 'group' && kind !== 'dynamic-group') return [];
  const { domain, byId } = parsePrincipalKey(key) ?? {};
  if (byId) return [{ kind, members: [{ kind: 'id', id: name }] }];
  const written = domain === DEFAULT_DOMAIN ? undefined : domain;
  return [{ kind, members: [{ kind: 'name', domain: written, name }] }];
}

/** Such as `target.bucket.name`: the grant then reaches that one resource. */
function namesTarget(variable: string): boolean {
  return /^target\.[\w-]+\.(name|id)$/.test(variable) && !isCompartmentVariable(variable);
}

function equalities(scenario: Scenario, wanted: (variable: string) => boolean): Condition[] {
  const entries = Object.entries(scenario.where_context ?? {});
  return uniqueBy(entries, ([variable]) => variable.toLowerCase()).flatMap(([variable, value]) => {
    // The language has no escapes, and a star could be read as a wildcard.
    const writable = typeof value === 'string' && /^[^'*\n]+$/.test(value);
    return writable && wanted(variable.toLowerCase()) ? [equality(variable, value)] : [];
  });
}

function equality(variable: string, value: string): Condition {
  return { kind: 'compare', variable, operator: '=', operands: [{ kind: 'string', value }] };
}
