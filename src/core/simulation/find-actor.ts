import { nearest } from '../nearest.js';
import { hasSymbol } from '../symbol.js';
import { userId } from '../tenancy/directory.js';
import { ADMINISTRATORS, parsePrincipalKey, principalKey } from '../tenancy/principal-key.js';
import type { PrincipalName } from '../tenancy/principal-key.js';
import type { Grantee, Tenancy, User } from '../tenancy/types.js';
import type { Actor } from './actor.js';

export interface NamedActor extends Actor {
  /** Set when the tenancy has no such user or group, so that a refusal would prove nothing. */
  missing?: string;
}

/** The actor that principal keys name, or why they name none. */
export function findActor(
  tenancy: Tenancy,
  key: string,
  memberOf: readonly string[] = [],
): NamedActor | string {
  const grantees: Grantee[] = [];
  let user: User | undefined;
  let missing: string | undefined;
  for (const [index, text] of [key, ...memberOf].entries()) {
    const name = parsePrincipalKey(text);
    if (!name || (name.kind === 'user' && index > 0)) {
      return `\`${text}\` is not ${name ? 'a group' : 'a principal key'}. Write it as \`group:Default/Admins\`.`;
    }
    if (name.kind === 'user') {
      const listed = tenancy.directory.user(name);
      // The name as typed may be a whole e-mail address, which a snapshot does not hold.
      user = listed ? { ...listed, name: name.byId ? listed.name : name.name } : newUser(name);
      if (!listed && memberOf.length === 0) missing = missingUser(tenancy, text);
    } else {
      const grantee = tenancy.directory.grantee({ ...name, kind: name.kind });
      grantees.push(grantee);
      missing ??= missingGroup(tenancy, grantee);
    }
  }
  return { user, grantees, missing };
}

function newUser(name: PrincipalName): User {
  const key = principalKey(name);
  const id = name.byId ? key.toLowerCase() : userId(name.domain, name.name);
  return { id, key, name: name.name, ocid: name.byId ? name.name : undefined, groups: [] };
}

function missingUser({ captured }: Tenancy, key: string): string {
  return captured.users
    ? `The snapshot has no user \`${key}\`. Check the name, or list the groups in \`member_of\`.`
    : `The groups of \`${key}\` are not known. List them in \`member_of\`, or give a snapshot with users.`;
}

function missingGroup(
  tenancy: Tenancy,
  { kind, id, key, tenancy: home }: Grantee,
): string | undefined {
  const { captured, directory, grants } = tenancy;
  const listed =
    kind === 'group' ? captured.groups : kind === 'dynamic-group' && captured.dynamic_groups;
  const exists = directory.groups.has(id) || grants.has(id) || id === ADMINISTRATORS;
  if (!listed || exists || home || hasSymbol(id)) return undefined;
  const peers = [...directory.groups.values()].filter((group) => group.kind === kind);
  const name = nearest(
    key.slice(key.indexOf('/') + 1),
    peers.map((group) => group.name),
  );
  const close = peers.find((group) => group.name === name);
  return `The tenancy has no \`${key}\`.${close ? ` Did you mean \`${close.key}\`?` : ''}`;
}
