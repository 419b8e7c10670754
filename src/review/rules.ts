// What the config makes of a finding: its severity, whether it is ignored, and whether it blocks.
import { rankOf } from '../checks/severity.js';
import type { Finding } from '../checks/types.js';
import { compareText } from '../core/collections.js';
import { parseStatement } from '../core/language/parse.js';
import { canonicalText } from '../core/tenancy/statement.js';
import type { Config } from './config-schema.js';
import type { IgnoredFinding } from './types.js';
import { matchesAny } from './workspace/paths.js';
import type { Workspace } from './workspace/workspace.js';

/** They block at any threshold, unless `rules` gives them a severity. */
const ALWAYS_BLOCKING = /^(?:guardrail|weakened-.*|invalid-config|invalid-guardrail)$/;

export function applyRules<T extends Finding>(
  findings: readonly T[],
  { config, now }: Pick<Workspace, 'config' | 'now'>,
): { shown: (T & { blocking: boolean })[]; ignored: (T & IgnoredFinding)[] } {
  const today = now.toISOString().slice(0, 10);
  const ignores = config.ignore.filter(({ expires = today }) => expires >= today);
  const { fail_on } = config.gate;
  const result: ReturnType<typeof applyRules<T>> = { shown: [], ignored: [] };
  for (const original of findings) {
    const setting = Object.hasOwn(config.rules, original.rule)
      ? config.rules[original.rule]
      : undefined;
    if (setting === 'off') continue;
    const finding = { ...original, severity: setting ?? original.severity };
    const reason = ignores.find((entry) => hides(entry, finding))?.reason;
    const blocking =
      (!setting && ALWAYS_BLOCKING.test(finding.rule)) ||
      (fail_on !== 'never' && rankOf(finding.severity) >= rankOf(fail_on));
    if (reason === undefined) result.shown.push({ ...finding, blocking });
    else result.ignored.push({ ...finding, reason });
  }
  result.shown.sort(bySeverity);
  return result;
}

function hides(
  { id, rule, file, policy, statement }: Config['ignore'][number],
  finding: Finding,
): boolean {
  return (
    (id ?? finding.id) === finding.id &&
    (rule ?? finding.rule) === finding.rule &&
    (file === undefined || matchesAny([file])(finding.file ?? '')) &&
    (policy === undefined || policy.toLowerCase() === finding.policy_name?.toLowerCase()) &&
    (statement === undefined || evenedOut(statement) === evenedOut(finding.statement_text ?? ''))
  );
}

/** A statement's text with case, spacing and needless quotes evened out. */
export function evenedOut(text: string): string {
  const parsed = parseStatement(text);
  return canonicalText({ text, syntax: parsed.ok ? parsed.value : undefined });
}

function bySeverity(a: Finding, b: Finding): number {
  return (
    rankOf(b.severity) - rankOf(a.severity) ||
    compareText(a.file ?? '\uffff', b.file ?? '\uffff') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    compareText(a.rule, b.rule)
  );
}
