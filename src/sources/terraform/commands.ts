import type { Block } from '../hcl/syntax/ast.js';
import { describeWhen } from '../hcl/values/names.js';
import type { When } from '../hcl/values/value.js';
import type { Collector } from './declarations/collector.js';
import type { Copy, Instance } from './evaluation/types.js';
import { inputDigest } from './remote/inputs.js';

const CHANGES_IAM =
  /\boci\s(?:.{0,200}\s)?iam\s+(?:policy|group|dynamic-group)\s+(?:create|update|add-user)/;

/** Whether a provisioner of a resource has the OCI CLI change policies or groups. */
export function runsIamCommand({ blocks }: Block): boolean {
  return blocks.some(
    ({ type, attributes }) =>
      type === 'provisioner' &&
      [...attributes.values()].some(({ text }) => CHANGES_IAM.test(text ?? '')),
  );
}

export function reportCommand(
  { block, address, scope }: Copy,
  when: When,
  instance: Instance,
  collector: Collector,
): void {
  const attributes = [block, ...block.blocks].flatMap((it) => [...it.attributes.values()]);
  const message = `\`${address}\` runs a command that changes IAM, and what it does is not known.`;
  const hint = 'Declare the policy or the group as a resource.';
  const content = [attributes.map((it) => inputDigest(it, scope, instance)), describeWhen(when)];
  collector.report(address, { kind: 'statements', message, hint, ...block.origin }, content);
}
