// The resolver's hints already name what was most likely meant.
import type { Rule } from '../../core/language/ast.js';
import { DEFAULT_DOMAIN } from '../../core/tenancy/principal-key.js';
import type { Statement, StatementProblem, Tenancy } from '../../core/tenancy/types.js';
import { reword, withLocation } from '../rewrite.js';

/** The statement with the name that the problem's hint offers. */
export function repairName(
  { text, grants }: Statement,
  rule: Rule,
  problem: StatementProblem,
  { directory }: Tenancy,
): string | undefined {
  const path = /[Ww]rite `(?:in )?compartment ([^`]+)`/.exec(problem.hint)?.[1]?.split(':');
  if (path) return withLocation(text, rule, { kind: 'compartment', path });
  const meant = /^Did you mean `([^`]+)`/.exec(problem.hint)?.[1];
  const wrong = /`([^`]+)`[^`]*$/.exec(problem.message)?.[1]?.toLowerCase();
  const { location, subject } = rule;
  if (!meant) return undefined;
  if (problem.rule === 'unknown-compartment' && location.kind === 'compartment') {
    const names = location.path.map((name) => (name.toLowerCase() === wrong ? meant : name));
    return withLocation(text, rule, { ...location, path: names });
  }
  if (problem.rule !== 'unknown-principal' || !('members' in subject)) return undefined;
  const index = grants.findIndex(({ grantee }) => !directory.groups.has(grantee.id));
  const member = subject.members[index];
  if (member?.kind !== 'name') return undefined;
  const [domain, ...rest] = meant.split('/');
  const name = rest.join('/');
  const written = member.domain === undefined && domain === DEFAULT_DOMAIN ? undefined : domain;
  const members = subject.members.with(index, { kind: 'name', domain: written, name });
  const edited = text.replace(member.name, () => name);
  return reword({ ...rule, subject: { ...subject, members } }, edited);
}
