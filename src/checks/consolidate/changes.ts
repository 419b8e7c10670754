import { placeOf } from '../../core/problem.js';
import type { Policy } from '../../core/tenancy/types.js';
import { policyCommand } from '../fixes/commands.js';
import type { Revision } from './edit.js';
import type { PolicyChange, StepName } from './types.js';

export type NamedRevision = Revision & { step: StepName };

export function describeChanges(revisions: readonly NamedRevision[]): PolicyChange[] {
  const deleted = new Set(
    revisions.flatMap(({ after }) => (after.statements.length > 0 ? [] : after.id)),
  );
  return revisions.map(({ step, before, after }) => {
    const { id, name, compartment, origin, ocid } = before;
    const [old, now] = [textsOf(before), textsOf(after)];
    const policy = { name, ocid, compartmentId: compartment.ocid ?? '' };
    // A rollback makes a deleted policy anew, under another OCID.
    const restored = deleted.has(id) ? { ...policy, ocid: undefined } : policy;
    return {
      step,
      change: old.length === 0 ? 'create' : now.length === 0 ? 'delete' : 'update',
      policy_name: name,
      compartment_path: compartment.path,
      ...placeOf(origin),
      removed: without(old, now),
      added: without(now, old),
      ...(!origin && {
        commands: {
          apply: policyCommand(policy, old, now),
          rollback: policyCommand(restored, now, old),
        },
      }),
    };
  });
}

function textsOf({ statements }: Policy): string[] {
  return statements.map(({ text }) => text);
}

/** Each of `others` takes away one copy. */
function without(texts: readonly string[], others: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const text of others) left.set(text, (left.get(text) ?? 0) + 1);
  return texts.filter((text) => {
    const copies = left.get(text) ?? 0;
    left.set(text, copies - 1);
    return copies <= 0;
  });
}
