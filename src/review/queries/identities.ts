import { runChecks } from '../../checks/run.js';
import { DEFAULT_LIMITS } from '../../checks/types.js';
import { unusedDynamicGroups } from '../../checks/unused-dynamic-groups.js';
import { compareText, unique } from '../../core/collections.js';
import { placeOf } from '../../core/problem.js';
import type { Tags } from '../../core/tenancy/declarations.js';
import { parsePrincipalKey } from '../../core/tenancy/principal-key.js';
import type { Group, Tenancy } from '../../core/tenancy/types.js';
import { storedUserName } from '../../core/tenancy/user-name.js';
import type { Workspace } from '../workspace/workspace.js';
import { listRows, type Listing, type Scope } from './basis.js';
import type { DynamicGroupFilter, GroupFilter, UserFilter } from './filter-schemas.js';
import { anyOf, hasPart, isOneOf, listOf } from './match.js';
import { keyOf, knownActor } from './names.js';

interface Identity {
  principal_key: string;
  domain_name: string | null;
  file?: string;
  line?: number;
}

export interface UserRow extends Identity {
  user_name: string;
  user_ocid: string | null;
  groups: string[];
}

interface AnyGroupRow extends Identity {
  tags: Tags;
  /** How many statements name it. */
  statement_count: number;
}

export interface GroupRow extends AnyGroupRow {
  group_name: string;
  group_ocid: string | null;
  /** Null without a snapshot that holds the users. */
  user_count: number | null;
}

export interface DynamicGroupRow extends AnyGroupRow {
  dynamic_group_name: string;
  dynamic_group_ocid: string | null;
  matching_rule: string | null;
  /** Null when no known statement names it, but not all statements are known. */
  in_use: boolean | null;
}

export function searchUsers(workspace: Workspace, filter: UserFilter & Scope): Listing<UserRow> {
  return listRows(workspace, filter, (tenancy) => findUsers(tenancy, filter), 'users');
}

export function searchGroups(workspace: Workspace, filter: GroupFilter & Scope): Listing<GroupRow> {
  return listRows(workspace, filter, (tenancy) => findGroups(tenancy, filter), 'groups');
}

export function searchDynamicGroups(
  workspace: Workspace,
  filter: DynamicGroupFilter & Scope,
): Listing<DynamicGroupRow> {
  return listRows(workspace, filter, (it) => findDynamicGroups(it, filter), 'dynamic_groups');
}

export function findUsers(tenancy: Tenancy, filter: UserFilter): UserRow[] {
  const { directory } = tenancy;
  const groups = listOf(filter.group).flatMap(
    (name) => knownActor(tenancy, keyOf({ name })).grantees,
  );
  const names = listOf(filter.search).flatMap((part) => [part, storedUserName(part)]);
  return [...directory.users.values()]
    .filter((user) => anyOf(groups, ({ id }) => user.groups.includes(id)))
    .filter(({ name, ocid }) => hasPart(name, names) && hasPart(ocid, filter.user_ocid))
    .map(({ key, name, ocid, groups, origin }) => ({
      principal_key: key,
      domain_name: parsePrincipalKey(key)?.domain ?? null,
      user_name: name,
      user_ocid: ocid ?? null,
      groups: groups.map((id) => directory.member(id).key).sort(compareText),
      ...placeOf(origin),
    }))
    .filter((row) => isOneOf(row.domain_name, filter.domain_name))
    .sort(byKey);
}

export function findGroups(tenancy: Tenancy, filter: GroupFilter): GroupRow[] {
  const { directory, captured } = tenancy;
  const members = listOf(filter.user).map(
    (name) => knownActor(tenancy, keyOf({ principal_type: 'user', name })).user,
  );
  return groupsOf(tenancy, 'group', filter)
    .filter(
      ({ name, ocids }) => hasPart(name, filter.group_name) && hasPart(ocids, filter.group_ocid),
    )
    .filter(({ id }) => anyOf(members, (user) => user?.groups.includes(id) === true))
    .map((group) => ({
      ...commonFields(group, tenancy),
      group_name: group.name,
      group_ocid: group.ocids[0] ?? null,
      user_count: captured.users ? directory.membersOf(group.id).length : null,
    }))
    .sort(byKey);
}

export function findDynamicGroups(tenancy: Tenancy, filter: DynamicGroupFilter): DynamicGroupRow[] {
  const context = {
    tenancy,
    statements: tenancy.statements,
    limits: DEFAULT_LIMITS,
    now: new Date(),
  };
  const { overlay, skipped } = runChecks([unusedDynamicGroups], context);
  const unused = new Set(overlay.cleanup_items.unused_dynamic_groups.map(({ name }) => name));
  return groupsOf(tenancy, 'dynamic-group', filter)
    .filter(({ name }) => hasPart(name, filter.dynamic_group_name))
    .filter(({ ocids }) => hasPart(ocids, filter.dynamic_group_ocid))
    .filter(({ matchingRule }) => hasPart(matchingRule?.text, filter.matching_rule))
    .map((group) => ({
      ...commonFields(group, tenancy),
      dynamic_group_name: group.name,
      dynamic_group_ocid: group.ocids[0] ?? null,
      matching_rule: group.matchingRule?.text ?? null,
      in_use: tenancy.grants.has(group.id) || (skipped.length > 0 ? null : !unused.has(group.key)),
    }))
    .filter(({ in_use }) => anyOf(filter.in_use, (wanted) => wanted === in_use))
    .sort(byKey);
}

/** Where no snapshot lists them, a group that a statement names is taken to exist. */
function groupsOf(
  tenancy: Tenancy,
  kind: Group['kind'],
  { domain_name }: Pick<GroupFilter, 'domain_name'>,
): Group[] {
  const { directory, captured, grants } = tenancy;
  const listed = kind === 'group' ? captured.groups : captured.dynamic_groups;
  const named = (listed ? [] : [...grants.values()]).flatMap(([grant]): Group[] => {
    if (grant?.grantee.kind !== kind || grant.grantee.tenancy) return [];
    const { id, key, name } = grant.grantee;
    const { domain = '', byId } = parsePrincipalKey(key) ?? {};
    const ocids = byId ? [name] : [];
    return directory.groups.has(id) ? [] : [{ kind, id, key, domain, name, ocids, tags: {} }];
  });
  return [...directory.groups.values(), ...named].filter(
    (group) => group.kind === kind && isOneOf(group.domain, domain_name),
  );
}

function commonFields({ id, key, domain, tags, origin }: Group, { grants }: Tenancy): AnyGroupRow {
  const statements = unique((grants.get(id) ?? []).map(({ statement }) => statement));
  // The built-in grant and the snapshot's copy of it are one statement.
  const builtIn = statements.filter(({ policy }) => policy.builtIn).length;
  return {
    principal_key: key,
    domain_name: domain || null,
    tags,
    statement_count: statements.length - Math.max(0, builtIn - 1),
    ...placeOf(origin),
  };
}

function byKey(a: Identity, b: Identity): number {
  return compareText(a.principal_key, b.principal_key);
}
