// The controls of the CIS OCI Foundations Benchmark that policy text decides, numbered as in 2.0
// and 3.0. Other rules block on the same grants, so these only advise.
import { opaquePermission, OTHER_TYPES } from '../../core/catalog/opaque.js';
import { remember } from '../../core/collections.js';
import { coverageOf, type Coverage } from '../../core/simulation/coverage.js';
import { ADMINISTRATORS } from '../../core/tenancy/principal-key.js';
import type { Grant } from '../../core/tenancy/types.js';
import type { CheckContext, Report, Strategy } from '../strategy.js';
import { cite, describeGrantee, describePlace, listOf } from '../wording.js';
import { takesEffect } from './effect.js';
import { administratorsOf, asTarget } from './escalation/principals.js';
import { rootBinding, stepBinding } from './escalation/request.js';
import { STEPS } from './escalation/steps.js';
import { allowsIn } from './shared-grants.js';
import { isOnEverything } from './strength.js';

const EVERYTHING = [opaquePermission(OTHER_TYPES, 'manage')];
const GROUP_CHANGES = ['GROUP_UPDATE'];
const STORAGE_DELETIONS = [
  ...['BUCKET_DELETE', 'OBJECT_DELETE', 'VOLUME_DELETE', 'VOLUME_BACKUP_DELETE'],
  ...['BOOT_VOLUME_BACKUP_DELETE', 'FILE_SYSTEM_DELETE', 'FILE_SYSTEM_DELETE_SNAPSHOT'],
  ...['MOUNT_TARGET_DELETE', 'EXPORT_SET_DELETE'],
];

const deletions = new WeakMap<Coverage, string[][]>();

export const cisControls: Strategy = {
  id: 'cis-controls',
  run: (context) =>
    allowsIn(context, ({ kind, grantee }) => kind === 'local' && grantee.id !== ADMINISTRATORS)
      .filter(({ grantee }) => grantee.kind !== 'service')
      .flatMap((grant) => {
        const report = isOnEverything(grant)
          ? managesEverything(grant, context)
          : (altersAdministrators(grant, context) ?? deletesStorage(grant, context));
        if (!report) return [];
        const identity = `${grant.grantee.id} ${grant.scope.id} ${grant.action.type ?? ''}`;
        return { ...report, statement: grant.statement, identity };
      }),
};

function managesEverything(grant: Grant, context: CheckContext): Report | undefined {
  if (grant.scope.parent) return undefined;
  const root = rootBinding(context.tenancy, [grant]);
  const any = stepBinding(STEPS.createPolicy, '', {});
  const binding = (variable: string): readonly string[] | undefined =>
    root(variable) ?? any(variable);
  if (!takesEffect(grant, context, { permissions: EVERYTHING, binding })) return undefined;
  return {
    rule: 'cis-1.2',
    severity: 'low',
    message: `CIS 1.2: only \`Administrators\` should manage all resources in the tenancy, and ${describeGrantee(grant.grantee)} can.`,
    hint: 'Give each service its own administrators.',
  };
}

function altersAdministrators(grant: Grant, context: CheckContext): Report | undefined {
  const { catalog } = context.tenancy;
  if (grant.scope.parent || !coverageOf(grant, catalog).permissions.has('GROUP_UPDATE')) return;
  const { target } = asTarget(administratorsOf(context), context);
  const can = ['AddUserToGroup', 'RemoveUserFromGroup', 'UpdateGroup'].some((operation) => {
    const binding = stepBinding(STEPS.join, operation, target);
    return takesEffect(grant, context, { permissions: GROUP_CHANGES, binding });
  });
  if (!can) return undefined;
  return {
    rule: 'cis-1.3',
    severity: 'medium',
    message: `CIS 1.3: IAM administrators should not be able to change the group \`Administrators\`, and ${describeGrantee(grant.grantee)} can.`,
    hint: "Require `target.group.name != 'Administrators'`.",
  };
}

/** A grant that lists the permissions one by one is there to allow deleting. */
function deletesStorage(grant: Grant, context: CheckContext): Report | undefined {
  if (grant.grantee.kind !== 'group' || grant.action.kind !== 'verb') return undefined;
  const coverage = coverageOf(grant, context.tenancy.catalog);
  const held = remember(deletions, coverage, () =>
    STORAGE_DELETIONS.filter((it) => coverage.permissions.has(it)).map((it) => [it]),
  )
    .filter((permissions) => takesEffect(grant, context, { permissions }))
    .flat();
  if (held.length === 0) return undefined;
  return {
    rule: 'cis-1.15',
    severity: 'info',
    message: `CIS 1.15 (level 2): those who manage storage should not be able to delete it, and ${describeGrantee(grant.grantee)} has ${listOf(held.map(cite))} in ${describePlace(grant.scope)}.`,
    hint: 'Exclude each with `request.permission !=`, and leave deleting to a separate group.',
  };
}
