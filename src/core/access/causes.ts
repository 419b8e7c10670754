import { placeOf, type Origin } from '../problem.js';
import { contains } from '../tenancy/compartment-tree.js';
import { membershipKey } from '../tenancy/directory.js';
import { shortPrincipal } from '../tenancy/principal-key.js';
import { canonicalText } from '../tenancy/statement.js';
import type { Compartment, Grant, Group, Statement, Tenancy, User } from '../tenancy/types.js';
import { twinOf, type Comparison } from './comparison.js';
import type { Gain } from './gains.js';
import type { Shift } from './probe.js';
import type { Cause } from './types.js';

interface Sides {
  before: Tenancy;
  after: Tenancy;
}

/** The statements and other changes behind a gain. */
export function causesOf({ probe, top }: Gain, comparison: Comparison): Cause[] {
  const { from, to, backward } = comparison;
  const { allow, deny, actor } = probe;
  if (!from) return allow ? [statementCause(allow.statement, 'allow', 'unchanged')] : [];
  const sides = backward ? { before: to, after: from } : { before: from, after: to };
  const shift = probe.shift ?? shiftBehind(top, comparison);
  return [
    ...(deny ? grantCauses(deny, from, sides) : []),
    ...(allow ? grantCauses(allow, to, sides) : []),
    ...(shift ? shiftCauses(shift, sides) : []),
    ...(actor.user ? membershipCauses(actor.user, [allow, deny], sides) : []),
  ];
}

function shiftBehind(top: Compartment, { shifted, from }: Comparison): Shift | undefined {
  const compartment = shifted.findLast(
    (it) => contains(it, top) && from?.tree.counterpart(it).known,
  );
  return compartment && { kind: 'compartment', compartment };
}

function grantCauses(grant: Grant, side: Tenancy, { before, after }: Sides): Cause[] {
  const { statement, effect } = grant;
  const other = side === after ? before : after;
  const twin = twinOf(grant, other);
  if (twin) return [statementCause((side === after ? grant : twin).statement, effect, 'unchanged')];
  const change = side === after ? 'added' : 'removed';
  const sameText = (own: Statement): Statement | undefined =>
    other.policies
      .filter(({ name }) => name === statement.policy.name)
      .flatMap((it) => it.statements)
      .find((it) => canonicalText(it) === canonicalText(own));
  const defines = statement.defines.filter((define) => !sameText(define));
  const kept = defines.length > 0 && sameText(statement);
  return [
    kept
      ? statementCause(side === after ? statement : kept, effect, 'unchanged')
      : statementCause(statement, effect, change),
    ...defines.map((define) => statementCause(define, 'define', change)),
  ];
}

function statementCause(statement: Statement, kind: Cause['kind'], change: Cause['change']): Cause {
  const { origin, text, policy } = statement;
  return { kind, change, ...placeOf(origin), text, policy_name: policy.name };
}

function shiftCauses(shift: Shift, { before, after }: Sides): Cause[] {
  if (shift.kind === 'membership') return [];
  if (shift.kind === 'compartment') {
    const [old, now] = [
      before.tree.counterpart(shift.compartment),
      after.tree.counterpart(shift.compartment),
    ];
    const text =
      old.path === now.path
        ? `The tags of \`${now.path}\` change.`
        : `\`${old.path}\` becomes \`${now.path}\`.`;
    return [{ kind: 'compartment', ...changedAt(old.origin, now.origin), text }];
  }
  const versions = ({ id }: Group): (Group | undefined)[] =>
    [before, after].map(({ directory }) => directory.groups.get(id));
  if (shift.kind === 'group-tags') {
    const [old, now] = versions(shift.group);
    const text = `The tags of \`${shortPrincipal(shift.group.key)}\` change.`;
    return [{ kind: 'membership', ...changedAt(old?.origin, now?.origin), text }];
  }
  return shift.groups.map((group) => {
    const [old, now] = versions(group).map((it) => it?.matchingRule);
    return {
      kind: 'matching-rule',
      ...changedAt(old?.origin, now?.origin),
      text: (now ?? old)?.text,
    };
  });
}

function membershipCauses(
  user: User,
  grants: (Grant | undefined)[],
  { before, after }: Sides,
): Cause[] {
  const [old = [], now = []] = [before, after].map((it) => it.directory.users.get(user.id)?.groups);
  const changed = [...old, ...now].filter((id) => old.includes(id) !== now.includes(id));
  const named = changed.filter((id) => grants.some((grant) => grant?.grantee.id === id));
  return (named.length > 0 ? named : changed).map((id) => {
    const joins = now.includes(id);
    const { directory } = joins ? after : before;
    return {
      kind: 'membership',
      change: joins ? 'added' : 'removed',
      ...placeOf(directory.memberships.get(membershipKey(user.id, id))),
      text: `The user ${joins ? 'joins' : 'leaves'} \`${shortPrincipal(directory.member(id).key)}\`.`,
    };
  });
}

function changedAt(
  old: Origin | undefined,
  now: Origin | undefined,
): Pick<Cause, 'change' | 'file' | 'line'> {
  return old && !now
    ? { change: 'removed', ...placeOf(old) }
    : { change: 'changed', ...placeOf(now) };
}
