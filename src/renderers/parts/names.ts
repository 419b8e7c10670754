import type { Scenario } from '../../core/simulation/types.js';
import {
  ANY_TENANCY_ALIAS,
  DEFAULT_DOMAIN,
  parsePrincipalKey,
  type PrincipalName,
} from '../../core/tenancy/principal-key.js';
import type { Analysis, Review } from '../../review/types.js';
import { code, isEmpty, join, place, some, type Inline, type Place } from '../document.js';

const KINDS: Record<PrincipalName['kind'], string> = {
  group: '',
  'dynamic-group': 'dynamic group ',
  user: 'user ',
  service: 'service ',
  resource: 'resource ',
  'any-user': '',
  'any-group': '',
  unknown: 'whoever is ',
};

/** `group:Default/Admins` as people say it. A name with no kind before it is a group's. */
export function principal(key: string): Inline {
  const parsed = parsePrincipalKey(key);
  if (parsed === undefined) return code(key);
  const { kind, domain, name, byId, tenancy } = parsed;
  const usual = domain === undefined || domain === DEFAULT_DOMAIN || domain === 'None';
  const named = code(usual ? name : `${domain}/${name}`);
  return [
    kind === 'any-user' ? ['anyone (', named, ')'] : [KINDS[kind] || (byId && 'group '), named],
    tenancy === ANY_TENANCY_ALIAS ? ' of any tenancy' : tenancy && [' of tenancy ', code(tenancy)],
  ];
}

export function compartment(path: string): Inline {
  if (path === 'ROOT') return 'tenancy';
  if (path === 'ANY-TENANCY') return 'any other tenancy';
  const [, other] = /^ANY-TENANCY\/(.*)$/s.exec(path) ?? [];
  return other ? ['other tenancy ', code(other)] : code(path.replace(/^ROOT\//, ''));
}

/** Every compartment that a report's data holds. */
export function compartmentPaths(report: Review | Analysis): string[] {
  if ('compartments' in report) return report.compartments.map(({ path }) => path);
  return [
    ...report.access.flatMap((row) => [row.compartment_path, ...row.except_paths]),
    ...(report.details ? compartmentPaths(report.details) : []),
  ];
}

export function memberships(groups: readonly string[] = []): Inline {
  return groups.length > 0 && [' if also in ', some(groups.map(principal), 5, ' and ')];
}

/** One request, in a sentence without its full stop. */
export function request(scenario: Scenario): Inline {
  const { api_operation, permissions = [], compartment_path, where_context = {} } = scenario;
  const context = Object.entries(where_context).map(([variable, value]) =>
    code(`${variable}=${[value].flat().join(',')}`),
  );
  return [
    principal(scenario.principal_key),
    memberships(scenario.member_of),
    api_operation ? [' calls ', code(api_operation)] : [' uses ', some(permissions.map(code), 5)],
    compartment_path === 'ROOT' ? ' in the ' : ' in ',
    compartment(compartment_path),
    context.length > 0 && [' with ', join(context, ', ')],
  ];
}

/** The line of a statement, or its policy when only the snapshot holds it. */
export function source(
  item: { file?: string | null; line?: number | null; policy_name?: string },
  commit?: Place['commit'],
): Inline {
  return place(item, commit) ?? (item.policy_name && ['policy ', code(item.policy_name)]);
}

export function inBrackets(content: Inline): Inline {
  return !isEmpty(content) && [' (', content, ')'];
}
