import { groupBy, uniqueBy } from '../../core/collections.js';
import type { Rule, Subject } from '../../core/language/ast.js';
import { formatSubject } from '../../core/language/format.js';
import { ruleOf } from '../../core/tenancy/statement.js';
import type { Statement, Tenancy } from '../../core/tenancy/types.js';
import { meansTheSame, reword } from '../rewrite.js';

/** Statements that one text can stand for. */
export interface Merger {
  statements: Statement[];
  text: string;
}

/** A longer list of subjects is hard to review. */
const MOST_MERGED = 20;

/** It is valid, certain to exist, and needs no `define`, so its text can go to another policy. */
export function isPortable(statement: Statement): boolean {
  const { syntax, problems, when, defines, policy, grants } = statement;
  const plain = problems.length + when.length + defines.length === 0;
  return plain && syntax?.kind === 'local' && grants.length > 0 && !policy.builtIn;
}

/** The repository's policies and those that only the tenancy holds never trade statements. */
export function shelfOf({ origin, compartment }: Statement['policy']): string {
  return `${origin ? 'repository' : 'tenancy'} ${compartment.id}`;
}

/** Statements attached to one compartment that differ only in whom they name. Each is proved. */
export function findMergers(tenancy: Tenancy, statements: readonly Statement[]): Merger[] {
  const alike = groupBy(statements.filter(isPortable), mergeKey);
  alike.delete(undefined);
  return [...alike.values()].flatMap((group) => {
    const mergers: Merger[] = [];
    for (let start = 0; start < group.length - 1; start += MOST_MERGED) {
      const merger = merge(group.slice(start, start + MOST_MERGED), tenancy);
      if (merger) mergers.push(merger);
    }
    return mergers;
  });
}

function mergeKey(statement: Statement): string | undefined {
  const [grant] = statement.grants;
  const form = formOf(ruleOf(statement)?.subject);
  const meaning = grant?.key.slice(grant.grantee.id.length);
  return form && `${shelfOf(statement.policy)} ${form} ${meaning}`;
}

/** Oracle shows no list that mixes names with OCIDs. */
function formOf(subject: Subject | undefined): string | undefined {
  if (subject?.kind === 'service') return subject.kind;
  if (!subject || !('members' in subject)) return undefined;
  const [form, ...others] = uniqueBy(subject.members, ({ kind }) => kind);
  return others.length === 0 ? `${subject.kind} ${form?.kind}` : undefined;
}

function merge(statements: Statement[], tenancy: Tenancy): Merger | undefined {
  const [first] = statements;
  const rules = statements.flatMap((statement) => ruleOf(statement) ?? []);
  const [rule] = rules;
  if (!first || !rule) return undefined;
  const subject = joinSubjects(rule, rules);
  const edited = first.text.replace(/(?<=^\s*\w+\s).*?(?=\sto\s)/is, () => formatSubject(subject));
  const text = reword({ ...rule, subject }, edited);
  const proved = meansTheSame(text, first.policy.compartment, statements, tenancy);
  return proved ? { statements, text } : undefined;
}

function joinSubjects({ subject: first }: Rule, rules: readonly Rule[]): Subject {
  const once = <T>(items: T[]): T[] => uniqueBy(items, (it) => JSON.stringify(it).toLowerCase());
  if ('members' in first) {
    const members = rules.flatMap(({ subject }) => ('members' in subject ? subject.members : []));
    return { ...first, members: once(members) };
  }
  const names = rules.flatMap(({ subject }) => ('names' in subject ? subject.names : []));
  return { kind: 'service', names: once(names) };
}
