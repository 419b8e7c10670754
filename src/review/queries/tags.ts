import type { Condition, Operand } from '../../core/language/ast.js';
import { formatCondition } from '../../core/language/format.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import { tagValues } from '../../core/tenancy/tags.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import { statementRow } from '../statement-rows.js';
import type { StatementRow } from '../types.js';
import type { Workspace } from '../workspace/workspace.js';
import { listRows, type Listing, type Scope } from './basis.js';
import type { TagFilter } from './filter-schemas.js';
import { hasPart, isOneOf } from './match.js';

/** One test of one tag in a `where` clause. */
interface TagTest {
  /** Whose tag it is, such as `target.resource` or `request.principal.group`. */
  tag_access_type: string;
  tag_namespace: string;
  tag_key: string;
  tag_operator: string;
  tag_values: string[];
  tag_condition: string;
}

export interface TagRow extends StatementRow, TagTest {
  /** The known groups or compartments that carry the tag, each as `name=value`. */
  tagged: string[];
}

const TAG_VARIABLE = /^(.+?)\.tag\.((?:\$\{[^{}]*\}|[^.])+)(?:\.(.+))?$/is;

/** A row for each test of a tag that a statement makes. */
export function searchTags(workspace: Workspace, filter: TagFilter & Scope): Listing<TagRow> {
  return listRows(workspace, filter, (tenancy, name) =>
    tenancy.statements.flatMap((statement) =>
      tagTests(statement, filter).map((test) => ({
        ...test,
        tagged: carriersOf(test, tenancy),
        ...statementRow(statement, name),
      })),
    ),
  );
}

/** The tests that each meet the whole filter. */
export function tagTests(statement: Statement, filter: TagFilter): TagTest[] {
  const condition = ruleOf(statement)?.condition;
  return (condition ? testsIn(condition) : []).filter(
    (test) =>
      hasPart(test.tag_access_type, filter.tag_access_type) &&
      hasPart(test.tag_namespace, filter.tag_namespace) &&
      hasPart(test.tag_key, filter.tag_key) &&
      hasPart(test.tag_values, filter.tag_value) &&
      isOneOf(test.tag_operator, filter.tag_operator),
  );
}

function testsIn(condition: Condition): TagTest[] {
  if ('conditions' in condition) return condition.conditions.flatMap(testsIn);
  if (condition.kind === 'unknown') return [];
  const [left, right]: Operand[][] =
    'left' in condition
      ? [condition.left, condition.right]
      : [
          [{ kind: 'variable', name: condition.variable }],
          'operands' in condition ? condition.operands : [],
        ];
  const against = (own: Operand[] = [], other: Operand[] = []): TagTest[] =>
    own.flatMap((operand) => {
      const parts = operand.kind === 'variable' && TAG_VARIABLE.exec(operand.name);
      if (!parts) return [];
      const [, type = '', tag_namespace = '', tag_key = ''] = parts;
      return {
        tag_access_type: type.toLowerCase(),
        tag_namespace,
        tag_key,
        tag_operator: condition.kind === 'compare' ? condition.operator : condition.kind,
        tag_values: other.map((it) => (it.kind === 'variable' ? it.name : it.value)),
        tag_condition: formatCondition(condition),
      };
    });
  return [...against(left, right), ...against(right, left)];
}

function carriersOf(test: TagTest, { tree, directory }: Tenancy): string[] {
  const { tag_access_type: type, tag_namespace, tag_key } = test;
  const groups = type.endsWith('.group') ? directory.groups.values() : [];
  return [...(type.endsWith('.compartment') ? tree.all : []), ...groups].flatMap((holder) =>
    tagValues([holder], `${tag_namespace}.${tag_key}`.toLowerCase()).map(
      (value) => `${'path' in holder ? holder.path : holder.key}=${value}`,
    ),
  );
}
