import { isShared } from '../../core/simulation/actor.js';
import { ANY_TENANCY_ALIAS } from '../../core/tenancy/principal-key.js';
import type { Grant } from '../../core/tenancy/types.js';
import type { CheckContext, Report, Strategy } from '../strategy.js';
import { describeAccess, describeGrantee } from '../wording.js';
import type { Binding } from './binding.js';
import { takesEffect } from './effect.js';
import { admits, allowsIn, mayKeepOut } from './shared-grants.js';
import { OTHER_TYPE, stranger, typesNamed } from './strangers.js';
import { changesThings, isOnEverything, verbOf } from './strength.js';

/** Anyone can give these any value in a tenancy of their own. Only an OCID cannot be copied. */
const FORGEABLE = /\.tag\.|\.(name|namespace|service_account)$/;

/** Flags `admit` and `endorse` statements that do not say which tenancy is trusted. */
export const anyTenancy: Strategy = {
  id: 'any-tenancy',
  run: (context) =>
    allowsIn(context, ({ kind }) => kind !== 'local').flatMap((grant) => {
      const inbound = grant.grantee.tenancy === ANY_TENANCY_ALIAS;
      const outbound = grant.kind === 'endorse' && grant.scope === context.tenancy.tree.foreign;
      if (!(inbound || outbound) || !takesEffect(grant, context)) return [];
      const report = inbound ? admitted(grant, context) : endorsed(grant, context);
      return { ...report, statement: grant.statement, identity: grant.key };
    }),
};

function admitted(grant: Grant, context: CheckContext): Report {
  const hint = 'Define the tenancy that is meant, and write `of tenancy` with its alias.';
  const outsider = strangersFor(grant)
    .map(
      (who): Binding =>
        (it) =>
          FORGEABLE.test(it) ? undefined : who(it),
    )
    .find((who) => admits(grant, who, context));
  if (!outsider || mayKeepOut(grant, outsider)) {
    const message = `Only its condition decides who in other tenancies can ${describeAccess(grant)}.`;
    return { severity: 'low', message, hint };
  }
  const verb = verbOf(grant, context.tenancy.catalog);
  return {
    severity: verb === 'inspect' ? 'high' : 'critical',
    message: `Anyone with an OCI tenancy of their own can ${describeAccess(grant)}.`,
    hint,
  };
}

function endorsed(grant: Grant, context: CheckContext): Report {
  const { action, grantee } = grant;
  const pinned =
    isShared(grantee) && !strangersFor(grant).some((who) => admits(grant, who, context));
  const writes = changesThings(grant, context.tenancy.catalog);
  const wide = writes && action.kind === 'verb' && (!pinned || isOnEverything(grant));
  const risk = wide ? ' Data can be copied out to a tenancy that anyone owns.' : '';
  return {
    severity: wide ? 'high' : pinned ? 'low' : 'medium',
    message: `${describeGrantee(grantee)} can ${describeAccess(grant)} that admits them.${risk}`,
    hint: 'Define the tenancy that is meant, and write `in tenancy` with its alias.',
  };
}

function strangersFor({ condition }: Grant): Binding[] {
  return ['user', OTHER_TYPE, ...typesNamed(condition)].map((type) => stranger(type, condition));
}
