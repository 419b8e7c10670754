// The filters that ask whom a statement is for.
import { principalOf } from '../../core/simulation/principal.js';
import { resolveSubject } from '../../core/tenancy/resolve-subject.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import type { StatementFilter } from './filter-schemas.js';
import { findDynamicGroups, findGroups, findUsers } from './identities.js';
import { listOf } from './match.js';
import { actorNamed, keyOf, knownActor } from './names.js';

type Test = (statement: Statement) => boolean;
type Named =
  | string
  | {
      domain_name?: string | null;
      group_name?: string;
      dynamic_group_name?: string;
      user_name?: string;
    };

export function subjectTest(tenancy: Tenancy, filter: StatementFilter): Test {
  const tests = [
    appliesTo(tenancy, filter),
    ...wantedGroups(tenancy, filter).map(
      (ids): Test =>
        (statement) =>
          granteesOf(statement, tenancy).some((id) => ids.has(id)),
    ),
  ];
  return (statement) => tests.every((test) => test(statement));
}

function appliesTo(tenancy: Tenancy, filter: StatementFilter): Test {
  const keys = [
    ...[filter.principal_key, filter.principal_keys].flatMap((it) => listOf(it)),
    ...[filter.principal, filter.principals].flatMap((it) => listOf(it).map(keyOf)),
  ];
  const applicable = new Set(
    keys
      .flatMap((key) => principalOf(tenancy, knownActor(tenancy, key)).grants)
      .map(({ grant }) => grant.statement),
  );
  return (statement) => keys.length === 0 || applicable.has(statement);
}

/** For each field that is given, the ids of the groups of which a statement must name one. */
function wantedGroups(tenancy: Tenancy, filter: StatementFilter): Set<string>[] {
  const exact = (principal_type: string, given: readonly Named[]): string[] | undefined => {
    if (given.length === 0) return undefined;
    return given.flatMap((one) => {
      const parts =
        typeof one === 'string'
          ? { name: one }
          : { ...one, name: one.group_name ?? one.dynamic_group_name ?? one.user_name };
      const key = keyOf({ principal_type, ...parts });
      if (principal_type === 'user') return knownActor(tenancy, key).user?.groups ?? [];
      return actorNamed(tenancy, key).grantees.map(({ id }) => id);
    });
  };
  const { search_groups, search_dynamic_groups, search_users } = filter;
  return [
    exact('group', listOf(filter.exact_groups)),
    exact('dynamic-group', listOf(filter.exact_dynamic_groups)),
    exact('user', listOf(filter.exact_users)),
    search_groups && findGroups(tenancy, search_groups).map((it) => it.principal_key),
    search_dynamic_groups &&
      findDynamicGroups(tenancy, search_dynamic_groups).map((it) => it.principal_key),
    search_users && findUsers(tenancy, search_users).flatMap((it) => it.groups),
  ].flatMap((keys) => (keys ? [new Set(keys.map((key) => key.toLowerCase()))] : []));
}

/** A statement whose location is invalid grants nothing, but it still names someone. */
function granteesOf({ grants, syntax }: Statement, { directory, captured }: Tenancy): string[] {
  if (grants.length > 0 || !syntax || syntax.kind === 'define')
    return grants.map(({ grantee }) => grantee.id);
  const context = { directory, captured, alias: () => undefined, report: () => undefined };
  return resolveSubject(syntax, context).map(({ id }) => id);
}
