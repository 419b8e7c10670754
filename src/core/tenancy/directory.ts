import { remember } from '../collections.js';
import type { Origin } from '../problem.js';
import { parsePrincipalKey, principalKey, type PrincipalName } from './principal-key.js';
import type { Grantee, Group, User } from './types.js';
import { storedUserName } from './user-name.js';

/** The groups, dynamic groups and users of one tenancy. */
export class Directory {
  readonly #byOcid = new Map<string, Group>();
  readonly #grantees = new Map<string, Grantee>();
  #members: Map<string, User[]> | undefined;

  /**
   * @param groups groups and dynamic groups, by id
   * @param memberships where the repository declares each, by `membershipKey`
   */
  constructor(
    readonly groups: ReadonlyMap<string, Group>,
    readonly users: ReadonlyMap<string, User>,
    readonly memberships: ReadonlyMap<string, Origin>,
  ) {
    for (const group of groups.values()) {
      for (const ocid of group.ocids) this.#byOcid.set(ocid.toLowerCase(), group);
    }
  }

  /** A group that is known takes its own spelling, whether it is given by name or by OCID. */
  grantee(name: PrincipalName & { kind: Grantee['kind'] }): Grantee {
    const written = principalKey(name);
    return remember(this.#grantees, written, () => {
      const local = name.byId && name.tenancy === undefined;
      const found = local
        ? this.#byOcid.get(name.name.toLowerCase())
        : this.groups.get(written.toLowerCase());
      const group = found?.kind === name.kind ? found : undefined;
      const key = group?.key ?? written;
      const { kind, tenancy } = name;
      return {
        kind,
        id: key.toLowerCase(),
        key,
        name: group?.name ?? name.name,
        ocids: group?.ocids,
        tenancy,
      };
    });
  }

  /** The grantee for one of a user's group ids. */
  member(groupId: string): Grantee {
    const key = this.groups.get(groupId)?.key ?? groupId;
    return (
      this.#grantees.get(key) ??
      this.grantee({ name: key, ...parsePrincipalKey(key), kind: 'group' })
    );
  }

  /** A grantee from across a change, where this side may know the name behind its OCID. */
  counterpart(grantee: Grantee): Grantee {
    const { kind, name, id, tenancy } = grantee;
    return id.startsWith(`${kind}-id:`)
      ? this.grantee({ kind, name, byId: true, tenancy })
      : grantee;
  }

  user({ domain, name, byId }: PrincipalName): User | undefined {
    if (byId) return [...this.users.values()].find(({ ocid }) => ocid === name);
    return this.users.get(userId(domain, name));
  }

  membersOf(groupId: string): readonly User[] {
    if (!this.#members) {
      this.#members = new Map();
      for (const user of this.users.values()) {
        for (const id of user.groups) remember(this.#members, id, () => []).push(user);
      }
    }
    return this.#members.get(groupId) ?? [];
  }
}

export function userId(domain: string | undefined, name: string): string {
  return principalKey({ kind: 'user', domain, name: storedUserName(name) }).toLowerCase();
}

export function membershipKey(userId: string, groupId: string): string {
  return `${userId}\n${groupId}`;
}

export function splitMembershipKey(key: string): [userId: string, groupId: string] {
  const [user = '', group = ''] = key.split('\n');
  return [user, group];
}
