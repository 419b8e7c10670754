import { remember, unique } from '../collections.js';
import { parseMatchingRule } from '../language/parse.js';
import { compileMatchingRule } from '../logic/compile.js';
import { unknown } from '../logic/formula.js';
import type { Origin } from '../problem.js';
import { hasSymbol } from '../symbol.js';
import type { Declarations, DeclaredGroup, IdentityRef } from './declarations.js';
import { Directory, membershipKey, splitMembershipKey, userId } from './directory.js';
import { domainName, principalKey } from './principal-key.js';
import type { Snapshot } from './snapshot.js';
import { flattenTags, replaceTags } from './tags.js';
import type { Group, Tenancy, User } from './types.js';

type GroupName = Pick<Group, 'kind' | 'domain' | 'name'>;

const capturedDirectories = new WeakMap<Snapshot, Directory>();

/** The snapshot's identities, with what the repository adds, changes and no longer declares. */
export function buildDirectory(
  snapshot: Snapshot | undefined,
  declared: Declarations,
  previous?: Tenancy,
): Directory {
  const captured = snapshot && remember(capturedDirectories, snapshot, () => capture(snapshot));
  const untouched = [declared, previous?.declared].every(
    (it) => !it || it.groups.length + it.users.length + it.memberships.length === 0,
  );
  if (captured && untouched) return captured;
  const groups = new Map(captured?.groups);
  const former = new Map(previous?.declared.groups.map((it) => [newGroup(it).id, it]));
  for (const id of former.keys()) groups.delete(id);
  for (const group of declared.groups) {
    const { id } = newGroup(group);
    groups.set(id, declare(group, groups.get(id) ?? captured?.groups.get(id), former.get(id)));
  }

  const users = new Map(captured?.users);
  for (const { domain, name } of previous?.declared.users ?? []) users.delete(userId(domain, name));
  const usersByOcid = new Map<string, string>();
  for (const { domain, name, ids, origin } of declared.users) {
    const id = userId(domain, name);
    users.set(id, { ...(captured?.users.get(id) ?? newUser({ domain, name })), origin });
    for (const ocid of ids) usersByOcid.set(ocid, id);
  }

  const names = new Directory(groups, users, new Map());
  const memberships = new Map<string, Origin>();
  const setGroups = (user: User, change: (ids: string[]) => string[]): void =>
    void users.set(user.id, { ...user, groups: unique(change(user.groups)) });
  for (const key of previous?.directory.memberships.keys() ?? []) {
    const [id, groupId] = splitMembershipKey(key);
    const user = users.get(id);
    if (user) setGroups(user, (ids) => ids.filter((it) => it !== groupId));
  }
  for (const { user: member, group, origin } of declared.memberships) {
    const declaredId = 'id' in member ? usersByOcid.get(member.id) : undefined;
    const fresh = newUser(member);
    const user =
      users.get(declaredId ?? fresh.id) ?? names.user({ kind: 'user', ...nameOf(member) }) ?? fresh;
    const groupId = names.grantee({ kind: 'group', ...nameOf(group) }).id;
    setGroups(user, (ids) => [...ids, groupId]);
    memberships.set(membershipKey(user.id, groupId), origin);
  }
  return new Directory(groups, users, memberships);
}

function nameOf(reference: IdentityRef): { domain?: string; name: string; byId?: boolean } {
  return 'id' in reference ? { name: reference.id, byId: true } : reference;
}

function newUser(reference: IdentityRef): User {
  const { domain, name, byId } = nameOf(reference);
  const key = principalKey({ kind: 'user', domain, name, byId });
  const id = byId || !name.includes('@') ? key.toLowerCase() : userId(domain, name);
  return { id, key, name, ocid: byId ? name : undefined, groups: [] };
}

function newGroup({ kind, domain, name }: GroupName): Group {
  const key = principalKey({ kind, domain, name });
  return {
    kind,
    id: key.toLowerCase(),
    key,
    domain: domainName(domain),
    name,
    ocids: [],
    tags: {},
  };
}

function declare(group: DeclaredGroup, captured?: Group, former?: DeclaredGroup): Group {
  const rule = group.matchingRule;
  return {
    ...newGroup(group),
    ocids: unique([...(captured?.ocids ?? []), ...group.ids]),
    tags: replaceTags(captured?.tags ?? {}, former?.tags, group.tags),
    matchingRule: rule ? matchingRule(rule.text, rule.origin) : captured?.matchingRule,
    origin: group.origin,
  };
}

function matchingRule(text: string, origin?: Origin): Group['matchingRule'] {
  const parsed = parseMatchingRule(text);
  if (parsed.ok) return { text, origin, formula: compileMatchingRule(parsed.value) };
  // A symbol may stand for anything, so a rule that holds one is unknown rather than wrong.
  const error = hasSymbol(text) ? undefined : `${parsed.problem.message} ${parsed.problem.hint}`;
  return { text, origin, formula: unknown(`the resource matches ${text}`, true), error };
}

function capture(snapshot: Snapshot): Directory {
  const groups = new Map<string, Group>();
  const idsByOcid = new Map<string, string>();
  const rows = [
    ...(snapshot.groups ?? []).map((row) => ({ ...row, kind: 'group' as const })),
    ...(snapshot.dynamic_groups ?? []).map((row) => ({ ...row, kind: 'dynamic-group' as const })),
  ];
  for (const row of rows) {
    const group = { ...newGroup(row), ocids: [row.id], tags: flattenTags(row.defined_tags) };
    if (row.kind === 'dynamic-group') group.matchingRule = matchingRule(row.matching_rule);
    groups.set(group.id, group);
    idsByOcid.set(row.id, group.id);
  }
  const users = new Map<string, User>();
  for (const { id: ocid, domain, name, group_ids } of snapshot.users ?? []) {
    const user = newUser({ domain, name });
    user.ocid = ocid;
    user.groups = group_ids.map((id) => idsByOcid.get(id) ?? `group-id:${id.toLowerCase()}`);
    users.set(user.id, user);
  }
  return new Directory(groups, users, new Map());
}
