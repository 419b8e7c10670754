// Becoming another principal by changing the directory.
import { remember } from '../../../core/collections.js';
import { mentions } from '../../../core/logic/formula.js';
import type { Compartment, Grant, Grantee, User } from '../../../core/tenancy/types.js';
import { UNNAMED } from '../binding.js';
import { describeGrantee } from '../../wording.js';
import { grantsOn, mayTake } from './allows.js';
import { EDIT_RULE } from './directory-ways.js';
import { asTarget, directoryHomes } from './principals.js';
import type { Prover } from './prove.js';
import { directoryProver } from './sites.js';
import { STEPS } from './steps.js';
import type { Holder, Hop, Lead, Proof, Step, Target, World } from './types.js';

interface Route extends Pick<Hop, 'route' | 'hint'> {
  step: Step;
  /** Followed by the target's name. */
  text: string;
  kind: Grantee['kind'];
  /** The step is taken on a member, not on the group. */
  onMember?: boolean;
}

const EXCLUDE_GROUPS =
  "Shut out each powerful group, as in `where all {target.group.name != 'Administrators', …}`, or name the groups that they may change.";

const credential = (step: Step, text: string): Route => ({
  route: 'set credentials',
  hint: 'Users can manage their own credentials with no policy. Grant only the permissions on `users` that the job needs.',
  ...{ step, text: `${text}, and so act as a member of`, kind: 'group', onMember: true },
});

const ROUTES: readonly Route[] = [
  {
    route: 'join a group',
    hint: EXCLUDE_GROUPS,
    ...{ step: STEPS.join, text: 'update users and groups, and so join', kind: 'group' },
  },
  credential(STEPS.apiKey, 'upload an API key for another user'),
  credential(STEPS.password, "reset another user's password"),
  credential(STEPS.authToken, 'create an auth token for another user'),
  credential(STEPS.secretKey, 'create a secret key for another user'),
  credential(STEPS.swiftPassword, 'create a Swift password for another user'),
  credential(STEPS.oauthClient, 'create an OAuth client credential for another user'),
  {
    route: 'map an outside group',
    hint: EXCLUDE_GROUPS,
    ...{ step: STEPS.mapGroup, text: "map an identity provider's group to", kind: 'group' },
  },
  {
    ...EDIT_RULE,
    step: STEPS.editRule,
    text: 'rewrite a matching rule, and so put a resource of their own in',
    kind: 'dynamic-group',
  },
];

/** @param targets the groups and dynamic groups to try */
export function directoryLeads(holder: Holder, world: World, targets: readonly Grantee[]): Lead[] {
  const { directory } = world.tenancy;
  return ROUTES.flatMap(({ step, text, kind, onMember, route, hint }) => {
    if (!mayTake(holder, step)) return [];
    const provers = new Map<Compartment, Prover | null>();
    const proverAt = (home: Compartment): Prover | null =>
      remember(provers, home, () => directoryProver(world, holder, step, home) ?? null);
    const able = directoryHomes(world.tenancy).flatMap((home) => proverAt(home) ?? []);
    if (able.length === 0) return [];

    const grants = grantsOn(holder, step, world);
    const personal = onMember && tests(grants, /^target\.user\./);
    const groups = targets.filter((it) => it.kind === kind);
    const hopTo = (group: Grantee): Hop | undefined => {
      const { target, home } = asTarget(group, world);
      const prove = proverAt(home);
      const members = personal ? directory.membersOf(group.id) : [];
      const proof = prove && (onMember ? onAnyOf(members, target, prove, world) : prove(target));
      return proof
        ? { ...proof, route, hint, text: `${text} ${describeGrantee(group)}` }
        : undefined;
    };
    const leadTo = (target: Grantee): Lead => ({ target, hop: () => hopTo(target) });
    if (able.some((prove) => prove())) return groups.map(leadTo);
    // The step fails on a group that nobody names, so only those that a condition picks are left.
    const byName = tests(grants, /^target\.(resource\.)?(user|group|dynamicgroup|domain)\./);
    const isTagged = ({ id }: Grantee): boolean =>
      Object.keys(directory.groups.get(id)?.tags ?? {}).length > 0;
    return groups.filter((it) => (byName || isTagged(it)) && hopTo(it)).map(leadTo);
  });
}

function tests(grants: readonly Grant[], variables: RegExp): boolean {
  return grants.some(({ condition }) => mentions(condition, (it) => variables.test(it)));
}

/** A request on a user says nothing of that user's groups. */
function onAnyOf(
  members: readonly User[],
  group: Target,
  prove: Prover,
  { tenancy }: World,
): Proof | undefined {
  const domain = Object.fromEntries(Object.entries(group).filter(([it]) => /\.domain\./.test(it)));
  for (const { name, ocid } of members) {
    const user = { 'target.user.name': [name], 'target.user.id': ocid ? [ocid] : UNNAMED };
    const proof = prove({ ...domain, ...user });
    if (proof) return proof;
  }
  return members.length > 0 && tenancy.captured.users ? undefined : prove(domain);
}
