import type { Severity } from '../checks/types.js';

const BY_SEVERITY: Partial<Record<Severity, string[]>> = {
  critical: [
    'any-tenancy',
    'any-user-no-where',
    'privilege-escalation',
    'syntax-error',
    'too-open',
  ],
  high: [
    'broad-matching-rule',
    'cross-tenancy-form',
    'duplicate-name',
    'dynamic-group-outside-root',
    'empty-policy',
    'invalid-location',
    'invalid-matching-rule',
    'invalid-name',
    'loose-resource-principal',
    'loose-workload-identity',
    'name-or-ocid',
    'new-administrator',
    'statement-limit',
    'undefined-alias',
    'unenforced-deny',
    'unknown-compartment',
    'unknown-principal',
    'unknown-tag',
    'unpinned-principal',
  ],
  medium: [
    'always-true-condition',
    'cancelled-statement',
    'cis-1.3',
    'deny-not-enabled',
    'expired-condition',
    'invalid-value',
    'never-true-condition',
    'root-only-type',
    'unknown-operation',
    'unknown-permission',
    'unknown-resource-type',
    'unknown-service',
    'unknown-variable',
    'wrong-domain',
  ],
  low: [
    'ambiguous-compartment',
    'cis-1.2',
    'redundant-statement',
    'unused-dynamic-group',
    'unused-group',
  ],
  info: ['cis-1.15'],
};

/** The rules of the built-in checks, each with the highest severity that it gives. */
export const CHECK_RULES: ReadonlyMap<string, string> = new Map(
  Object.entries(BY_SEVERITY).flatMap(([severity, rules]) => rules.map((it) => [it, severity])),
);

/** The rules by which a review guards its own settings. */
export const JUDGE_RULES = [
  'guardrail',
  'invalid-config',
  'invalid-guardrail',
  'snapshot-changed',
  'unknown-rule',
  'weakened-config',
  'weakened-guardrail',
  'weakened-scenario',
];
