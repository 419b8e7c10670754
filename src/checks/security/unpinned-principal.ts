import { mentions } from '../../core/logic/formula.js';
import { isPossible } from '../../core/logic/solve.js';
import { isShared } from '../../core/simulation/actor.js';
import type { Grant } from '../../core/tenancy/types.js';
import { openToAnyone } from '../any-user-no-where.js';
import { atMost } from '../severity.js';
import type { CheckContext, Report, Strategy } from '../strategy.js';
import type { Severity } from '../types.js';
import { cite, describeAccess, listOf } from '../wording.js';
import { bind, isPrincipalVariable, type Binding } from './binding.js';
import { admits, allowsIn, mayKeepOut, writtenCondition } from './shared-grants.js';
import { OTHER_TYPE, PROGRAMMABLE, stranger, typesNamed, workloadStrangers } from './strangers.js';
import { changesThings, isOnEverything, verbOf } from './strength.js';

/** Flags `any-user` and `any-group` grants whose condition does not say who is meant. */
export const unpinnedPrincipal: Strategy = {
  id: 'unpinned-principal',
  run: (context) =>
    allowsIn(context, ({ kind, grantee }) => kind === 'local' && isShared(grantee))
      .filter((grant) => openToAnyone(grant, context.tenancy, context.now).length === 0)
      .flatMap((grant) => {
        const report = anyone(grant, context) ?? workload(grant, context) ?? byType(grant, context);
        if (!report) return [];
        const lists = verbOf(grant, context.tenancy.catalog) === 'inspect';
        const severity = lists ? 'low' : report.severity;
        return { ...report, severity, statement: grant.statement };
      }),
};

function anyone(grant: Grant, context: CheckContext): Report | undefined {
  const { condition } = grant;
  const type = ['user', OTHER_TYPE].find((it) => admits(grant, stranger(it, condition), context));
  if (!type) return undefined;
  const binding = stranger(type, condition);
  const who = type === 'user' ? 'Every user' : 'Every instance and other resource';
  if (mayKeepOut(grant, binding)) {
    return {
      severity: 'medium',
      message: `${who} may be able to ${describeAccess(grant)}: the repository does not supply the condition that would say who is meant.`,
      hint: 'Write the test of `request.principal` into the statement itself.',
    };
  }
  const written = writtenCondition(grant);
  const why = mentions(written, isPrincipalVariable)
    ? 'the condition can be met without being any principal that it names'
    : 'the condition limits the request, but not who makes it';
  return {
    severity: isFenced(grant, binding) || isSlight(grant) ? 'medium' : 'high',
    message: `${who} can ${describeAccess(grant)}: ${why}.`,
    hint: 'Name a group, or require `request.principal.type` and `request.principal.id` inside `all {…}`.',
  };
}

/** It holds only for requests from a named network. */
function isFenced({ condition }: Grant, binding: Binding): boolean {
  const outside: Binding = (it) => (it === 'request.networksource.name' ? [] : binding(it));
  return !isPossible(bind(condition, outside));
}

/** Oracle's own guides give these to everyone, so that people can tag what they create. */
function isSlight({ action }: Grant): boolean {
  return action.kind === 'verb' && action.type === 'tag-namespaces' && action.verb !== 'manage';
}

function workload(grant: Grant, context: CheckContext): Report | undefined {
  const open = workloadStrangers(grant.condition).filter(([, it]) => admits(grant, it, context));
  if (open.length === 0) return undefined;
  const parts = open.map(([part]) => part);
  const anyCluster = open.some(([it, who]) => it.endsWith('cluster_id') && !mayKeepOut(grant, who));
  return {
    rule: 'loose-workload-identity',
    severity: anyCluster ? 'high' : 'medium',
    message: `${anyCluster ? 'Pods of any cluster in the tenancy' : 'Other pods of the cluster'} can ${describeAccess(grant)}: the condition does not pin ${listOf(parts.map(cite))}.`,
    hint: 'Require the cluster, the namespace and the service account, each with `=`, inside `all {…}`.',
  };
}

function byType(grant: Grant, context: CheckContext): Report | undefined {
  const { condition } = grant;
  const types = typesNamed(condition).filter((it) =>
    admits(grant, stranger(it, condition), context),
  );
  if (types[0] === undefined) return undefined;
  const changes = changesThings(grant, context.tenancy.catalog);
  const programmable = types.some((it) => PROGRAMMABLE.includes(it));
  const severity: Severity =
    programmable || (changes && isOnEverything(grant)) ? 'high' : changes ? 'medium' : 'low';
  return {
    rule: 'loose-resource-principal',
    severity: mayKeepOut(grant, stranger(types[0], condition)) ? atMost('low', severity) : severity,
    message: `Every ${listOf(types.map(cite))} principal in the tenancy, whoever creates it, can ${describeAccess(grant)}.`,
    hint: 'Also require `request.principal.id` or `request.principal.compartment.id`.',
  };
}
