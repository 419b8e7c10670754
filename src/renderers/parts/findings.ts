import { groupBy } from '../../core/collections.js';
import type { Scenario } from '../../core/simulation/types.js';
import type { Finding, Fix, IgnoredFinding, InTenancy, Severity } from '../../review/types.js';
import {
  BREAK,
  code,
  detail,
  join,
  prose,
  some,
  styled,
  verbatim,
  type Inline,
  type Place,
  type Style,
  type Table,
} from '../document.js';
import { clip } from '../safe-text.js';
import { capitalise, number, tally } from '../words.js';
import { inBrackets, request, source } from './names.js';
import { briefStacksNote, stacksNote } from './stacks.js';

/** A statement that is refused for its length may run to megabytes. */
const LONGEST_QUOTE = 4000;

/** A finding of a review or of an analysis. */
export type ShownFinding = Finding &
  Partial<InTenancy> & {
    status?: 'new' | 'resolved';
    blocking?: boolean;
    removed?: boolean;
    example?: Scenario;
  };

/** Enough minor findings to show what kind they are. */
const FEW_MINOR = 5;

const SEVERITY_STYLES: Record<Severity, Style> = {
  critical: 'bad',
  high: 'bad',
  medium: 'warn',
  low: 'muted',
  info: 'muted',
};

export const WORST_FIRST = Object.keys(SEVERITY_STYLES);

export function severity(level: Severity): Inline {
  return styled(SEVERITY_STYLES[level], capitalise(level));
}

/** `1 high, 3 low` */
export function severityTally(findings: readonly Finding[]): string {
  return tally(
    WORST_FIRST.map((level) => [findings.filter((it) => it.severity === level).length, level]),
  );
}

export function isMinor({ severity }: Pick<Finding, 'severity'>): boolean {
  return severity === 'low' || severity === 'info';
}

export function commitOf(item: { status?: string; removed?: boolean }): Place['commit'] {
  return item.removed || item.status === 'resolved' ? 'base' : 'head';
}

/** What is wrong and where, then what to do. */
export function findingNote(finding: ShownFinding, nameTenancy: boolean): Inline[] {
  const [first, rest] = firstSentence(finding.message);
  return [
    [
      styled('strong', severity(finding.severity), ': ', prose(first)),
      inBrackets(
        join(
          [source(finding, commitOf(finding)), stacksNote(finding, [finding.file], nameTenancy)],
          ', ',
        ),
      ),
    ],
    join([rest && prose(rest), finding.hint && prose(finding.hint)], ' '),
    quotedStatement(finding),
    ...advice(finding),
    identity(finding),
  ];
}

/** Findings that need no more than a glance. */
export function findingTable(
  title: string,
  findings: readonly ShownFinding[],
  nameTenancy: boolean,
): Table {
  return {
    title,
    note: number(findings.length),
    display: 'folded',
    noun: 'finding',
    glance: findings.filter((it) => it.status !== 'resolved' && !isMinor(it)).length + FEW_MINOR,
    columns: ['Severity', 'Finding', 'Where', 'Rule'],
    items: variedFirst(findings).map((finding) => {
      const open = finding.status !== 'resolved';
      const said = join([prose(finding.message), open && prose(finding.hint ?? '')], ' ');
      const statement = quotedStatement(finding);
      return [
        severity(finding.severity),
        [
          join([said, ...(open ? advice(finding) : [])], BREAK),
          statement && detail('Statement', statement),
        ],
        join(
          [source(finding, commitOf(finding)), briefStacksNote(finding, finding.file, nameTenancy)],
          BREAK,
        ),
        [finding.rule, BREAK, styled('small', code(finding.id))],
      ];
    }),
  };
}

/** Within a severity, a flood from one rule goes after the first findings of every other. */
function variedFirst(findings: readonly ShownFinding[]): ShownFinding[] {
  return [...groupBy(findings, (finding) => finding.severity).values()].flatMap((level) => {
    const rules = [...groupBy(level, (finding) => finding.rule).values()];
    return [
      ...rules.flatMap((rule) => rule.slice(0, 2)),
      ...rules.flatMap((rule) => rule.slice(2)),
    ];
  });
}

/** The example that shows a finding and the fix that repairs it, a line each. */
export function advice({ example, fix }: ShownFinding): Inline[] {
  return [example && ['For example: ', request(example), '.'], fix && describeFix(fix)];
}

function describeFix({ description, replacement, commands }: Fix): Inline {
  return [
    'Fix: ',
    prose(description),
    replacement.length > 0 && [BREAK, some(replacement.map(verbatim), 4, BREAK)],
    commands &&
      detail(
        'Commands',
        join(
          ['Apply:', verbatim(commands.apply), 'Roll back:', verbatim(commands.rollback)],
          BREAK,
        ),
      ),
  ];
}

function quotedStatement({ statement_text, message }: Finding): Inline {
  if (!statement_text || message.includes(statement_text)) return undefined;
  return code(clip(statement_text, LONGEST_QUOTE));
}

function identity({ rule, id }: Finding): Inline {
  return styled('small', rule, ' · ', code(id));
}

/** Splits after the first full stop that is outside backticks. */
export function firstSentence(message: string): [string, string] {
  const end = message.replace(/`[^`]+`/g, (name) => 'x'.repeat(name.length)).search(/\.( |$)/);
  return end < 0 ? [message, ''] : [message.slice(0, end), message.slice(end + 2)];
}

export function ignoredTable(findings: readonly IgnoredFinding[], listed: boolean): Table {
  return {
    title: 'Ignored',
    note: number(findings.length),
    display: 'folded',
    noun: 'ignored finding',
    columns: ['Severity', 'Finding', 'Where', 'Ignored because'],
    items: (listed ? findings : []).map((finding) => [
      severity(finding.severity),
      [prose(finding.message), BREAK, identity(finding)],
      source(finding),
      finding.reason,
    ]),
  };
}
