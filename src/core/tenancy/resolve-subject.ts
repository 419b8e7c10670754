import type { Member, Rule } from '../language/ast.js';
import { mayEqual } from '../logic/value-test.js';
import { nearest } from '../nearest.js';
import { hasSymbol, symbol } from '../symbol.js';
import type { Directory } from './directory.js';
import { ADMINISTRATORS, ANY_TENANCY_ALIAS, shortPrincipal } from './principal-key.js';
import type { Grantee, StatementProblem, Tenancy } from './types.js';

export interface SubjectContext {
  directory: Directory;
  captured: Tenancy['captured'];
  alias: (type: 'tenancy' | 'group' | 'dynamic-group', name: string) => string | undefined;
  report: (problem: StatementProblem) => void;
}

/** Tenancies that were migrated to identity domains resolve a bare name here as well. */
const MIGRATED_DOMAIN = 'OracleIdentityCloudService';

export function resolveSubject({ subject, of }: Rule, context: SubjectContext): Grantee[] {
  const { directory, alias } = context;
  let tenancy: string | undefined;
  if (of?.kind === 'any-tenancy') tenancy = ANY_TENANCY_ALIAS;
  else if (of) tenancy = alias('tenancy', of.alias) ?? symbol(`tenancy ${of.alias}`);
  const { kind } = subject;
  if ('members' in subject) {
    return subject.members.map((member) => resolveMember(subject.kind, member, tenancy, context));
  }
  const names = 'names' in subject ? subject.names : ['text' in subject ? subject.text : kind];
  return names.map((name) => directory.grantee({ kind, name, tenancy }));
}

function resolveMember(
  kind: 'group' | 'dynamic-group',
  member: Member,
  tenancy: string | undefined,
  { directory, captured, alias, report }: SubjectContext,
): Grantee {
  const bare = member.kind === 'name' && member.domain === undefined ? member.name : undefined;
  const ocid = member.kind === 'id' ? member.id : bare && tenancy && alias(kind, bare);
  const { domain, name } = member.kind === 'name' ? member : { domain: undefined, name: '' };
  const grantee = directory.grantee({ kind, domain, name: ocid || name, byId: !!ocid, tenancy });
  const listed = kind === 'group' ? captured.groups : captured.dynamic_groups;
  if (tenancy || !listed || directory.groups.has(grantee.id)) return grantee;
  if (grantee.id === ADMINISTRATORS || hasSymbol(grantee.key)) return grantee;

  const migrated = bare && directory.grantee({ kind, domain: MIGRATED_DOMAIN, name: bare });
  const peers = [...directory.groups.values()].filter((group) => group.kind === kind);
  const excused =
    (migrated && directory.groups.has(migrated.id)) ||
    peers.some(({ key }) => hasSymbol(key) && mayEqual(key, grantee.key));
  if (!excused) {
    const close = nearest(
      grantee.name,
      peers.map((group) => group.name),
    );
    const meant = peers.find((group) => group.name === close);
    report({
      rule: 'unknown-principal',
      message: `The ${kind.replace('-', ' ')} \`${shortPrincipal(grantee.key).replace(/^(dynamic-)?group /, '')}\` does not exist.`,
      hint: meant
        ? `Did you mean \`${meant.domain}/${meant.name}\`?`
        : 'Create it in this change, or refresh the snapshot if it is new.',
    });
  }
  return grantee;
}
