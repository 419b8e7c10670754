import { groupBy } from '../core/collections.js';
import { digest } from '../core/digest.js';
import type { Analysis, Gap, Review, Severity } from '../review/types.js';
import { BREAK, join, prose, type Inline } from './document.js';
import { encodePath } from './links.js';
import { advice, commitOf, type ShownFinding } from './parts/findings.js';
import { missesExpectation, scenarioFailure } from './parts/scenarios.js';
import { PRODUCT } from './product.js';
import { safeJson } from './safe-text.js';
import { plainText } from './text/inline.js';
import { capitalise } from './words.js';

/** A finding, a gap or a failed scenario. */
interface Alert {
  id: string;
  rule: string;
  severity: Severity;
  lines: Inline[];
  file?: string;
  line?: number;
  /** Its line is in the base commit, so only the file can be named. */
  removed?: boolean;
  tenancy?: string;
  policy_name?: string;
  ignoredBecause?: string;
}

/** Code scanning sorts `security-severity` into bands that end at 3.9, 6.9 and 8.9. */
const LEVELS: Record<Severity, { level: string; score: number }> = {
  critical: { level: 'error', score: 9.5 },
  high: { level: 'error', score: 8 },
  medium: { level: 'warning', score: 5.5 },
  low: { level: 'note', score: 3 },
  info: { level: 'note', score: 0.1 },
};

/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;

/** Code scanning refuses a result with no file, so one about the tenancy alone is put here. */
const NO_FILE = '.github/oci-policy-review.yml';

/** SARIF 2.1.0. A review gives what the change introduces; an analysis gives everything. */
export function renderSarif(report: Review | Analysis): string {
  const all = alerts(report);
  const kept = all.slice(0, MOST_RESULTS);
  const rules = [...groupBy(kept, (alert) => alert.rule)].map(([id, found]) => rule(id, found));
  const cut = {
    level: 'warning',
    message: { text: `${all.length - kept.length} results are left out.` },
  };
  return safeJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: PRODUCT.name, semanticVersion: PRODUCT.version, rules } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: all.length > kept.length ? [cut] : [],
          },
        ],
        results: kept.map(result),
      },
    ],
  });
}

function alerts(report: Review | Analysis): Alert[] {
  const findings: ShownFinding[] = report.findings;
  return [
    ...report.gaps.map((gap) => gapAlert(gap, 'gap', 'high')),
    ...scenarioAlerts(report),
    ...findings.filter(({ status }) => status !== 'resolved').map(findingAlert),
    ...report.not_analysed.map((gap) => gapAlert(gap, 'not-analysed', 'info')),
    ...report.ignored.map((finding) => ({
      ...findingAlert(finding),
      ignoredBecause: finding.reason,
    })),
  ];
}

function scenarioAlerts(report: Review | Analysis): Alert[] {
  const alert = (name: string, why: Inline[]): Alert => ({
    id: digest(['scenario', name]),
    rule: 'scenario',
    severity: 'high',
    lines: [['Scenario fails: ', name], ...why],
  });
  if (!('verdict' in report)) {
    const failed = report.scenarios.filter(missesExpectation);
    return failed.map(({ name, failure_reason }) => alert(name, [prose(failure_reason)]));
  }
  return report.scenarios
    .filter(({ status }) => status === 'failed')
    .map((row) => ({ ...alert(row.name, scenarioFailure(row)), file: row.file, line: row.line }));
}

function findingAlert(finding: ShownFinding): Alert {
  const lines = [prose(finding.message), prose(finding.hint ?? ''), ...advice(finding)];
  return { ...finding, lines, removed: commitOf(finding) === 'base' };
}

function gapAlert(gap: Gap, rule: string, severity: Severity): Alert {
  const id = digest([rule, gap.file, gap.message]);
  return { ...gap, id, rule, severity, lines: [prose(gap.message), prose(gap.hint)] };
}

function rule(id: string, found: Alert[]): object {
  const { level, score } = found
    .map(({ severity }) => LEVELS[severity])
    .reduce((worst, each) => (each.score > worst.score ? each : worst));
  const text = capitalise(id.replaceAll('-', ' '));
  return {
    id,
    shortDescription: { text },
    fullDescription: { text: `The ${id} rule for OCI IAM policies.` },
    help: { text: 'Each alert says what is wrong and how to repair it.' },
    defaultConfiguration: { level },
    properties: { tags: ['security'], 'security-severity': score.toFixed(1) },
  };
}

function result(alert: Alert): object {
  const { file, line, removed, policy_name, ignoredBecause } = alert;
  // In a SARIF message, unescaped brackets make links.
  const text = plainText(join(alert.lines, BREAK)).replace(/[\\[\]]/g, '\\$&');
  return {
    ruleId: alert.rule,
    level: LEVELS[alert.severity].level,
    message: { text },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: encodePath(file ?? NO_FILE) },
          region: { startLine: file && line && !removed ? line : 1 },
        },
        logicalLocations: policy_name ? [{ name: policy_name, kind: 'resource' }] : undefined,
      },
    ],
    partialFingerprints: { 'findingId/v1': alert.id },
    suppressions: ignoredBecause
      ? [{ kind: 'external', justification: ignoredBecause }]
      : undefined,
    properties: { severity: alert.severity, tenancy: alert.tenancy },
  };
}
