// OCI CLI commands for a POSIX shell. They are only ever shown.
import type { Statement } from '../../core/tenancy/types.js';
import type { Fix } from '../types.js';

/** A policy that exists, by its OCID; or one that has none yet, by where it is and its name. */
export interface PolicyHandle {
  name: string;
  compartmentId: string;
  ocid?: string;
}

/** Replaces one statement of a policy that lives only in the tenancy. */
export function fixCommands(statement: Statement, replacement: readonly string[]): Fix['commands'] {
  const { name, ocid, compartment, statements } = statement.policy;
  if (!ocid || !compartment.ocid) return undefined;
  const before = statements.map(({ text }) => text);
  const after = statements.flatMap((it) => (it === statement ? replacement : it.text));
  const policy = { name, ocid, compartmentId: compartment.ocid };
  return {
    apply: policyCommand(policy, before, after),
    rollback: policyCommand(policy, after, before),
  };
}

/** Takes a policy from one list of statements to another. With none, the policy does not exist. */
export function policyCommand(
  policy: PolicyHandle,
  from: readonly string[],
  to: readonly string[],
): string {
  const identity = `--compartment-id ${quote(policy.compartmentId)} --name ${quote(policy.name)}`;
  const statements = `--statements ${quote(asciiJson(to))}`;
  if (from.length === 0) {
    return `oci iam policy create ${identity} --description ${quote(policy.name)} ${statements}`;
  }
  const id = policy.ocid
    ? quote(policy.ocid)
    : `"$(oci iam policy list ${identity} --query 'data[0].id' --raw-output)"`;
  if (to.length === 0) return `oci iam policy delete --policy-id ${id}`;
  // The CLI takes new statements only together with a version date; an empty one means "current".
  return `oci iam policy update --policy-id ${id} ${statements} --version-date ''`;
}

function quote(word: string): string {
  return /^[\w.:/-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** Plain ASCII reaches the shell as it is, whatever a renderer or a terminal does to the rest. */
function asciiJson(statements: readonly string[]): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(statements).replace(/[^ -~]|#|(?<= ) /g, escape);
}
