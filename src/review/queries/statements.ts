import { formatLocation, formatSubject } from '../../core/language/format.js';
import { FALSE } from '../../core/logic/formula.js';
import { InputError } from '../../core/problem.js';
import { coverageOf, permissionName } from '../../core/simulation/coverage.js';
import { unlistedPermission } from '../../core/simulation/needs.js';
import { reaches } from '../../core/simulation/scope.js';
import { contains } from '../../core/tenancy/compartment-tree.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import type { Compartment, Statement, Tenancy } from '../../core/tenancy/types.js';
import { statementRow } from '../statement-rows.js';
import type { StatementRow } from '../types.js';
import type { Workspace } from '../workspace/workspace.js';
import { listRows, type Listing, type Scope } from './basis.js';
import type { StatementFilter } from './filter-schemas.js';
import { anyOf, hasPart, isOneOf, listOf } from './match.js';
import { compartmentAt } from './names.js';
import { subjectTest } from './subject-filters.js';
import { tagTests } from './tags.js';

type Test = (statement: Statement) => boolean;

/** Throws an `InputError` if the filter names a principal or a compartment that does not exist. */
export function filterStatements(
  workspace: Workspace,
  filter: StatementFilter & Scope,
): Listing<StatementRow> {
  return listRows(workspace, filter, (tenancy, name) => {
    const tests = [subjectTest, placeTest, permissionTest].map((make) => make(tenancy, filter));
    const byTag = Object.entries(filter).some(
      ([key, value]) => key.startsWith('tag_') && listOf(value).length > 0,
    );
    return tenancy.statements
      .filter((statement) => tests.every((test) => test(statement)))
      .filter((statement) => !byTag || tagTests(statement, filter).length > 0)
      .flatMap((statement) => {
        const row = statementRow(statement, name);
        return readsAs(statement, row, filter) ? row : [];
      });
  });
}

/** The filters that need nothing but what is written. */
function readsAs(statement: Statement, row: StatementRow, filter: StatementFilter): boolean {
  const rule = ruleOf(statement);
  const isAt = (location: string): boolean =>
    isOneOf(location, 'tenancy')
      ? rule?.location.kind === 'tenancy'
      : hasPart(rule && formatLocation(rule.location), location);
  return (
    isOneOf(row.action.split(' '), filter.action) &&
    isOneOf(row.verb, filter.verb) &&
    hasPart(row.resource, filter.resource) &&
    hasPart(row.statement_text, filter.statement_text) &&
    hasPart(row.policy_name, filter.policy_name) &&
    hasPart(row.file, filter.file) &&
    anyOf(filter.location, isAt) &&
    isOneOf(row.subject_type, filter.subject_type) &&
    hasPart([rule && formatSubject(rule.subject), ...row.principal_keys], filter.subject) &&
    hasPart([row.conditions, /\swhere\s(.*)/is.exec(row.statement_text)?.[1]], filter.conditions) &&
    anyOf(filter.valid, (valid) => valid === row.valid)
  );
}

function placeTest(tenancy: Tenancy, filter: StatementFilter): Test {
  const places = listOf(filter.effective_path).map((path) => compartmentAt(tenancy, path));
  const attachments = listOf(filter.compartment_path).map(
    (path): ((it: Compartment) => boolean) => {
      if (isOneOf(path, 'ROOTONLY')) return (it) => it === tenancy.tree.root;
      if (!/^(root(\/|$)|ocid\d)/i.test(path)) return (it) => hasPart(it.path, path);
      const top = compartmentAt(tenancy, path);
      return (it) => contains(top, it);
    },
  );
  return ({ scope, policy }) =>
    anyOf(places, (place) => scope !== undefined && reaches(scope, place) !== FALSE) &&
    anyOf(attachments, (test) => test(policy.compartment));
}

/** A name that is no permission is looked for as a part of those that statements list. */
function permissionTest({ catalog, statements }: Tenancy, filter: StatementFilter): Test {
  const tests = listOf(filter.permission)
    .map(permissionName)
    .map((permission): Test => {
      const unlisted = unlistedPermission(permission, catalog);
      const test: Test = ({ syntax }) => {
        if (!syntax || syntax.kind === 'define') return false;
        if (!unlisted) return coverageOf(syntax, catalog).covers(permission) !== FALSE;
        return (
          syntax.action.kind === 'permissions' && hasPart(syntax.action.permissions, permission)
        );
      };
      if (unlisted && !statements.some(test)) throw new InputError({ message: unlisted });
      return test;
    });
  return (statement) => anyOf(tests, (test) => test(statement));
}
